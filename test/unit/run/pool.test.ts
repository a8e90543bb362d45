import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pool } from '../../../lib/run/pool.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A task's key is its lane, a number, and after a colon how long it takes. */
async function startTimes(size, keys) {
  const started = {};
  const zero = Date.now();
  const pool = new Pool(size, async (key) => {
    const [name, duration] = key.split(':');
    started[name] = Date.now() - zero;
    await new Promise((resolve) => setTimeout(resolve, Number(duration)));
  });
  await Promise.all([pool.drain(keys.map((key) => ({ key, lane: key[0] }))), vi.runAllTimersAsync()]);
  return started;
}

test('one lane takes turns while others run beside it, up to the size', async () => {
  expect(await startTimes(2, ['a1:100', 'a2:100', 'b1:300', 'c1:100'])).toEqual({ a1: 0, b1: 0, a2: 100, c1: 200 });
});

test('stalled tasks give up their places, but not their lanes', async () => {
  expect(await startTimes(2, ['a1:25000', 'b1:25000', 'a2:10', 'c1:10'])).toEqual({
    a1: 0,
    b1: 0,
    c1: 2000,
    a2: 25_000,
  });
});

test('a task that leaves its lane lets one more begin, and is still waited for', async () => {
  const zero = Date.now();
  const started = [];
  const pool = new Pool(6, async (_, leaveLane) => {
    started.push(Date.now() - zero);
    setTimeout(leaveLane, 100);
    await new Promise((resolve) => setTimeout(resolve, 150));
  });
  const drained = pool.drain(['1', '2', '3'].map((key) => ({ key, lane: 'a' }))).then(() => Date.now() - zero);
  await vi.runAllTimersAsync();
  expect([started, await drained]).toEqual([[0, 100, 200], 350]);
});

test('a task that throws stops no other', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const done = [];
  const pool = new Pool(1, async (key) => (key === 'bad' ? Promise.reject(new Error('no')) : void done.push(key)));
  await pool.drain(['bad', 'good'].map((key) => ({ key, lane: 'a' })));
  expect([done, logged.mock.calls.length]).toEqual([['good'], 1]);
});
