import type { LongItems } from '../../rule/field-schema.ts';
import type { Items } from '../../rule/schema.ts';
import { largestGroups, sum } from '../measure/collections.ts';
import { closest, lineage, textOf } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { isHeading } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import { firstNode, type Row } from '../rows/row.ts';
import { pathTo } from './place.ts';
import { type Selector, searchSelector } from './search.ts';

/** More alternatives than this would be a list of today's items. */
const MAX_ALTERNATIVES = 4;
/** Up to this cost, one selector is better than several. */
const ACCEPTABLE_COST = 9;

const VERSION_NUMBER = String.raw`\d\.\d`;

const routeOf = (box: Box): string =>
  lineage(box)
    .map((step) => step.style.kind)
    .join();

/** Every other box that a selector for the targets could reach. */
function negativesOf(targets: Box[]): Box[] {
  const wanted = new Set(targets);
  const hosts = new Set(targets.map((target) => target.host));
  const outlines = [...new Set(targets.map((target) => target.outline))];
  const isNegative = (box: Box): boolean => hosts.has(box.host) && !wanted.has(box);
  return outlines.reduce<Box[]>((negatives, { boxes }) => negatives.concat(boxes.filter(isNegative)), []);
}

/** The way into the shadow roots that the targets are in. */
function shadowPrefix(targets: Box[]): string {
  const hosts = [...new Set(targets.flatMap((target) => target.host ?? []))];
  return hosts.length > 0 ? `${selectorForAll(hosts)} >> ` : '';
}

/** A selector for one place in each version of a page. Unlike an item, a place may go by its position. */
export function selectorForPlaces(targets: Box[]): string {
  const [first, ...others] = targets;
  if (!first) return '';
  // The path of the fetched page comes first, and often fits the live one as well.
  const path = pathTo(first);
  const unreached = others.filter((box) => !box.element.matches(path));
  return shadowPrefix(targets) + [path, ...unreached.map(pathTo)].join(', ');
}

/** For a list that only the place of its container tells from others. */
function withinContainer(group: Box[], negatives: Box[], essential: Box | undefined): Selector {
  const container = group[0]?.parent;
  const siblings = negatives.filter((negative) => negative.parent === container);
  const own = searchSelector({
    targets: group,
    negatives: siblings,
    reach: 0,
    areItems: true,
    isChildPath: true,
    essential,
  });
  return { ...own, css: `${container ? pathTo(container) : ''} ${own.css}` };
}

function union(parts: Selector[]): Selector {
  return {
    css: [...new Set(parts.map((part) => part.css))].join(', '),
    cost: sum(parts, (part) => part.cost),
    falseMatches: [...new Set(parts.flatMap((part) => part.falseMatches))],
  };
}

/** A selector for the targets and nothing else on their pages. `essentials` maps a target to a part it always has.
 * Boxes that do not `count` may match. */
export function selectorForAll(
  targets: Box[],
  essentials = new Map<Box, Box>(),
  counts?: (box: Box) => boolean,
): string {
  const negatives = counts ? negativesOf(targets).filter(counts) : negativesOf(targets);
  const search = (group: Box[]): Selector =>
    searchSelector({
      targets: group,
      negatives,
      reach: Infinity,
      areItems: true,
      essential: group[0] && essentials.get(group[0]),
    });

  let selector = search(targets);
  const prefix = shadowPrefix(targets);
  if (prefix) return prefix + selector.css;

  for (const keyOf of [(box: Box) => box.tag, routeOf, (box: Box) => box.parent]) {
    if (selector.falseMatches.length === 0 && selector.cost <= ACCEPTABLE_COST) break;
    const groups = largestGroups(targets, keyOf);
    if (groups.length === 1 || groups.length > MAX_ALTERNATIVES) continue;
    const split = union(groups.map(search));
    if ((split.falseMatches.length - selector.falseMatches.length || split.cost - selector.cost) < 0) selector = split;
  }
  const containers = largestGroups(targets, (box) => box.parent);
  if (selector.falseMatches.length === 0 || containers.length > MAX_ALTERNATIVES) return selector.css;
  const placed = union(
    containers.map((group) => withinContainer(group, negatives, group[0] && essentials.get(group[0]))),
  );
  return placed.falseMatches.length < selector.falseMatches.length ? placed.css : selector.css;
}

/** Levels of heading serve for releases and for "Fixed" alike, so releases are told by having a version. */
function releaseSelector(starts: Box[]): LongItems | undefined {
  if (!starts.every((box) => isHeading(box) && isVersion(box))) return undefined;
  const tags = new Set(starts.map(({ tag }) => tag));
  const isOther = (box: Box): boolean => tags.has(box.tag) && !new RegExp(VERSION_NUMBER).test(textOf(box));
  const parents = new Set(starts.map(({ parent }) => parent));
  if (![...parents].some((parent) => parent?.children.some(isOther))) return undefined;
  return { select: selectorForAll(starts, new Map(), (box) => !isOther(box)), where: { matches: VERSION_NUMBER } };
}

export function writeItems(rows: Row[]): Items {
  const starts = rows.map(firstNode);
  const items = releaseSelector(starts) ?? {
    select: selectorForAll(starts, new Map(rows.map((row) => [row.box, row.title]))),
  };
  const most = rows.reduce((count, row) => Math.max(count, row.nodes.length - 1), 0);
  // The text under a heading has no fixed length, so tomorrow's may be longer than any today.
  const isOpenEnded =
    rows.every(({ title }) => closest(title, isHeading)) &&
    rows.every((row) => row.box === row.nodes[0]) &&
    new Set(rows.map(({ nodes }) => nodes.length)).size > 2;
  if (most > 0) return { ...items, siblings: isOpenEnded ? 'all' : most };
  return 'where' in items ? items : items.select;
}
