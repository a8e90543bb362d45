// Random histories of all that writes items, feeds and URLs, checked after each step against what the user kept.
import './support.ts';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { allFeeds, getFeed, saveRule } from '../../../lib/store/feeds.ts';
import { setStarred, setUnread } from '../../../lib/store/items.ts';
import { allPublications } from '../../../lib/store/publications.ts';
import { pruneIfDue, saveRetention } from '../../../lib/store/retention.ts';
import { setSetting } from '../../../lib/store/settings.ts';
import { deleteFeeds, listTrash, restoreFromTrash } from '../../../lib/store/trash.ts';
import {
  backUp,
  commit,
  DAY,
  db,
  emptyDatabase,
  itemOf,
  jobs,
  publishFeed,
  restore,
  ruleOf,
  syncFromElsewhere,
} from './support.ts';

const IDS = ['a', 'b'];
const pick = (list, n) => list[n % list.length];

/** Runs `change` on the nth of `list`, if that has any. */
const onOne = (list, change) => async (model, n) => {
  const chosen = pick(await list(model), n);
  if (chosen) await change(chosen, model, n);
};
const allItems = () => db.items.toArray();
const trashed = () => listTrash();
const liveStars = async () => (await allItems()).filter(({ starred }) => starred).map(({ link }) => link);

/** The same id comes back now with the same page, now with another. */
const ruleFor = (n) => ruleOf(pick(IDS, n), n % 3 === 0 ? { url: 'https://example.org/inbox' } : {});

const STEPS = {
  async import(_, n) {
    if (!(await getFeed(ruleFor(n).id))) await saveRule(ruleFor(n));
  },
  edit: onOne(allFeeds, ({ rule }, _, n) => saveRule({ ...rule, name: `Name ${n}` })),
  run: onOne(allFeeds, async ({ id, rule }, model, n) => {
    // A link names its page and its item, so it identifies an item whichever feed holds it.
    const news = [n % 5, 5 + model.runs++].map((each) =>
      itemOf(`${each}`, { link: `${rule.url}#${each}`, firstSeenAt: Date.now() - (n + each) * DAY }),
    );
    await commit(id, { news });
    await db.outbox.clear();
  }),
  star: onOne(allItems, async ({ feedId, id, link }, model) => {
    await setStarred([feedId, id], true);
    model.stars.add(link);
  }),
  unstar: onOne(allItems, async ({ feedId, id, link }, model) => {
    await setStarred([feedId, id], false);
    model.stars.delete(link);
  }),
  unstarAll: async (model) => {
    for (const { feedId, id, link } of await allItems()) {
      await setStarred([feedId, id], false);
      model.stars.delete(link);
    }
  },
  read: onOne(allItems, ({ feedId, id }) => setUnread([[feedId, id]], false)),
  filter: onOne(allFeeds, async ({ id: feedId }) => {
    const own = (await allItems()).filter((item) => item.feedId === feedId);
    await commit(feedId, { dismissed: own.map(({ id }) => ({ id, whileRule: 'a rule' })) });
  }),
  publish: onOne(allFeeds, async ({ id, rule }, model) => model.urls.set((await publishFeed(id)).name, rule.url)),
  delete: onOne(allFeeds, ({ id }) => deleteFeeds([id])),
  undo: onOne(trashed, ({ id }) => restoreFromTrash([id])),
  backUp: async (model) => model.backups.push({ backup: await backUp(), stars: await liveStars() }),
  restore: onOne(
    ({ backups }) => backups,
    async ({ backup, stars }, model) => {
      await restore(backup);
      // Also the stars that were taken off since, and those of items that have gone since.
      expect(await liveStars()).toEqual(expect.arrayContaining(stars));
      for (const link of stars) model.stars.add(link);
    },
  ),
  syncDeletion: (_, n) => syncFromElsewhere((rules) => rules.filter((rule) => rule !== pick(rules, n))),
  syncReturn: onOne(trashed, ({ rule }) =>
    syncFromElsewhere((rules) => (rules.some(({ id }) => id === rule.id) ? rules : [...rules, rule])),
  ),
  async retention(_, n) {
    await saveRetention({ days: 1, perFeed: 1, includesUnread: n % 2 === 0 });
    await pruneIfDue(Date.now() + 400 * DAY);
  },
};

/** Only these may move something into the trash. */
const DELETIONS = ['delete', 'syncDeletion'];

async function holdings() {
  const [items, publications, trash] = [await allItems(), await allPublications(), await db.trash.toArray()];
  const kept = (ownItems, ownPublications) => [
    ...ownItems.filter(({ starred }) => starred).map(({ link }) => link),
    ...ownPublications.map(({ name }) => name),
  ];
  return {
    live: kept(items, publications),
    trashed: trash.flatMap((entry) => kept(entry.rows.items, entry.publications)),
  };
}

async function check(model, step, before) {
  const after = await holdings();
  const wanted = [...model.stars, ...model.urls.keys()];
  expect([...after.live, ...after.trashed]).toEqual(expect.arrayContaining(wanted));
  if (!DELETIONS.includes(step))
    expect(after.live).toEqual(expect.arrayContaining(wanted.filter((each) => before.live.includes(each))));

  for (const { name, scope } of await allPublications())
    expect((await getFeed(scope.id)).rule.url).toBe(model.urls.get(name));
  const items = await allItems();
  for (const { id, rule, total, unread } of await allFeeds()) {
    const own = items.filter(({ feedId }) => feedId === id);
    expect([total, unread]).toEqual([own.length, own.filter((item) => item.unread).length]);
    expect(own.filter(({ link }) => !link.startsWith(`${rule.url}#`))).toEqual([]);
  }
  expect(await db.indexed.count()).toBe(items.length);
  expect((await jobs()).filter(({ kind }) => !['publish', 'withdraw'].includes(kind))).toEqual([]);
  return after;
}

test('no history loses a starred item or a feed URL, points a URL at other pages, or announces an item again', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(59));
  // A URL and a star each keep a deleted feed from expiring, so either must also occur alone.
  const opening = fc
    .subarray(['star', 'publish'], { minLength: 1 })
    .map((kept) => ['import', 'run', ...kept, 'backUp'].map((name) => [name, 1]));
  await fc.assert(
    fc.asyncProperty(opening, fc.array(step, { maxLength: 40, size: 'max' }), async (first, steps) => {
      await emptyDatabase();
      await setSetting('alertKeywords', ['notice']);
      const model = { stars: new Set(), urls: new Map(), backups: [], runs: 0 };
      let held = await holdings();
      for (const [name, n] of [...first, ...steps]) {
        await STEPS[name](model, n);
        held = await check(model, name, held);
      }
    }),
    { seed: 12, numRuns: 100 },
  );
});
