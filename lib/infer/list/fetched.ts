import type { DateContext } from '../../dates/index.ts';
import { groupBy } from '../../links/group-by.ts';
import { best, memoized } from '../measure/collections.ts';
import { ancestorAt, lineage, textOf } from '../page/boxes.ts';
import type { Box, Outline } from '../page/outline.ts';
import { pathSimilarity, styleSimilarity } from '../page/similarity.ts';
import { holds, type Row, rowOf } from '../rows/row.ts';
import { listsFromClicks } from './clicks.ts';
import { WEIGHTS } from './weights.ts';

const byTag = memoized((outline: Outline) => groupBy(outline.boxes, (box) => box.tag));
const byText = memoized((boxes: Box[]) => groupBy(boxes, textOf));

function withSameText(box: Box, fetchedPage: Outline): Box | undefined {
  const candidates = byText(byTag(fetchedPage).get(box.tag) ?? []).get(textOf(box)) ?? [];
  return best(candidates, (other) => pathSimilarity(lineage(box), lineage(other)));
}

/** The same element in another version of its page. */
export function sameBoxIn(box: Box, fetchedPage: Outline): Box | undefined {
  const place = (other: Box): number =>
    pathSimilarity(lineage(box), lineage(other)) - Math.abs(box.index - other.index) / 100;
  return (
    withSameText(box, fetchedPage) ?? best(byTag(fetchedPage).get(box.tag) ?? [], place, WEIGHTS.fetched.samePlace)
  );
}

/** Moves the items inside any wrappers that the other version's items lack. */
function unwrapped(rows: Row[], [other]: Row[]): Row[] {
  if (!other) return rows;
  return rows.map((row) => {
    const spare = row.title.depth - row.box.depth - (other.title.depth - other.box.depth);
    const inner = spare > 0 && ancestorAt(row.title, row.title.depth - row.box.depth - spare);
    const isBetter =
      inner && row.nodes.length === 1 && styleSimilarity(inner, other.box) > styleSimilarity(row.box, other.box);
    return isBetter ? rowOf(inner, row.title) : row;
  });
}

/** Adds the items that the list has in the fetched page, so that what is then written for it holds in both versions. */
export function withFetchedItems(
  list: Row[],
  liked: Box[],
  rejected: Box[],
  fetchedPage: Outline,
  context: DateContext,
): Row[] {
  const inFetchedPage = (rows: Row[]): Box[] => rows.flatMap((row) => withSameText(row.title, fetchedPage) ?? []);
  const clicked = inFetchedPage(list.filter((row) => liked.some((box) => holds(row, box))));
  // A clicked item may have been added by a script, to a list that is there without it.
  const seeds = clicked.length > 0 ? clicked : inFetchedPage(list).slice(0, 1);
  const unwanted = rejected.flatMap((box) => withSameText(box, fetchedPage) ?? []);
  const fetched = listsFromClicks(seeds, unwanted, context).flat();
  return [...unwrapped(fetched, list), ...unwrapped(list, fetched)];
}
