import './support.ts';
import { expect, test } from 'vitest';
import { newestByFeed } from '../../../lib/store/by-feed.ts';
import { readFirstView } from '../../../lib/store/first-view.ts';
import { addFeed, commit, DATABASE_1, DAY, db, itemOf } from './support.ts';

const NOW = Date.UTC(2030, 0, 20);

const feedIds = ({ feeds }) => feeds.map(({ id }) => id);

test('the first view is what the live query gives, with every feed that needs attention', async () => {
  for (const [age, [id, length]] of Object.entries({ busy: 60, four: 4, five: 5, old: 1, broken: 0 }).entries()) {
    await addFeed(id);
    const news = Array.from({ length }, (_, at) => itemOf(id + at, { firstSeenAt: NOW - age * DAY - at }));
    await commit(id, { news });
  }
  await db.feeds.update('broken', { 'state.health': { state: 'attention', since: NOW, code: 'no-items' } });

  const view = await readFirstView();
  expect(view.page.groups).toEqual((await newestByFeed('unread', 3)).groups);
  expect(feedIds(view)).toEqual(['broken', 'busy', 'four', 'five']);
});

test('with nothing unread, it has every feed', async () => {
  await addFeed('quiet');
  expect(feedIds(await readFirstView())).toEqual(['quiet']);
});

test('it neither creates the database nor reads an old one', async () => {
  await db.delete();
  expect(await readFirstView()).toBeUndefined();
  expect(await indexedDB.databases()).toEqual([]);

  const opening = indexedDB.open(db.name, DATABASE_1.version);
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  opening.result.close();
  expect(await readFirstView()).toBeUndefined();
  // A connection that was left open would block this.
  await db.open();
});
