import { sequenceSimilarity, setSimilarity, sizeSimilarity } from '../measure/similarity.ts';
import { perBox, sharedSet } from './cache.ts';
import { linkShape } from './links.ts';
import type { Box } from './outline.ts';
import { isHeading } from './roles.ts';

/** Enough of a box to know its shape. */
const SHAPE_BOXES = 200;
const FEW_PARTS = 3;
const SAME_TAG_OTHER_CLASSES = 0.3;
const SAME_TAG_ONE_CLASSLESS = 0.7;
const OTHER_TAG = 0.6;

/** By tag and classes alone. */
export function styleSimilarity(a: Box, b: Box): number {
  if (a.style.kind === b.style.kind) return 1;
  const [ours, theirs] = [a.style.traits, b.style.traits];
  const shared = ours.filter((name) => theirs.includes(name)).length;
  const fewer = Math.min(ours.length, theirs.length);
  // Halfway between "one has all the other's classes" and "both have the same".
  const classes = fewer && (shared / fewer + shared / Math.max(ours.length, theirs.length)) / 2;
  if (a.tag !== b.tag) return OTHER_TAG * (isHeading(a) && isHeading(b) ? 1 : classes);
  return fewer === 0 ? SAME_TAG_ONE_CLASSLESS : SAME_TAG_OTHER_CLASSES + (1 - SAME_TAG_OTHER_CLASSES) * classes;
}

/** Aligns two lines of ancestors, of which either may have wrappers that the other lacks. */
export const pathSimilarity = (a: readonly Box[], b: readonly Box[]): number =>
  sequenceSimilarity(a, b, styleSimilarity);

/** The tags and classes in a box. How often each occurs is left out, so a long item is like a short one. */
export const shapeOf = perBox((box: Box): ReadonlySet<string> => {
  const parts = box.outline.boxes.slice(box.start + 1, Math.min(box.end, box.start + SHAPE_BOXES));
  // An item's own classes often list its topics, so its parts speak for it where it has enough.
  const own = box.end - box.start > FEW_PARTS && box.style.traits.length > FEW_PARTS ? [] : box.style.traits;
  const key = `${box.tag} ${own.join(' ')}\n${parts.map(({ style }) => style.id).join()}`;
  return sharedSet(box.outline, key, () => {
    const shape = [box.tag.toUpperCase(), ...own];
    for (const { tag, style } of parts) shape.push(tag.toUpperCase(), ...style.traits);
    return shape;
  });
});

export const shapeSimilarity = (a: Box, b: Box): number => setSimilarity(shapeOf(a), shapeOf(b));

export const linkSimilarity = (a: Box, b: Box): number => setSimilarity(linkShape(a), linkShape(b));

export const lengthSimilarity = (a: Box, b: Box): number => sizeSimilarity(a.textLength, b.textLength);
