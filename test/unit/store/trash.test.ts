import './support.ts';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { allFeeds, getFeed, setChoices, versionsOf } from '../../../lib/store/feeds.ts';
import { getItem, setStarred } from '../../../lib/store/items.ts';
import { listItems } from '../../../lib/store/listing.ts';
import { allPublications, publish } from '../../../lib/store/publications.ts';
import { pruneIfDue } from '../../../lib/store/retention.ts';
import { deleteFeeds, deleteForGood, listTrash, restoreFromTrash } from '../../../lib/store/trash.ts';
import {
  addFeed,
  addItems,
  commit,
  DATABASE_1,
  DAY,
  db,
  dump,
  itemIds,
  itemOf,
  jobs,
  publishFeed,
  ruleOf,
  syncFromElsewhere,
} from './support.ts';

beforeEach(async () => {
  await addFeed('town');
  await addItems('town', 'bridge', 'ferry');
});

test('restoring undoes a deletion, and publishes under the same URL', async () => {
  await setStarred(['town', 'ferry'], true);
  const { name } = await publishFeed('town');
  const before = await dump();
  const entries = await deleteFeeds(['town']);
  expect(await jobs()).toMatchObject([{ kind: 'withdraw', name }]);
  expect((await listItems({ state: 'all', search: 'ferry' }, 10)).items).toEqual([]);
  expect(await listTrash()).toMatchObject([{ deletedBy: 'user', items: 2, starred: 1, urls: 1 }]);

  await restoreFromTrash(entries);
  expect(await dump()).toEqual(before);
  expect(await jobs()).toMatchObject([{ kind: 'publish', name }]);
});

test('many feeds leave and come back whole, and the rows that they share are written once', async () => {
  const ids = ['town', 'port', 'farm', 'mill'];
  for (const id of ids.slice(1)) {
    await addFeed(id);
    await addFeed(id, { name: id });
    await commit(id, { news: [itemOf('ferry')], dismissed: [{ id: 'advert', whileRule: null }] });
    await db.articles.put({ feedId: id, id: 'ferry', article: null, modelSummary: id });
  }
  await publishFeed('port');
  const shared = await publish({ remoteId: 'relay', scope: { kind: 'everything' }, feedIds: ids, format: 'rss' });
  const before = await dump();
  const written = [];
  const { put } = IDBObjectStore.prototype;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (row) {
    if (this.name === 'postings' || this.name === 'publications') written.push(row.key ?? row.name);
    return put.call(this, row);
  });
  onTestFinished(() => spy.mockRestore());
  const rewritten = () => written.splice(0).filter((key, index, all) => all.indexOf(key) < index);
  const feedsFound = async () => (await listItems({ state: 'all', search: 'ferry' }, 10)).items.map((i) => i.feedId);

  const entries = await deleteFeeds(ids.slice(1));
  expect(rewritten()).toEqual([]);
  expect(await feedsFound()).toEqual(['town']);
  expect(await allPublications()).toMatchObject([{ name: shared.name, feedIds: ['town'] }]);
  expect(await dump('articles', 'dismissals', 'versions')).toEqual({ articles: [], dismissals: [], versions: [] });

  expect(await restoreFromTrash(entries)).toEqual(ids.slice(1));
  expect(rewritten()).toEqual([]);
  expect(await dump()).toEqual(before);
  expect((await feedsFound()).sort()).toEqual(ids.toSorted());
});

test('a listing that builds on an earlier one has what came since, and not what went', async () => {
  await addFeed('port');
  const entries = await deleteFeeds(['town']);
  const earlier = await listTrash();
  await deleteFeeds(['port']);
  expect(await listTrash(earlier)).toEqual(await listTrash());
  await deleteForGood(entries);
  expect(await listTrash(earlier)).toMatchObject([{ rule: { id: 'port' } }]);
});

test('restoring merges with the same feed imported again', async () => {
  await setStarred(['town', 'ferry'], true);
  await setChoices('town', { destinationIds: ['hook'] });
  const old = await publishFeed('town');
  await db.feeds.update('town', { createdAt: 1 });
  const entries = await deleteFeeds(['town']);
  await addFeed('town', { name: 'Again' });
  await addItems('town', 'ferry', 'market');
  await setStarred(['town', 'market'], true);
  await setChoices('town', { notify: true });
  const recent = await publishFeed('town');

  await restoreFromTrash(entries);
  expect(await allFeeds()).toMatchObject([
    { rule: { name: 'Again' }, total: 3, choices: { notify: true, destinationIds: ['hook'] } },
  ]);
  expect((await listItems({ state: 'starred' }, 10)).items).toHaveLength(2);
  expect((await allPublications()).map(({ name }) => name).sort()).toEqual([old.name, recent.name].sort());
  expect(await versionsOf('town')).toMatchObject([{ rule: ruleOf('town') }]);
});

test('a restored URL shows its own pages, when the id has gone to a feed of others', async () => {
  const { name } = await publishFeed('town');
  const entries = await deleteFeeds(['town']);
  await addFeed('town');
  await addFeed('town', { url: 'https://example.org/inbox' });

  const [id] = await restoreFromTrash(entries);
  expect(await getFeed(id)).toMatchObject({ rule: { id, url: ruleOf('town').url }, total: 2 });
  expect(await allPublications()).toMatchObject([{ name, scope: { id }, feedIds: [id] }]);
  expect(await itemIds('town')).toEqual([]);
});

test('deleting the same id again keeps the first deletion', async () => {
  await setStarred(['town', 'ferry'], true);
  await deleteFeeds(['town']);
  await addFeed('town');
  await deleteFeeds(['town']);
  expect((await listTrash()).map(({ starred }) => starred).sort()).toEqual([0, 1]);
});

test('a URL of several feeds takes back a restored feed, but not a new one with its id', async () => {
  await publish({ remoteId: 'relay', scope: { kind: 'everything' }, feedIds: ['town'], format: 'rss' });
  await restoreFromTrash(await deleteFeeds(['town']));
  expect(await allPublications()).toMatchObject([{ feedIds: ['town'] }]);
  await deleteFeeds(['town']);
  await addFeed('town', { url: 'https://example.org/inbox' });
  expect(await allPublications()).toMatchObject([{ feedIds: [] }]);
});

test('restoring does not take a URL back from the device that took it over', async () => {
  await db.publications.update((await publishFeed('town')).name, { role: 'replaced' });
  await restoreFromTrash(await deleteFeeds(['town']));
  expect(await allPublications()).toMatchObject([{ role: 'replaced' }]);
});

test('a deleted feed expires after 30 days, unless it has a starred item or a URL', async () => {
  await setStarred(['town', 'ferry'], true);
  for (const id of ['published', 'plain']) await addFeed(id);
  await publishFeed('published');
  await deleteFeeds(['town', 'published', 'plain']);
  const kept = async (days) => {
    await pruneIfDue(Date.now() + days * DAY);
    return (await listTrash()).map(({ rule }) => rule.id).sort();
  };
  expect(await kept(29)).toEqual(['plain', 'published', 'town']);
  expect(await kept(31)).toEqual(['published', 'town']);
});

test('deleting for good can be undone', async () => {
  const entries = await deleteFeeds(['town']);
  const undo = await deleteForGood(entries);
  expect(await listTrash()).toEqual([]);
  await undo();
  await restoreFromTrash(entries);
  expect(await itemIds('town')).toEqual(['bridge', 'ferry']);
});

test('a deletion on another device says so, and its Undo there brings stars and URLs back here', async () => {
  await setStarred(['town', 'ferry'], true);
  const { name } = await publishFeed('town');
  await syncFromElsewhere(() => []);
  expect(await listTrash()).toMatchObject([{ deletedBy: 'sync' }]);

  await syncFromElsewhere(() => [ruleOf('town')]);
  expect(await getItem(['town', 'ferry'])).toMatchObject({ starred: 1 });
  expect(await allPublications()).toMatchObject([{ name }]);
  expect(await listTrash()).toEqual([]);
});

test('another device cannot publish again what the user deleted here', async () => {
  await publishFeed('town');
  await deleteFeeds(['town']);
  await syncFromElsewhere(() => [ruleOf('town')]);
  expect(await allPublications()).toEqual([]);
  expect(await listTrash()).toMatchObject([{ urls: 1 }]);
});

test('a restored feed outlasts the synced deletion that removed it', async () => {
  await syncFromElsewhere(() => []);
  await restoreFromTrash((await listTrash()).map(({ id }) => id));
  await syncFromElsewhere((rules) => rules);
  expect(await itemIds('town')).toEqual(['bridge', 'ferry']);
});

test('an entry as the first release stored it is listed and restored', async () => {
  const { stores } = DATABASE_1;
  const [feed] = stores.feeds.rows;
  const rows = Object.fromEntries(
    ['items', 'articles', 'dismissals', 'runs', 'versions'].map((name) => [name, stores[name].rows]),
  );
  await db.trash.add({ id: feed.id, deletedAt: 1, feed, rows, publications: [] });
  expect(await listTrash()).toMatchObject([{ id: feed.id, items: 3 }]);
  await restoreFromTrash([feed.id]);
  expect(await getFeed(feed.id)).toEqual(feed);
});
