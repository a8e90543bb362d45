// Where the panel covers least of what the user is picking. All lengths are fractions of the frame.
import type { Box, Outlines, Point } from './protocol.ts';

const CORNERS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const;
export type Corner = (typeof CORNERS)[number];

const FRAME: Box = { x: 0, y: 0, width: 1, height: 1 };
/** Beside a headline, the rest of an item counts for this much. */
const ITEM_WEIGHT = 0.2;
/** What lies under a sheet at the bottom can be scrolled up from under it. The top of a page cannot be moved down. */
const TOP_SHEET_WEIGHT = 2;
/** A move is a disturbance, so the new corner must cover this share of what the old one does at most, */
const WORTH_MOVING = 0.7;
/** and uncover at least this share of the headlines. */
const LEAST_GAIN = 0.03;

export interface Situation {
  /** Where the panel is now. */
  corner: Corner;
  panel: Box;
  outlines: Pick<Outlines, 'headlines' | 'items'>;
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

export const isInside = ({ x, y }: Point, box: Box): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

/** In a narrow window the panel is a sheet along the top or the bottom. */
const isSheet = ({ width }: Box): boolean => width > 0.75;

const isHigh = ({ y, height }: Box): boolean => y + height / 2 < 0.5;

function costOf(panel: Box, { headlines, items }: Situation['outlines']): number {
  const covered = shareCovered(headlines, panel) + ITEM_WEIGHT * shareCovered(items, panel);
  return isSheet(panel) && isHigh(panel) ? covered * TOP_SHEET_WEIGHT : covered;
}

/** The corners have the same margins, so each is a mirror image of the others. */
function boxAt(to: Corner, { corner: from, panel }: Situation): Box {
  const differs = (side: string): boolean => to.includes(side) !== from.includes(side);
  return {
    ...panel,
    x: differs('left') ? 1 - panel.x - panel.width : panel.x,
    y: differs('top') ? 1 - panel.y - panel.height : panel.y,
  };
}

/** The panel never moves away from under the pointer, or to where the pointer is. */
export function bestCorner(situation: Situation): Corner {
  const { corner, panel, outlines, pointer } = situation;
  if (pointer && isInside(pointer, panel)) return corner;
  // A tall panel that stood on the bottom edge would shift its controls whenever its preview got shorter.
  const allowed = CORNERS.filter((each) => each.startsWith('top') || isSheet(panel) || panel.height < 0.5);
  const [best] = allowed
    .map((each) => ({ corner: each, box: boxAt(each, situation) }))
    .filter(({ box }) => !pointer || !isInside(pointer, box))
    .map((each) => ({ ...each, cost: costOf(each.box, outlines) }))
    .sort((a, b) => a.cost - b.cost);
  if (!best) return corner;
  const cost = costOf(panel, outlines);
  const isWorthIt = best.cost <= cost * WORTH_MOVING && cost - best.cost >= LEAST_GAIN;
  return isWorthIt || !allowed.includes(corner) ? best.corner : corner;
}

/** Where "Move to the other side" puts a panel. */
export function oppositeCorner(panel: Box): Corner {
  if (isSheet(panel)) return isHigh(panel) ? 'bottom-right' : 'top-right';
  return panel.x + panel.width / 2 > 0.5 ? 'top-left' : 'top-right';
}
