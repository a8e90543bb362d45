import './support.ts';
import { expect, test } from 'vitest';
import { newestByFeed } from '../../../lib/store/by-feed.ts';
import { setUnread } from '../../../lib/store/items.ts';
import { listItems } from '../../../lib/store/listing.ts';
import { addFeed, commit, DAY, db, itemOf } from './support.ts';

const NOW = Date.UTC(2030, 0, 20);

/** Items named `id0`, `id1` and so on, the newest first and a second apart. */
async function fill(id, length, newest) {
  await addFeed(id);
  await commit(id, { news: Array.from({ length }, (_, at) => itemOf(id + at, { firstSeenAt: newest - at * 1000 })) });
}

const outline = ({ groups }) => groups.map(({ items, rest }) => `${items.map(({ id }) => id).join(' ')} +${rest}`);

test('a busy feed hides no other, and what is marked keeps its place', async () => {
  await fill('busy', 164, NOW);
  expect((await newestByFeed('unread', 3)).groups[0].items).toHaveLength(10);
  await fill('old', 1, NOW - 90 * DAY);
  await fill('four', 4, NOW - DAY);
  await fill('five', 5, NOW - 2 * DAY);
  const first = ['busy0 busy1 busy2 +161', 'four0 four1 four2 four3 +0', 'five0 five1 five2 +2'];
  const page = await newestByFeed('unread', 3);
  expect([outline(page), page.hasMore]).toEqual([first, true]);

  const kept = [
    ['busy', 'busy1'],
    ['old', 'old0'],
  ];
  await setUnread(kept, false);
  for (const state of ['unread', 'all']) {
    const whole = await newestByFeed(state, 4, { kept });
    expect([outline(whole), whole.hasMore]).toEqual([[...first, 'old0 +0'], false]);
  }
  expect(outline(await newestByFeed('unread', 4, { sizes: new Map([['busy', 4]]) }))).toEqual([
    'busy0 busy2 busy3 busy4 +159',
    ...first.slice(1),
  ]);
});

async function found(filter, from = null) {
  const { items, next } = await listItems({ state: 'all', search: 'notice', ...filter }, 70, from);
  return [...items.map(({ id }) => id), ...(next ? await found(filter, next) : [])];
}

/** Gives sealed rows the keys that earlier versions gave them. */
async function sealAsBefore() {
  const rows = await db.postings.where('key').startsWith('#').toArray();
  expect(rows.length).toBeGreaterThan(1);
  await db.postings.bulkDelete(rows.map(({ key }) => key));
  await db.postings.bulkPut(rows.map((row) => ({ ...row, key: row.key.slice(1).split(' ', 3).join(' ') })));
}

test.each([
  ['this version', async () => {}],
  ['an earlier version', sealAsBefore],
])('a search goes in order through rows that %s sealed, and removal empties them', async (_, reseal) => {
  await fill('a', 230, NOW);
  await reseal();
  await fill('b', 120, NOW - 50_500);
  const all = (await db.items.orderBy('order').toArray()).map(({ id }) => id);
  expect(await found({ oldestFirst: true })).toEqual(all);
  expect(await found({})).toEqual(all.toReversed());
  expect(await found({ search: 'notice a229' })).toEqual(['a229']);

  const dismiss = (feedId) =>
    commit(feedId, { dismissed: all.filter((id) => id.startsWith(feedId)).map((id) => ({ id, whileRule: null })) });
  await dismiss('a');
  expect(await found({ oldestFirst: true })).toEqual(all.filter((id) => id.startsWith('b')));
  await dismiss('b');
  expect(await db.postings.count()).toBe(0);
});
