import { groupBy } from '../../links/group-by.ts';

/** The groups alone, the largest first. */
export function largestGroups<T>(values: Iterable<T>, keyOf: (value: T) => unknown): T[][] {
  return [...groupBy(values, keyOf).values()].sort((a, b) => b.length - a.length);
}

/** The first value with the highest score, which must be above `floor`. */
export function best<T>(values: Iterable<T>, scoreOf: (value: T) => number, floor = -Infinity): T | undefined {
  let winner: T | undefined;
  let highest = floor;
  for (const value of values) {
    const score = scoreOf(value);
    if (score > highest) [winner, highest] = [value, score];
  }
  return winner;
}

export function sum<T>(values: readonly T[], measure: (value: T, index: number) => number | boolean): number {
  return values.reduce((total, value, index) => total + Number(measure(value, index)), 0);
}

/** For a test, the share of values that pass it. */
export function mean<T>(values: readonly T[], measure: (value: T, index: number) => number | boolean): number {
  return values.length > 0 ? sum(values, measure) / values.length : 0;
}

/** The share of values that are not repeats. */
export const variety = (values: readonly unknown[]): number => new Set(values).size / (values.length || 1);

/** At most `size` values, evenly spread. */
export function sample<T>(values: readonly T[], size: number): T[] {
  if (values.length <= size) return [...values];
  return Array.from({ length: size }, (_, index) => values[Math.floor((index * values.length) / size)] as T);
}

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What the cache has for a key. It is computed and stored if there is nothing yet. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute(key);
    cache.set(key, value);
  }
  return value;
}

/** Computes once for each object, for as long as the object lives. */
export function memoized<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => cached(known, key, compute);
}
