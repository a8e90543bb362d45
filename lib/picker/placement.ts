// Where the panel covers least of what the user is picking. All lengths are fractions of the frame.
import type { Box, Outlines, Point } from './protocol.ts';

/** In order of preference. Only a narrow window has sheets: a wide one shows them as the corners on the right. */
export const POSITIONS = ['top-right', 'top-left', 'bottom-right', 'bottom-left', 'bottom-sheet', 'top-sheet'] as const;
export type Position = (typeof POSITIONS)[number];

const FRAME: Box = { x: 0, y: 0, width: 1, height: 1 };
/** Beside the headlines, the other fields count for this much, and the rest of the items, which may be blank, for less. */
const FIELD_WEIGHT = 0.5;
const ITEM_WEIGHT = 0.2;
/** What lies under a sheet at the bottom can be scrolled up from under it. The top of a page cannot be moved down. */
const TOP_SHEET_WEIGHT = 2;
/** A move is a disturbance, so the new position must cover at most this share of what the old one does. */
const WORTH_MOVING = 0.7;
/** The share of the headlines that a move must uncover. */
const LEAST_GAIN = 0.03;

interface Situation {
  current: Position;
  /** The panel as it would be in each position. */
  boxes: Record<Position, Box>;
  outlines: Pick<Outlines, 'headlines' | 'fields' | 'items'>;
  /** Where it was last seen, if anywhere. */
  pointer: Point | null;
}

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** By area, so that a menu's short links count for less than headlines. */
function shareCovered(boxes: Box[], panel: Box): number {
  const areaIn = (cover: Box): number => boxes.reduce((sum, box) => sum + overlap(box, cover), 0);
  return areaIn(panel) / (areaIn(FRAME) || 1);
}

export const isInside = (point: Point | null, { x, y, width, height }: Box): boolean =>
  point !== null && point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

const spansWindow = ({ width }: Box): boolean => width > 0.9;

/**
 * A panel in a corner must leave some of the page beside it. A tall one cannot stand on the bottom edge, where its
 * controls would shift whenever its preview got shorter.
 */
const suitsCorner = (position: Position, { width, height }: Box): boolean =>
  width < 0.75 && (position.startsWith('top') || height <= 0.5);

/** The panel never moves away from under the pointer, or to where the pointer is. */
export function bestPosition({ current, boxes, outlines, pointer }: Situation): Position {
  if (isInside(pointer, boxes[current])) return current;

  const { content, ...fields } = outlines.fields;
  const fieldBoxes = Object.values(fields).flat();

  function costOf(position: Position): number {
    const box = boxes[position];
    const isSheet = position.endsWith('sheet') && spansWindow(box);
    if (!isSheet && !suitsCorner(position, box)) return Number.POSITIVE_INFINITY;
    const covered =
      shareCovered(outlines.headlines, box) +
      FIELD_WEIGHT * shareCovered(fieldBoxes, box) +
      ITEM_WEIGHT * shareCovered(outlines.items, box);
    return isSheet && position === 'top-sheet' ? covered * TOP_SHEET_WEIGHT : covered;
  }
  const free = POSITIONS.filter((position) => !isInside(pointer, boxes[position]));
  const best = free.reduce((a, b) => (costOf(b) < costOf(a) ? b : a), current);
  const [cost, bestCost] = [costOf(current), costOf(best)];
  return bestCost <= cost * WORTH_MOVING && cost - bestCost >= LEAST_GAIN ? best : current;
}

/** Where "Move to the other side" puts a panel. */
export function oppositePosition(panel: Box): Position {
  if (spansWindow(panel)) return panel.y + panel.height / 2 > 0.5 ? 'top-sheet' : 'bottom-sheet';
  return panel.x + panel.width / 2 > 0.5 ? 'top-left' : 'top-right';
}
