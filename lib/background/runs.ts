import { t } from '../browser/i18n.ts';
import { notify } from '../browser/notifications.ts';
import { hasStorageFailed, setStorageFailed } from '../browser/storage-failure.ts';
import { siteOf } from '../rule/naming.ts';
import { Pool } from '../run/pool.ts';
import { refreshFeed } from '../run/refresh.ts';
import { feedStoreOf } from '../store/commit.ts';
import { dueFeeds, getFeed } from '../store/feeds.ts';
import { updateBadge } from './badge.ts';
import { environmentFor } from './environment.ts';
import { watchForIcon } from './icons.ts';
import { outbox } from './outbox.ts';

const FEEDS_AT_ONCE = 6;

export async function reportStorageFailure(error: unknown): Promise<void> {
  console.error(error);
  if (await hasStorageFailed()) return;
  await setStorageFailed(true);
  await notify('/feeds', t('health.storageTitle'), t('health.storage'));
}

const pool = new Pool(FEEDS_AT_ONCE, async (id) => {
  const feed = await getFeed(id);
  if (!feed || feed.awaitsApproval || feed.dueAt === null || feed.dueAt > Date.now()) return;
  try {
    const environment = await environmentFor(feed);
    if (feed.askedAt && feed.askedAt >= feed.dueAt) environment.client = environment.client.askedAt(feed.askedAt);
    const watch = await watchForIcon(feed.rule, environment.reader);
    const { news, log } = await refreshFeed(feed, feedStoreOf(id), { ...environment, reader: watch.reader });
    if (log.outcome !== 'failed' && log.outcome !== 'offline') watch.queueIcon();
    if (news.length > 0) await setStorageFailed(false);
  } catch (error) {
    // The run is rolled back whole and its feed stays due, so its items come once there is room.
    await reportStorageFailure(error);
  }
  updateBadge(id);
  void outbox.drain();
});

export async function runDueFeeds(): Promise<void> {
  const tasks = (await dueFeeds(Date.now())).map(({ id, rule }) => ({ key: id, lane: siteOf(rule) }));
  await outbox.gatherDuring(() => pool.drain(tasks));
}
