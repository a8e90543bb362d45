import '../store/support.ts';
import { expect, test } from 'vitest';
import { approve, needsReview, setDeclined, siteReviews } from '../../../lib/store/approvals.ts';
import {
  allFeeds,
  approvedRules,
  getFeed,
  relabelFeeds,
  requestRefresh,
  saveRule,
  saveRules,
  setPaused,
} from '../../../lib/store/feeds.ts';
import { pruneIfDue, saveRetention } from '../../../lib/store/retention.ts';
import { allSecretHeaders } from '../../../lib/store/secret-headers.ts';
import { getSetting } from '../../../lib/store/settings.ts';
import { allSites } from '../../../lib/store/sites.ts';
import { deleteFeeds, deleteForGood } from '../../../lib/store/trash.ts';
import { addFeed, backUp, dump, ruleOf } from '../store/support.ts';
import { Device, memoryFiles } from '../sync/devices.ts';
import { approveAt, LEAKING_ARTICLES, LEAKING_FIELD, reviewsAt, ruleAt, syncWith, textIn } from './support.ts';

const TOWN = ruleOf('town');
const INBOX = 'https://example.org/inbox';

/** The database and another device, both with one rule. `settle` syncs until they have seen each other's edits. */
async function withLaptop() {
  const files = memoryFiles();
  const laptop = new Device('laptop', files);
  async function settle() {
    for (const _ of [1, 2]) {
      await syncWith(files);
      await laptop.sync();
    }
  }
  await addFeed('town');
  await settle();
  return { laptop, files, settle };
}

test('a new rule does not run or leave the device until it is approved, whatever is done to it', async () => {
  const { laptop, settle } = await withLaptop();
  laptop.rules.push(ruleOf('jobs'));
  await settle();
  await relabelFeeds([['jobs', { category: 'Work' }]]);
  await setPaused(['jobs'], false);
  await requestRefresh(['jobs']);
  await settle();
  expect(await getFeed('jobs')).toMatchObject({ awaitsApproval: true, dueAt: null });
  expect(approvedRules(await allFeeds())).toEqual([TOWN]);
  expect(laptop.rules).toEqual([ruleOf('jobs'), TOWN]);

  await approveAt('jobs');
  await settle();
  expect(await getFeed('jobs')).toMatchObject({ awaitsApproval: false, dueAt: expect.any(Number) });
  expect(laptop.rules[0].category).toBe('Work');
});

test('declining a new rule deletes it nowhere', async () => {
  const { laptop, settle } = await withLaptop();
  laptop.rules.push(ruleOf('jobs'));
  await settle();
  await setDeclined(await reviewsAt('jobs'), true);
  await settle();
  expect([needsReview(await getFeed('jobs')), laptop.rules.length]).toEqual([false, 2]);
});

test.each([
  [{ items: 'li', exclude: [{ contains: 'advert' }], schedule: { minutes: 5 } }, false],
  [{ url: INBOX }, true],
  [{ request: { method: 'POST' } }, true],
  [{ pages: { url: '/inbox/{page}' } }, true],
  [{ render: { press: 'button' } }, true],
  [{ render: { steps: [{ click: 'button' }] } }, true],
  [{ fields: { title: 'h2', link: LEAKING_FIELD } }, true],
])("another device's change %j waits: %s", async (change, waits) => {
  const { laptop, settle } = await withLaptop();
  laptop.edit(change, 'town');
  await settle();
  expect(await ruleAt('town')).toEqual(waits ? TOWN : { ...TOWN, ...change });
  await approveAt('town');
  await settle();
  expect([await ruleAt('town'), ...laptop.rules]).toEqual(Array(2).fill({ ...TOWN, ...change }));
});

test('an edit beside a declined change neither approves it here nor undoes it there', async () => {
  const { laptop, files, settle } = await withLaptop();
  laptop.edit({ url: INBOX }, 'town');
  await settle();
  await setDeclined(await reviewsAt('town'), true);
  await saveRule({ ...TOWN, name: 'Mine' });
  await settle();
  expect(await ruleAt('town')).toEqual({ ...TOWN, name: 'Mine' });
  expect(laptop.rules).toEqual([{ ...TOWN, name: 'Mine', url: INBOX }]);
  expect(await reviewsAt('town')).toMatchObject([{ kind: 'device', isDeclined: true }]);

  await approveAt('town');
  await settle();
  const { writes } = files;
  await settle();
  expect([[await ruleAt('town')], await reviewsAt('town'), files.writes]).toEqual([laptop.rules, [], writes]);
});

test("another device's article rules wait where they build an address", async () => {
  const { laptop, settle } = await withLaptop();
  const plain = { 'example.org': { articles: [{ before: { remove: 'aside' } }] } };
  laptop.sites = plain;
  await settle();
  laptop.sites = { 'example.org': { articles: LEAKING_ARTICLES } };
  await settle();
  expect(await allSites()).toEqual(plain);
  await approve(await siteReviews());
  await settle();
  expect([await allSites(), await siteReviews()]).toEqual([laptop.sites, []]);
  expect(laptop.sites['example.org'].articles).toEqual(LEAKING_ARTICLES);
});

test('imported secret headers are in one device setting, and in no other row, sync file or backup', async () => {
  const files = memoryFiles();
  const headers = { 'PRIVATE-TOKEN': 'hunter1', 'Api-Key': 'hunter2', accept: 'a/b' };
  await saveRules([{ ...TOWN, request: { headers } }], { 'example.org': { headers: { 'X-Access-Token': 'hunter3' } } });
  await syncWith(files);
  const { settings, ...tables } = await dump();
  const rest = [tables, settings.filter(({ key }) => key !== 'secretHeaders'), await backUp(), textIn(files)];
  expect(JSON.stringify(rest)).not.toContain('hunter');
  expect((await ruleAt('town')).request).toEqual({ headers: { accept: 'a/b' } });
  expect((await allSecretHeaders()).map(({ value, ruleId }) => [value, ruleId])).toEqual([
    ['hunter1', 'town'],
    ['hunter2', 'town'],
    ['hunter3', undefined],
  ]);
});

test("a feed's secret header is kept while the feed can be restored, and no longer", async () => {
  async function countAfterPruning() {
    await saveRetention(await getSetting('retention'));
    await pruneIfDue(Date.now());
    return (await allSecretHeaders()).length;
  }
  await addFeed('town', { request: { headers: { 'Api-Key': 'hunter2' } } });
  expect(await countAfterPruning()).toBe(1);
  const entries = await deleteFeeds(['town']);
  expect(await countAfterPruning()).toBe(1);
  await deleteForGood(entries);
  expect(await countAfterPruning()).toBe(0);
});
