import { Dexie } from 'dexie';
import type { Audience, Plan, Snapshot } from '../run/plan.ts';
import type { FeedStore } from '../run/refresh.ts';
import type { RunLog, RunResult } from '../run/types.ts';
import { atomically, db } from './database.ts';
import { keepVersion } from './feeds.ts';
import { type ItemKey, itemsById, itemsOf, writeItems } from './items.ts';
import { enqueue } from './outbox.ts';
import { publicationsWith } from './publications.ts';
import type { Feed, StoredItem } from './records.ts';
import { tallyNews } from './runs.ts';
import { ITEM_TABLES, RULE_TABLES } from './scopes.ts';
import { getSetting } from './settings.ts';

const RUNS_KEPT = 50;

async function audienceOf({ id, choices }: Feed): Promise<Audience> {
  return {
    destinations: (await db.destinations.bulkGet(choices.destinationIds)).flatMap((stored) => stored ?? []),
    hashtags: choices.hashtags,
    publications: await publicationsWith(id),
    desktop: { wantsAll: choices.notify, keywords: await getSetting('alertKeywords') },
    isSynced: (await getSetting('syncThrough')) !== null,
  };
}

async function snapshotOf(feed: Feed, { news }: RunResult): Promise<Snapshot> {
  const stored = await db.articles.bulkGet(news.map(({ id }) => [feed.id, id]));
  const articles = new Map(stored.flatMap((row) => (row?.article ? [[row.id, row.article.html]] : [])));
  const changed = news.flatMap(({ id, update }) => (update ? id : []));
  return { feed, audience: await audienceOf(feed), articles, items: await itemsById(feed.id, changed) };
}

async function storeItems(feedId: string, plan: Plan): Promise<void> {
  const { news, corrected, superseded, read, dismissed, articles } = plan;
  // Read afresh: the user may have marked items while the run was under way.
  const stored = await itemsById(
    feedId,
    [...news, ...corrected].map(({ id }) => id),
  );
  const written = [...news, ...corrected.filter(({ id }) => stored.has(id))].map((item): StoredItem => {
    const current = stored.get(item.id);
    const { unread = read.has(item.id) ? 0 : 1, starred, thumb, keptUnread } = current ?? {};
    const isNewsAgain = item.update?.at !== current?.update?.at;
    return { ...item, feedId, unread: isNewsAgain ? 1 : unread, starred, thumb, keptUnread };
  });
  // A star stays with the item, which goes on changing.
  for (const entry of superseded) {
    const unread = stored.get(entry.changeOf ?? '')?.unread ?? 1;
    written.push({ ...entry, feedId, unread, starred: undefined, thumb: undefined });
  }
  await db.articles.bulkPut(articles.map((fetched) => ({ ...fetched, feedId })));
  await writeItems(
    written,
    dismissed.map(({ id }): ItemKey => [feedId, id]),
  );
  await db.dismissals.bulkPut(dismissed.map((dismissal) => ({ ...dismissal, feedId })));
}

async function logRun(feed: Feed, log: RunLog): Promise<void> {
  // A day offline would push every real run out of the log.
  if (log.outcome === 'offline' && feed.lastRun?.outcome === 'offline') return;
  await db.runs.add({ ...log, feedId: feed.id });
  await db.runs.bulkDelete((await db.runs.where({ feedId: feed.id }).primaryKeys()).slice(0, -RUNS_KEPT));
}

async function storePlan(feed: Feed, plan: Plan): Promise<void> {
  const { log, dueAt, news, corrected, dismissed, jobs, cancelled } = plan;
  await db.feeds.put({ ...feed, ...plan.feed, lastRun: log, dueAt: feed.paused ? null : dueAt });
  await logRun(feed, log);
  if (plan.feed.revision !== feed.revision) await keepVersion(feed);
  if (news.length + corrected.length + dismissed.length > 0) await storeItems(feed.id, plan);
  if (log.added > 0) await tallyNews(log.added);
  await db.outbox.bulkDelete(cancelled);
  await enqueue(jobs);
}

/** A feed's part of the database, as a run uses it. */
export function feedStoreOf(feedId: string): FeedStore {
  return {
    itemsAmong: (ids) => itemsById(feedId, ids),
    dismissedAmong: async (ids) =>
      (await db.dismissals.bulkGet(ids.map((id) => [feedId, id]))).flatMap((found) => found ?? []),
    newest: (limit) =>
      itemsOf(feedId)
        .reverse()
        .filter(({ changeOf }) => !changeOf)
        .limit(limit)
        .toArray(),
    pending: (limit) =>
      db.items.where('[feedId+pending]').between([feedId, 0], [feedId, Dexie.maxKey]).limit(limit).toArray(),
    commit: (result, makePlan) =>
      atomically([...ITEM_TABLES, ...RULE_TABLES, 'destinations', 'dismissals', 'runs', 'tallies'], async () => {
        const feed = await db.feeds.get(feedId);
        const plan = feed && makePlan(await snapshotOf(feed, result));
        if (feed && plan) await storePlan(feed, plan);
      }),
  };
}
