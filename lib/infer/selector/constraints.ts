import { sample } from '../measure/collections.ts';
import { ancestorAt, closest, contains, hasInside, lineage, rankOfType, siblingAt, subtree } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { type Feature, linkFeatures, NAME_COSTS, namesOf, positionFeatures } from './features.ts';

/** Something true of every target. Its `test` takes the target, even where its `css` describes a relative. */
export interface Constraint extends Feature {
  /** `step` is the ancestor exactly `distance` up, `ancestor` one at least that far, `previous` the sibling before a step. */
  relation: 'step' | 'ancestor' | 'previous';
  distance: number;
}

export interface Goal {
  targets: Box[];
  /** What the selector must not match. */
  negatives: Box[];
  /** How many levels above the targets the selector may look. */
  reach: number;
  /** Whether the targets are items, which must not be selected by position since they come and go. */
  areItems: boolean;
  /** Whether the selector spells out every step from the edge of its reach, as in `> div > a`. */
  isChildPath?: boolean;
  /** A part that every item has for certain, here in the first target. */
  essential?: Box | undefined;
}

const COSTS = { step: 0.8, ancestor: 0.5, farther: 0.08, not: 2, has: 2.5, hasOptional: 7, previous: 4, notFirst: 9 };
const NEAR_STEPS = 2;
const MAX_STEPS = 12;
const NEGATIVES_SAMPLED = 6;
const PARTS_SAMPLED = 40;

function unique(constraints: Constraint[]): Constraint[] {
  const keyOf = (constraint: Constraint): string => `${constraint.relation} ${constraint.distance} ${constraint.css}`;
  return [...new Map(constraints.toReversed().map((constraint) => [keyOf(constraint), constraint])).values()].reverse();
}

function atStep(feature: Feature, distance: number): Constraint {
  const test = (box: Box): boolean => {
    const step = ancestorAt(box, distance);
    return step !== undefined && feature.test(step);
  };
  return {
    ...feature,
    relation: 'step',
    distance,
    cost: feature.cost + COSTS.step * distance,
    test: distance ? test : feature.test,
  };
}

/** A test for having such an ancestor. Boxes come in page order, so it skips the ancestors that the last one cleared. */
function belowTest(feature: Feature): Feature['test'] {
  let cleared: Box | null = null;
  return ({ parent }) => {
    for (let step = parent; step && !(cleared && contains(step, cleared)); step = step.parent) {
      if (feature.test(step)) return true;
    }
    cleared = parent;
    return false;
  };
}

function negated(feature: Feature, css = feature.css): Feature {
  // A state is a fair thing to leave out, though not to ask for.
  const cost = feature.cost >= NAME_COSTS.state && feature.cost < NAME_COSTS.serial ? NAME_COSTS.utility : feature.cost;
  return { css: `:not(${css})`, cost: cost + COSTS.not, isDescriptive: false, test: (box) => !feature.test(box) };
}

function having(feature: Feature, cost: number): Feature {
  const test = (box: Box): boolean => hasInside(box, feature.test);
  return { css: `:has(${feature.css})`, cost: feature.cost + cost, isDescriptive: false, test };
}

function ancestorConstraints({ targets, reach }: Goal, ancestors: Box[]): Constraint[] {
  const parents = [...new Map(targets.map((target) => [target.parent, target])).values()];
  return ancestors.slice(1).flatMap((ancestor, index) =>
    namesOf(ancestor).flatMap((feature): Constraint | [] => {
      let distance = Infinity;
      for (const target of parents) {
        const found = closest(target.parent, feature.test);
        if (!found || target.depth - found.depth > reach + NEAR_STEPS) return [];
        distance = Math.min(distance, target.depth - found.depth);
      }
      const cost = feature.cost + COSTS.ancestor + COSTS.farther * index;
      return { ...feature, relation: 'ancestor', distance, cost, test: belowTest(feature) };
    }),
  );
}

function ancestorsOf({ targets: [first], reach }: Goal): Box[] {
  const inReach = first ? lineage(first).slice(0, reach + 1) : [];
  return inReach.filter((box) => box.host === first?.host && (box.depth > 1 || box === first));
}

const holdingFor = (targets: Box[], constraints: Constraint[]): Constraint[] =>
  unique(constraints).filter((constraint) => targets.every(constraint.test));

/** Names of the targets and their ancestors: enough for most selectors. */
export function nameConstraints(goal: Goal): Constraint[] {
  const ancestors = ancestorsOf(goal);
  const steps = ancestors.slice(0, NEAR_STEPS + 1).flatMap((box, distance) => {
    const features = box.tag === 'td' && !goal.areItems ? [...namesOf(box), ...positionFeatures(box)] : namesOf(box);
    return features.map((feature) => atStep(feature, distance));
  });
  return [
    ...holdingFor(goal.targets, steps),
    ...(goal.isChildPath ? [] : unique(ancestorConstraints(goal, ancestors))),
  ];
}

/** Not the name of one of today's items. */
const isLasting = ({ cost }: Feature): boolean => cost < NAME_COSTS.serial;

/** What negatives have and targets lack. */
function exclusions(goal: Goal, negatives: Box[]): Constraint[] {
  const [first] = goal.targets;
  return sample(negatives, NEGATIVES_SAMPLED).flatMap((negative) => {
    const own = [...namesOf(negative), ...linkFeatures(negative)].map((feature) => negated(feature));
    const inside = subtree(negative)
      .slice(1, PARTS_SAMPLED)
      .flatMap((inner) => [...namesOf(inner), ...linkFeatures(inner)])
      .filter(isLasting)
      .map((feature) => negated(having(feature, COSTS.has)));
    const around = lineage(negative)
      .slice(1, goal.reach + 1)
      .filter((box) => !first || !contains(box, first))
      .flatMap(namesOf)
      .filter(isLasting)
      .map((feature) => negated({ ...feature, test: belowTest(feature) }, `${feature.css} *`));
    return [...own, ...around, ...inside].map((feature) => atStep(feature, 0));
  });
}

function contentConstraints({ targets: [first], essential }: Goal): Constraint[] {
  if (!first) return [];
  const certain = essential && contains(first, essential) ? lineage(essential, first).slice(0, -1) : [];
  const optional = subtree(first).slice(1, PARTS_SAMPLED);
  const features = [
    ...certain.flatMap((box) => [...namesOf(box), ...linkFeatures(box)].map((feature) => having(feature, COSTS.has))),
    ...optional.flatMap((box) => namesOf(box).map((feature) => having(feature, COSTS.hasOptional))),
  ];
  return features.map((feature) => atStep(feature, 0));
}

function previousConstraints(box: Box, distance: number): Constraint[] {
  const previous = siblingAt(box, -1);
  return (previous ? namesOf(previous) : []).map((feature) => {
    const test = (step: Box): boolean => {
      const sibling = siblingAt(step, -1);
      return sibling?.element === step.element.previousElementSibling && feature.test(sibling);
    };
    return { ...atStep({ ...feature, cost: feature.cost + COSTS.previous, test }, distance), relation: 'previous' };
  });
}

/** Contents, exclusions, neighbours and positions, for the `negatives` that names alone do not rule out. */
export function extraConstraints(goal: Goal, negatives: Box[]): Constraint[] {
  const steps = ancestorsOf(goal)
    .slice(0, MAX_STEPS)
    .flatMap((box, distance) => {
      const features = distance > NEAR_STEPS ? namesOf(box) : linkFeatures(box);
      const isItem = goal.areItems && distance === 0;
      const placed = isItem ? features : [...features, ...positionFeatures(box)];
      return [
        ...placed.map((feature) => atStep(feature, distance)),
        ...(isItem && goal.targets.length < 3 ? [] : previousConstraints(box, distance)),
      ];
    });
  const notFirst = {
    css: ':not(:first-of-type)',
    cost: COSTS.notFirst,
    isDescriptive: false,
    test: (box: Box) => rankOfType(box) > 1,
  };
  return holdingFor(goal.targets, [
    ...steps,
    ...contentConstraints(goal),
    ...exclusions(goal, negatives),
    atStep(notFirst, 0),
  ]);
}
