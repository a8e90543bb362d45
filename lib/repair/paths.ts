import { memoized } from '../infer/measure/collections.ts';
import { contains, lineage, rankOfType } from '../infer/page/boxes.ts';
import type { Box, Outline } from '../infer/page/outline.ts';
import type { Row } from '../infer/rows/row.ts';
import { groupBy } from '../links/group-by.ts';
import { MAX_SHAPE_TEXT_LENGTH } from '../rule/shape-schema.ts';

/** The steps nearest to a box say most about it. */
const MAX_STEPS = 16;
/** `html` and `body` are on every tag path. */
export const BODY_DEPTH = 2;

export const joinPath = (steps: readonly string[]): string =>
  steps.slice(-MAX_STEPS).join(' ').slice(-MAX_SHAPE_TEXT_LENGTH);

/** By `box.start`. Each tag path is built once, however many boxes are on it. */
const tagPathsOf = memoized(({ boxes }: Outline) => {
  const tagPaths: string[] = [];
  const onward = new Map<string, Map<string, string>>();
  for (const { parent, tag, depth } of boxes) {
    const above = (parent && tagPaths[parent.start]) ?? '';
    const known = onward.get(above) ?? new Map<string, string>();
    const tagPath = depth < BODY_DEPTH ? '' : (known.get(tag) ?? joinPath(above ? [...above.split(' '), tag] : [tag]));
    if (tagPath) onward.set(above, known.set(tag, tagPath));
    tagPaths.push(tagPath);
  }
  return tagPaths;
});

/** The tags from the body down to a box. No class is part of it, so it outlives their renaming. */
export const tagPathOf = (box: Box): string => tagPathsOf(box.outline)[box.start] ?? '';

export const boxesByTagPath = memoized((outline: Outline) => groupBy(outline.boxes, tagPathOf));

export const boxesAt = (tagPath: string, outline: Outline): Box[] => boxesByTagPath(outline).get(tagPath) ?? [];

const rankedStep = (box: Box): string => (rankOfType(box) > 1 ? `${box.tag}:${rankOfType(box)}` : box.tag);

/** The way from an item to a part of it, such as `td:3 a`. `+1` is the next sibling of an item without a wrapper. */
export function pathIn(row: Row, part: Box): string {
  const position = row.nodes.findIndex((node) => contains(node, part));
  const node = row.nodes[position];
  if (!node) return '';
  const steps = lineage(part, node).slice(0, -1).reverse().map(rankedStep);
  return joinPath(position > 0 ? [`+${position}`, ...steps] : steps);
}

export const withoutRanks = (path: string): string => path.replace(/:\d+/g, '');
