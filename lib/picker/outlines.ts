import type { Located } from '../extract/document.ts';
import { isHelper } from '../extract/item.ts';
import type { Box, Outlines } from './protocol.ts';
import type { PickerTask } from './task.ts';

/** An element with `display: contents`, or one around floats, has no box of its own. Its children's serve. */
function rectanglesOf(element: Element): DOMRect[] {
  const own = element.getBoundingClientRect();
  return own.width > 0 && own.height > 0 ? [own] : [...element.children].flatMap(rectanglesOf);
}

/** The one box around all of `elements`, or null when none of it is in the frame. */
export const boxAround = (elements: Element[], frame: DOMRect): Box | null =>
  boxOf(elements.flatMap(rectanglesOf), frame);

function boxOf(rectangles: DOMRect[], frame: DOMRect): Box | null {
  const left = Math.min(...rectangles.map((rectangle) => rectangle.left));
  const top = Math.min(...rectangles.map((rectangle) => rectangle.top));
  const right = Math.max(...rectangles.map((rectangle) => rectangle.right));
  const bottom = Math.max(...rectangles.map((rectangle) => rectangle.bottom));
  if (right < frame.left || left > frame.right || bottom < frame.top || top > frame.bottom) return null;
  return {
    x: (left - frame.left) / frame.width,
    y: (top - frame.top) / frame.height,
    width: (right - left) / frame.width,
    height: (bottom - top) / frame.height,
  };
}

/** A heading's own box is as wide as its column, however short its text. */
function boxOfText(element: Element, frame: DOMRect): Box | null {
  if (!boxAround([element], frame) || !element.checkVisibility({ visibilityProperty: true })) return null;
  const range = document.createRange();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const lines: DOMRect[] = [];
  while (texts.nextNode()) {
    range.selectNode(texts.currentNode);
    if (texts.currentNode.nodeValue?.trim()) lines.push(...range.getClientRects());
  }
  return boxOf(lines, frame);
}

/** The items' titles on screen. With none there, the user is about to click one of the page's links. */
function headlinesOf(items: Located[], frame: DOMRect): Box[] {
  const boxesOf = (elements: Element[]): Box[] => elements.flatMap((element) => boxOfText(element, frame) ?? []);
  const titles = boxesOf(items.flatMap(({ nodes, fields }) => fields.title ?? nodes));
  return titles.length > 0 ? titles : boxesOf([...document.links]);
}

export function outlinesOf(task: PickerTask, frame: DOMRect): Omit<Outlines, 'target'> {
  const { items: located, leftOut = [], filteredOut = [] } = task;
  const dropped = new Set(filteredOut);
  const items: Box[] = [];
  const fields = new Map<string, Box[]>();
  for (const item of located) {
    const box = boxAround(item.nodes, frame);
    if (!box || dropped.has(item)) continue;
    items.push(box);
    for (const [name, element] of Object.entries(item.fields)) {
      // The link is mostly the title, and the content the whole item. A second outline there is only noise.
      const fieldBox =
        name === 'link' || isHelper(name) || (name === 'content' && item.nodes.includes(element))
          ? null
          : boxAround([element], frame);
      if (fieldBox) fields.set(name, [...(fields.get(name) ?? []), fieldBox]);
    }
  }
  return {
    items,
    leftOut: [...leftOut, ...filteredOut].flatMap(({ nodes }) => boxAround(nodes, frame) ?? []),
    fields: Object.fromEntries(fields),
    headlines: headlinesOf(located, frame),
  };
}
