import { groupBy } from '../../links/group-by.ts';
import { mean } from '../measure/collections.ts';
import { siblingAt, subtree } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { isAdvert } from '../page/roles.ts';
import { styleSimilarity } from '../page/similarity.ts';
import type { Row } from '../rows/row.ts';
import { WEIGHTS } from './weights.ts';

const hasContent = (box: Box): boolean =>
  !isAdvert(box) && (box.textLength > 0 || subtree(box).some((inner) => inner.tag === 'img'));

/** For how many steps in one direction all rows have the same kind of sibling. */
function regularSteps(rows: Row[], direction: 1 | -1, most: number): number {
  for (let steps = 0; steps < most; steps++) {
    const siblings = rows.map((row) => siblingAt(row.box, direction * (steps + 1)));
    const [first] = siblings;
    if (!first || !siblings.every((sibling) => sibling && styleSimilarity(first, sibling) >= WEIGHTS.siblings.sameRole))
      return steps;
  }
  return most;
}

/** Adds the siblings that belong to items without a wrapper: a heading and its paragraphs, a `dt` and its `dd`. */
export function withSiblings(rows: Row[]): Row[] {
  const gaps = [...groupBy(rows, (row) => row.box.parent)].flatMap(([parent, group]) =>
    group.slice(1).map((row, index) => parent?.children.slice((group[index]?.box.index ?? 0) + 1, row.box.index) ?? []),
  );
  if (mean(gaps, (gap) => gap.some(hasContent)) < WEIGHTS.siblings.minFilledGaps) return rows;

  const lengths = gaps.map((gap) => gap.length).sort((a, b) => a - b);
  const [shortest = 0, longest = 0] = [lengths[0], lengths.at(-1)];
  // What lies before the first item and after the last shows whether a gap belongs to the item above or below it.
  const after = rows[0]?.box.tag === 'dd' ? 0 : regularSteps(rows, 1, shortest);
  let before = regularSteps(rows, -1, shortest - after);
  while (before > 0 && !rows.some((row) => hasContent(siblingAt(row.box, -before) ?? row.box))) before--;

  const last = rows.at(-1);
  const trailing = last && siblingAt(last.box, 1);
  // Siblings that only some items have, and none after the last, head the items that follow them.
  if (before === 0 && shortest === 0 && !trailing && rows[0] && rows[0].box.index > 0) return rows;

  return rows.map((row, index) => {
    const next = rows[index + 1]?.box;
    const start = row.box.index - before;
    const limit = next && next.parent === row.box.parent ? next.index - before : Infinity;
    return { ...row, nodes: row.box.parent?.children.slice(start, Math.min(limit, start + longest + 1)) ?? [] };
  });
}
