import { closeIdleOffscreen } from '../browser/offscreen.ts';
import { closeStrayTabs } from '../browser/render/tab.ts';
import { setAlarm, whileAwake } from '../browser/worker.ts';
import { remedyOf } from '../failure/codes.ts';
import { feedsNeedingAttention, nextWork, requestRefresh } from '../store/feeds.ts';
import { dropOldIcons } from '../store/icon-cache.ts';
import { dropStalePages } from '../store/page-cache.ts';
import { reopenIfFailed } from '../store/recovery.ts';
import { pruneIfDue } from '../store/retention.ts';
import { updateBadge } from './badge.ts';
import { tidyUpOnce } from './environment.ts';
import { fetchQueuedIcons } from './icons.ts';
import { outbox } from './outbox.ts';
import { reportStorageFailure, runDueFeeds } from './runs.ts';

let wakesUnderWay = 0;

async function doDueWork(): Promise<void> {
  await reopenIfFailed().catch(reportStorageFailure);
  const tidying = [
    pruneIfDue(Date.now()),
    dropStalePages(Date.now()),
    dropOldIcons(Date.now()),
    closeStrayTabs(),
    tidyUpOnce(),
  ];
  // Tidying may fail, as on a full disk, and the rest must go on.
  await Promise.all([runDueFeeds(), outbox.drain(), Promise.allSettled(tidying)]);
  // Each can leave work for the other: a run has files to publish, and a sync has rules to run.
  await outbox.drain();
  await runDueFeeds();
  await outbox.drain();
  updateBadge();
  await fetchQueuedIcons();
}

async function rest(): Promise<void> {
  const next = await nextWork();
  // A wake that began meanwhile has set its own alarm.
  if (wakesUnderWay === 0) await Promise.all([setAlarm(next), closeIdleOffscreen()]);
}

/** Does whatever the database says is due, then sets the alarm for what is due next. Safe to call at any time. */
export function wake(): void {
  wakesUnderWay++;
  updateBadge();
  void whileAwake(doDueWork).finally(async () => {
    if (--wakesUnderWay === 0) await rest();
  });
}

export async function retryFeedsLackingPermission(): Promise<void> {
  const lacking = (await feedsNeedingAttention()).filter(
    ({ paused, state: { health } }) => !paused && health.state === 'attention' && remedyOf(health) === 'allow-site',
  );
  await requestRefresh(lacking.map((feed) => feed.id));
  wake();
}
