import { expect, test } from 'vitest';
import { batchesOf } from '../../components/feeds/batches.ts';

test('feeds are batched by their items, in order, and a large one goes alone', () => {
  const feeds = Object.entries({ a: 3000, b: 2000, c: 1, d: 9000, e: 0, f: 10 }).map(([id, items]) => ({ id, items }));
  expect(batchesOf(feeds)).toEqual([['a', 'b'], ['c'], ['d'], ['e', 'f']]);
  expect(batchesOf([])).toEqual([]);
});
