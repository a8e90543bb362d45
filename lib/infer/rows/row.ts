import { contains } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';

/** The part of the page that one item is read from: a table row, a card, or a heading with its text. */
export interface Row {
  /** The box that repeats. It holds the title. */
  box: Box;
  /** The box alone or, for an item without a wrapper, the adjacent siblings that make it up. */
  nodes: Box[];
  title: Box;
}

export const rowOf = (box: Box, title: Box): Row => ({ box, nodes: [box], title });

export const firstNode = (row: Row): Box => row.nodes[0] ?? row.box;

export const holds = (row: Row, box: Box): boolean => row.nodes.some((node) => contains(node, box));

/** The nodes are adjacent, so their boxes are one run. */
export function boxesIn({ box, nodes }: Row): Box[] {
  return box.outline.boxes.slice(nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0);
}

export const inPageOrder = (a: Row, b: Row): number => a.box.start - b.box.start;

/** Where a field is, in each row that has it. */
export type Placement = Map<Row, Box>;
