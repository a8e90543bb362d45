import './support.ts';
import { expect, onTestFinished, test } from 'vitest';
import { setPaused } from '../../../lib/store/feeds.ts';
import { watchFeeds } from '../../../lib/store/live-feeds.ts';
import { deleteFeeds } from '../../../lib/store/trash.ts';
import { addFeed, db } from './support.ts';

test('watched feeds follow every kind of write, and only those that were written are read again', async () => {
  for (const id of ['a', 'b']) await addFeed(id);
  const seen = { feeds: [], errors: [] };
  onTestFinished(
    watchFeeds(
      (feeds) => Object.assign(seen, { feeds }),
      (error) => seen.errors.push(error),
    ),
  );
  const shown = () => expect.poll(() => seen.feeds.map(({ id, paused }) => (paused ? `(${id})` : id)).join(' '));
  await shown().toBe('a b');
  const [untouched] = seen.feeds;

  await Promise.all([setPaused(['b'], true), addFeed('c'), addFeed('d')]);
  await shown().toBe('a (b) c d');
  await deleteFeeds(['c']);
  await shown().toBe('a (b) d');
  expect(seen.feeds[0]).toBe(untouched);

  await db.feeds.clear();
  await shown().toBe('');
  expect(seen.errors).toEqual([]);
});
