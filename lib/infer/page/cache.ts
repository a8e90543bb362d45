import { cached, memoized } from '../measure/collections.ts';
import type { Box, Outline } from './outline.ts';

// These caches avoid an object for each box: on long lists, garbage collection would grow faster than the list.

let cacheCount = 0;

/**
 * Computes once for each box. An array for the outline weighs far less than a WeakMap entry for each box.
 * Each call takes a place in every outline for good, so a function that is made anew for each page uses `memoized`.
 */
export function perBox<Value>(compute: (box: Box) => Value): (box: Box) => Value {
  const place = cacheCount++;
  return (box) => {
    const { caches, boxes } = box.outline;
    caches[place] ??= new Array(boxes.length);
    const values = caches[place] as (Value | undefined)[];
    let value = values[box.start];
    if (value === undefined) {
      value = compute(box);
      values[box.start] = value;
    }
    return value;
  };
}

const setsOf = memoized((_: Outline) => new Map<string, ReadonlySet<string>>());

/** One set for all of an outline's boxes that have the same key. */
export function sharedSet(outline: Outline, key: string, members: () => string[]): ReadonlySet<string> {
  return cached(setsOf(outline), key, () => new Set(members()));
}
