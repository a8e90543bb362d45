import { expect, test } from 'vitest';
import { bestPosition, oppositePosition } from '../../../lib/picker/placement.ts';

/** A panel of this size in each position, in a window with or without sheets. */
function boxesOf(width, height, hasSheets) {
  const at = (isLeft, isTop, size = { width, height }) => ({
    x: isLeft ? 0 : 1 - size.width,
    y: isTop ? 0 : 1 - size.height,
    ...size,
  });
  const sheet = hasSheets ? { width: 1, height: 0.48 } : undefined;
  return {
    'top-right': at(false, true),
    'top-left': at(true, true),
    'bottom-right': at(false, false),
    'bottom-left': at(true, false),
    'bottom-sheet': at(false, false, sheet),
    'top-sheet': at(false, true, sheet),
  };
}
const [WIDE, NARROW] = [boxesOf(0.3, 0.9), boxesOf(0.6, 1, true)];

const column = (x, width, rows = 9, top = 0.1) =>
  Array.from({ length: rows }, (_, row) => ({ x, y: top + row / 10, width, height: 0.03 }));
const positionFor = (headlines, more = {}) =>
  bestPosition({
    current: 'top-right',
    boxes: WIDE,
    pointer: null,
    outlines: { headlines, fields: {}, items: [] },
    ...more,
  });

test('it leaves the side that the headlines are on', () => {
  expect(positionFor(column(0.6, 0.38))).toBe('top-left');
  expect(positionFor(column(0.02, 0.4), { current: 'top-left' })).toBe('top-right');
});

test('it stays where a move would gain little', () => {
  expect(positionFor([])).toBe('top-right');
  expect(positionFor(column(0.35, 0.355))).toBe('top-right');
  expect(positionFor([...column(0.05, 0.25), ...column(0.7, 0.28)])).toBe('top-right');
});

test("it does not cover a field to uncover the rows' blank ends", () => {
  const [title, date] = [column(0.4, 0.05), column(0.25, 0.14)];
  const outlines = { headlines: title, fields: { title, date }, items: column(0.2, 0.8) };
  expect(positionFor([], { outlines })).toBe('top-right');
});

test('it moves neither from under the pointer nor to it', () => {
  const positionWith = (x) => positionFor(column(0.6, 0.38), { pointer: { x, y: 0.5 } });
  expect([0.8, 0.1, 0.5].map(positionWith)).toEqual(['top-right', 'top-right', 'top-left']);
});

test('only a short panel goes below a wide table, and it comes back up when it grows', () => {
  const outlines = { headlines: column(0.02, 0.2, 2), fields: {}, items: column(0, 1, 2) };
  expect(positionFor([], { outlines, boxes: boxesOf(0.3, 0.3) })).toBe('bottom-right');
  expect(positionFor([], { outlines, current: 'bottom-right' })).toBe('top-right');
});

test('in a narrow window it is a sheet, unless the headlines fit beside it', () => {
  const narrow = (headlines) => positionFor(headlines, { boxes: NARROW });
  expect(narrow(column(0, 1, 5))).toBe('bottom-sheet');
  expect(narrow(column(0, 1, 4, 0.55))).toBe('top-sheet');
  expect(narrow(column(0, 0.4))).toBe('top-right');
  expect(positionFor([], { boxes: boxesOf(0.92, 1, true) })).toBe('bottom-sheet');
});

test('the other side is across for a panel, and down or up for a sheet', () => {
  const boxes = [WIDE['top-right'], WIDE['bottom-left'], NARROW['top-sheet'], NARROW['bottom-sheet']];
  expect(boxes.map(oppositePosition)).toEqual(['top-left', 'top-right', 'bottom-sheet', 'top-sheet']);
});
