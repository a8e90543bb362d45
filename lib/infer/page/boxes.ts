import { isElement } from '../../extract/nodes.ts';
import { readText } from '../../extract/text.ts';
import { memoized } from '../measure/collections.ts';
import { perBox } from './cache.ts';
import type { Box, Outline } from './outline.ts';

/** The box of an element, or of its nearest ancestor when the outline leaves it out. */
export function boxOf(outline: Outline, element: Element): Box | undefined {
  const lineage: Element[] = [];
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (isElement(node)) lineage.unshift(node);
  }
  let box = outline.boxes[0];
  if (box?.element !== lineage[0] || lineage.some((step) => step.localName === 'gleaner-picker')) return undefined;
  for (const step of lineage.slice(1)) {
    const child: Box | undefined = box?.children.find((candidate) => candidate.element === step);
    if (!child) break;
    box = child;
  }
  return box;
}

const boxesByElement = memoized((outline: Outline) => new Map(outline.boxes.map((box) => [box.element, box])));

/** The box of exactly this element. Unlike `boxOf`, it indexes the page, which pays off for many elements. */
export const boxFor = (outline: Outline, element: Element): Box | undefined => boxesByElement(outline).get(element);

/** A box contains itself. */
export const contains = (outer: Box, inner: Box): boolean =>
  outer.start <= inner.start && inner.start < outer.end && outer.outline === inner.outline;

/** The box and its descendants, in document order. */
export const subtree = (box: Box): Box[] => box.outline.boxes.slice(box.start, box.end);

/** Whether any descendant passes the test. */
export function hasInside({ outline, start, end }: Box, test: (box: Box) => boolean): boolean {
  for (let index = start + 1; index < end; index++) if (test(outline.boxes[index] as Box)) return true;
  return false;
}

/** The box and its ancestors, nearest first, as far as `top`. */
export function lineage(box: Box, top?: Box | null): Box[] {
  const boxes: Box[] = [];
  for (let step: Box | null = box; step; step = step === top ? null : step.parent) boxes.push(step);
  return boxes;
}

export function closest(box: Box | null, test: (box: Box) => boolean): Box | undefined {
  for (let step = box; step; step = step.parent) if (test(step)) return step;
  return undefined;
}

export function ancestorAt(box: Box, distance: number): Box | undefined {
  let step: Box | null = box;
  for (let climbed = 0; step && climbed < distance; climbed++) step = step.parent;
  return step ?? undefined;
}

export const commonAncestor = (a: Box, b: Box): Box => closest(a, (step) => contains(step, b)) ?? a;

export const siblingAt = (box: Box, offset: number): Box | undefined => box.parent?.children[box.index + offset];

const ranksAmongChildren = perBox((parent: Box) => {
  const counts = new Map<string, number>();
  const ranks = parent.children.map(({ tag }) => {
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return counts.get(tag) ?? 1;
  });
  return { ranks, counts };
});

/** As in `:nth-of-type`. */
export function rankOfType(box: Box): number {
  return box.parent && box.index > 0 ? (ranksAmongChildren(box.parent).ranks[box.index] ?? 1) : 1;
}

export function isLastOfType(box: Box): boolean {
  return !box.parent || ranksAmongChildren(box.parent).counts.get(box.tag) === rankOfType(box);
}

export const textOf = perBox((box: Box) => readText(box.element));

export const attributeOf = (box: Box, name: string): string => box.element.getAttribute(name) ?? '';

const LABEL_LENGTH = 50;

/** Names a box for a person: `h2.title "Harbour wall to be rebuilt"`. */
export const labelOf = (box: Box): string =>
  `${[box.tag, ...box.style.traits.slice(0, 2)].join('.')} ${JSON.stringify(textOf(box).slice(0, LABEL_LENGTH))}`;
