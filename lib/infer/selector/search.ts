import { best, memoized, sum } from '../measure/collections.ts';
import { ancestorAt } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { type Constraint, extraConstraints, type Goal, nameConstraints } from './constraints.ts';
import { identifier } from './css.ts';

export interface Selector {
  css: string;
  cost: number;
  /** The negatives that it matches all the same. */
  falseMatches: Box[];
}

interface Candidate {
  constraints: Constraint[];
  falseMatches: Box[];
}

/** A selector of names that costs more than this may be beaten by one that uses further constraints. */
const CHEAP = 6;
/** No constraint costs less, so a seed with no more than this to spare must be enough by itself. */
const CHEAPEST = 1;
const MAX_CONSTRAINTS = 7;
const SEEDS = 3;
const MAX_ANCHOR_COST = 4;
/** What it costs that nothing in a selector says what it is after. */
const VAGUENESS = 3;

const costOf = ({ constraints }: Candidate): number => sum(constraints, (constraint) => constraint.cost);
const isOwn = (constraint: Constraint): boolean => constraint.relation === 'step' && constraint.distance === 0;

/** The selector is one optional ancestor, then a chain of parents with at most one sibling at its top. */
function canJoin(constraints: Constraint[], added: Constraint): boolean {
  return constraints.every((other) => {
    if (other === added || (other.relation === added.relation && added.relation !== 'step')) return false;
    if (added.relation === 'ancestor') return added.distance > other.distance;
    return other.relation !== 'ancestor' || other.distance > added.distance;
  });
}

function extended(candidate: Candidate, constraint: Constraint): Candidate {
  return {
    constraints: [...candidate.constraints, constraint],
    falseMatches: candidate.falseMatches.filter(constraint.test),
  };
}

const isBetter = (a: Candidate, b: Candidate): boolean =>
  (a.falseMatches.length - b.falseMatches.length || rank(a) - rank(b)) < 0;
const rank = (candidate: Candidate): number =>
  costOf(candidate) + (candidate.constraints.some((constraint) => constraint.isDescriptive) ? 0 : VAGUENESS);

/** Weighted set cover: adds the constraint that rules out most for its cost, and at each turn tries to finish in one move. */
function complete(seed: Candidate, constraints: Constraint[]): Candidate {
  let [candidate, winner] = [seed, seed];
  let useful = constraints;
  while (candidate.falseMatches.length > 0 && candidate.constraints.length < MAX_CONSTRAINTS) {
    const current = candidate;
    const joinable = useful.filter((constraint) => canJoin(current.constraints, constraint));
    const toSpare = (): number => (winner.falseMatches.length === 0 ? rank(winner) - costOf(current) : Infinity);
    // A constraint that does not finish shows it at its first false match, which is far quicker than counting them.
    for (const constraint of joinable) {
      if (constraint.cost >= toSpare() || current.falseMatches.some(constraint.test)) continue;
      const finished = { constraints: [...current.constraints, constraint], falseMatches: [] };
      if (isBetter(finished, winner)) winner = finished;
    }
    const limit = toSpare() - CHEAPEST;
    const options = joinable
      .filter((constraint) => constraint.cost < limit)
      .map((constraint) => ({ constraint, next: extended(current, constraint) }))
      .filter(({ next }) => next.falseMatches.length < current.falseMatches.length);
    for (const { next } of options) if (isBetter(next, winner)) winner = next;
    const chosen = best(
      options,
      ({ constraint, next }) => (current.falseMatches.length - next.falseMatches.length) / constraint.cost,
    );
    if (!chosen) break;
    useful = options.map(({ constraint }) => constraint);
    candidate = chosen.next;
  }
  return winner;
}

/** Drops constraints that later ones made needless. */
function pruned(candidate: Candidate, seed: Candidate): Candidate {
  let { constraints } = candidate;
  for (const constraint of candidate.constraints.slice(1, -1)) {
    const rest = constraints.filter((other) => other !== constraint);
    const falseMatches = seed.falseMatches.filter((negative) => rest.every((other) => other.test(negative)));
    if (falseMatches.length === candidate.falseMatches.length) constraints = rest;
  }
  return { constraints, falseMatches: candidate.falseMatches };
}

/** `li` may be enough today; `.news li` will still be when the page gains a menu. */
function anchored(candidate: Candidate, constraints: Constraint[], areItems: boolean): Candidate {
  const isNamed = (constraint: Constraint): boolean =>
    constraint.isDescriptive && (!areItems || !isOwn(constraint) || /^[.#[]/.test(constraint.css));
  if (candidate.constraints.some(isNamed)) return candidate;
  const options = constraints.filter((constraint) => isNamed(constraint) && canJoin(candidate.constraints, constraint));
  const anchor = best(options, (constraint) => -constraint.cost, -MAX_ANCHOR_COST);
  return anchor ? extended(candidate, anchor) : candidate;
}

function toCss(constraints: Constraint[], { targets, areItems, isChildPath, reach }: Goal): string {
  const cssOf = (relation: Constraint['relation'], distance?: number): string[] =>
    constraints
      .filter(
        (constraint) => constraint.relation === relation && (distance ?? constraint.distance) === constraint.distance,
      )
      .map((constraint) => constraint.css);
  const top = Math.max(
    isChildPath ? reach : 0,
    ...constraints.map((constraint) => (constraint.relation === 'ancestor' ? 0 : constraint.distance)),
  );
  const steps = Array.from({ length: top + 1 }, (_, distance) => {
    const all = cssOf('step', distance);
    const parts = all.filter((css) => /^[.#[:]/.test(css)).sort((a, b) => Number(a[0] === ':') - Number(b[0] === ':'));
    const [tag, ...otherTags] = new Set(targets.map((target) => ancestorAt(target, distance)?.tag));
    const showsTag =
      parts.length < all.length ||
      !/^([.#]|\[[^=]+=)/.test(parts[0] ?? '') ||
      (areItems && distance === 0 && tag !== 'div');
    const compound = (showsTag && tag && otherTags.length === 0 ? identifier(tag) : '') + parts.join('');
    return [...cssOf('previous', distance), compound || '*'].join(' + ');
  });
  return [...(isChildPath ? ['>'] : cssOf('ancestor')), steps.reverse().join(' > ')].join(' ');
}

/** The cheapest selector that matches every target and as few negatives as can be. */
export function searchSelector(goal: Goal): Selector {
  const plain = nameConstraints(goal);
  const blank: Candidate = { constraints: [], falseMatches: goal.negatives };
  const own = plain.filter(isOwn).sort((a, b) => a.cost - b.cost);
  const seeds = own.filter((constraint, index) => index < SEEDS || /^\w/.test(constraint.css));
  const startFrom = memoized((seed: Constraint) => extended(blank, seed));

  function solve(constraints: Constraint[]): Candidate {
    const finish = (start: Candidate): Candidate =>
      anchored(pruned(complete(start, constraints), start), plain, goal.areItems);
    const [first, ...others] = seeds;
    let winner = finish(first ? startFrom(first) : blank);
    for (const seed of others) {
      const budget = winner.falseMatches.length === 0 ? rank(winner) - seed.cost : Infinity;
      if (budget <= 0 || (budget <= CHEAPEST && goal.negatives.some(seed.test))) continue;
      const candidate = finish(startFrom(seed));
      if (isBetter(candidate, winner)) winner = candidate;
    }
    return winner;
  }

  let candidate = solve(plain);
  if (candidate.falseMatches.length > 0 || costOf(candidate) > CHEAP) {
    const nearMisses =
      candidate.falseMatches.length > 0
        ? candidate.falseMatches
        : (best(seeds.map(startFrom), ({ falseMatches }) => -falseMatches.length)?.falseMatches ?? []);
    const further = solve([...plain, ...extraConstraints(goal, nearMisses)]);
    if (isBetter(further, candidate)) candidate = further;
  }
  return {
    css: toCss(candidate.constraints, goal),
    cost: rank(candidate) + (goal.isChildPath ? goal.reach + 1 : 0),
    falseMatches: candidate.falseMatches,
  };
}
