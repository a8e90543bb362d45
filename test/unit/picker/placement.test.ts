import { expect, test } from 'vitest';
import { bestCorner, oppositeCorner } from '../../../lib/picker/placement.ts';

const TALL = { x: 0.69, y: 0.01, width: 0.3, height: 0.9 };
const SHORT = { ...TALL, height: 0.3 };
const SHEET = { x: 0.01, y: 0.01, width: 0.98, height: 0.48 };

const column = (x, width, rows = 9, top = 0.1) =>
  Array.from({ length: rows }, (_, row) => ({ x, y: top + row / 10, width, height: 0.03 }));
const cornerFor = (headlines, more = {}) =>
  bestCorner({ corner: 'top-right', panel: TALL, pointer: null, outlines: { headlines, items: [] }, ...more });

test('it leaves the side that the headlines are on', () => {
  expect(cornerFor(column(0.6, 0.38))).toBe('top-left');
  expect(cornerFor(column(0.02, 0.4), { corner: 'top-left', panel: { ...TALL, x: 0.01 } })).toBe('top-right');
});

test('it stays where a move would gain little', () => {
  expect(cornerFor([])).toBe('top-right');
  expect(cornerFor(column(0.35, 0.345))).toBe('top-right');
  expect(cornerFor([...column(0.05, 0.25), ...column(0.7, 0.28)])).toBe('top-right');
});

test('it moves neither from under the pointer nor to it', () => {
  const cornerWith = (x) => cornerFor(column(0.6, 0.38), { pointer: { x, y: 0.5 } });
  expect([0.8, 0.1, 0.5].map(cornerWith)).toEqual(['top-right', 'top-right', 'top-left']);
});

test('only a short panel goes below a wide table, and it comes back up when it grows', () => {
  const outlines = { headlines: column(0.02, 0.2, 2), items: column(0, 1, 2) };
  expect(cornerFor([], { outlines, panel: SHORT })).toBe('bottom-right');
  expect(cornerFor([], { outlines, corner: 'bottom-right', panel: { ...TALL, y: 0.09 } })).toBe('top-right');
});

test('a sheet goes to the bottom, unless the list is there', () => {
  expect(cornerFor(column(0, 0.9), { panel: SHEET })).toBe('bottom-right');
  expect(cornerFor(column(0, 0.9, 4, 0.55), { panel: SHEET })).toBe('top-right');
});

test('the other side is across for a panel, and down or up for a sheet', () => {
  const boxes = [TALL, { ...TALL, x: 0.2 }, SHEET, { ...SHEET, y: 0.51 }];
  expect(boxes.map(oppositeCorner)).toEqual(['top-left', 'top-right', 'bottom-right', 'top-right']);
});
