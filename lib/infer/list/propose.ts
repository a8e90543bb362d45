import { groupBy } from '../../links/group-by.ts';
import { mean, sample, variety } from '../measure/collections.ts';
import { type InferContext, ranked } from '../measure/signals.ts';
import { attributeOf, closest, labelOf, textOf } from '../page/boxes.ts';
import { linkOf } from '../page/links.ts';
import type { Box, Outline } from '../page/outline.ts';
import { isAnchor, isHeading } from '../page/roles.ts';
import { holds, type Row } from '../rows/row.ts';
import { withBestTitles } from './click.ts';
import { findList } from './find.ts';
import { placeFactor, scoreList } from './ranking.ts';
import { releaseList } from './releases.ts';
import { WEIGHTS } from './weights.ts';

const MAX_SEEDS = 18;
const SAMPLE_SIZE = 10;
const { factors, full, shortestSeed } = WEIGHTS.ranking;

/** One likely title for each path that repeats, the most promising first. */
function seedsOf({ boxes }: Outline): Box[] {
  const routes: number[] = [];
  const known = new Map<string, number>();
  for (const box of boxes) {
    const key = `${box.parent ? routes[box.parent.start] : ''} ${box.tag} ${box.style.traits[0] ?? ''}`;
    if (!known.has(key)) known.set(key, known.size);
    routes.push(known.get(key) ?? 0);
  }
  const isSeed = (box: Box): boolean =>
    box.textLength > 0 &&
    (isHeading(box) ||
      isAnchor(box) ||
      box.tag === 'td' ||
      box.tag === 'dt' ||
      box.ownTextLength >= shortestSeed ||
      /\b(title|name)\b/.test(box.style.words) ||
      /^(name|headline)$/.test(attributeOf(box, 'itemprop')));
  return [...groupBy(boxes.filter(isSeed), (box) => routes[box.start]).values()]
    .filter((group) => group.length > 1)
    .map((group) => {
      const seed = group[Math.floor(group.length / 2)] as Box;
      const length = mean(group, (box) => Math.min(box.textLength, full.title));
      const looks =
        (closest(seed, isHeading) ? 2 : 1) *
        (linkOf(seed) ? 1 : factors.linkless) *
        variety(sample(group, SAMPLE_SIZE).map(textOf));
      return { seed, score: Math.min(group.length, full.rows) * length * looks * placeFactor(seed) };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_SEEDS)
    .map(({ seed }) => seed);
}

/** Whether the rows only hold those of finer lists, and have the first of those as their titles. */
function areSections(list: Row[], neighbours: Map<Box, Box[]>): boolean {
  return mean(list, (row) => neighbours.get(row.title)?.some((title) => holds(row, title)) ?? false) > 0.5;
}

/** For each title in any of the lists, the titles that come before and after it. */
function neighboursIn(lists: Row[][]): Map<Box, Box[]> {
  const neighbours = new Map<Box, Box[]>();
  for (const list of lists) {
    list.forEach(({ title }, index) => {
      const beside = [list[index - 1], list[index + 1]].flatMap((row) => row?.title ?? []);
      neighbours.set(title, [...(neighbours.get(title) ?? []), ...beside]);
    });
  }
  return neighbours;
}

/** The page's lists, the likeliest to be its main one first. `declared` are the links that its JSON-LD lists. */
export function proposeLists(outline: Outline, declared: Set<string>, context: InferContext): Row[][] {
  const found: Row[][] = [];
  for (const seed of seedsOf(outline)) {
    const list = findList(seed);
    const isKnown = found.some((other) => other.length === list.length && other[0]?.box === list[0]?.box);
    if (list.length > 1 && !isKnown) found.push(list);
  }
  const isFirstOfItsKind = (list: Row[], index: number, lists: Row[][]): boolean =>
    lists.findIndex((other) => other.length === list.length && other[0]?.title === list[0]?.title) === index;
  const titled = found.map((list) => withBestTitles(list)).filter(isFirstOfItsKind);
  const neighbours = neighboursIn(titled);
  const releases = releaseList(outline, context);
  const candidates = [releases, ...titled].filter((list) => list.length > 1);
  const coarse = new Set(titled.filter((list) => areSections(list, neighbours)));
  const judge = {
    score: (list: Row[]) => scoreList(list, { declared, releases, coarse }),
    label: (list: Row[]) => `${list.length} of ${list.slice(0, 1).map(({ title }) => labelOf(title))}`,
  };

  // A list that is mostly part of a better one is no alternative.
  const covered = new Set<Box>();
  return ranked('list', candidates, judge, context.explain).flatMap((list) => {
    if (mean(list, (row) => closest(row.title, (box) => covered.has(box)) !== undefined) > 0.5) return [];
    for (const row of list) for (const node of row.nodes) covered.add(node);
    return [list];
  });
}
