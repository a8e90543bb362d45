import { t } from '../../lib/browser/i18n.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { relabelFeeds } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { deleteFeeds, restoreFromTrash, trashedFeedId } from '../../lib/store/trash.ts';
import { offerUndo } from '../ui/act.ts';
import { allowSite } from '../ui/allow-site.ts';
import { showToast } from '../ui/toast.tsx';
import { batchesOf, type Sized } from './batches.ts';

/** Work that is done sooner needs no message, which would only flicker. */
const PROGRESS_AFTER_MS = 300;

export async function pickAgain({ id, rule }: Feed): Promise<void> {
  const url = homeUrl(rule);
  await allowSite(url);
  await startPickerMessage.send({ url, editing: id });
}

/** Thousands of items take a while to move into the trash or back, so that job reports progress and can be stopped. */
async function inBatches(
  feeds: Sized[],
  doing: 'deleting' | 'restoring',
  work: (ids: string[]) => Promise<string[]>,
): Promise<string[]> {
  const results: string[] = [];
  const batches = batchesOf(feeds);
  const stopping = new AbortController();
  const stop = { label: t('bulk.stop'), run: () => stopping.abort() };
  for (const ids of batches) {
    if (stopping.signal.aborted) break;
    const [done, count] = [results.length, feeds.length];
    const message = done > 0 ? t(`bulk.${doing}Progress`, { done, count }) : t(`bulk.${doing}`, count);
    const toast = { message, progress: done / count, action: ids === batches.at(-1) ? undefined : stop };
    const timer = setTimeout(showToast, done > 0 ? 0 : PROGRESS_AFTER_MS, toast);
    results.push(...(await work(ids).finally(() => clearTimeout(timer))));
  }
  showToast(null);
  return results;
}

/** Returns the ids that the feeds now have. */
export const restoreFeeds = (entries: Sized[]): Promise<string[]> => inBatches(entries, 'restoring', restoreFromTrash);

export async function removeFeeds(feeds: Feed[]): Promise<void> {
  const sized = feeds.map(({ id, total }) => ({ id, items: total }));
  const entryIds = await inBatches(sized, 'deleting', deleteFeeds);
  const sizes = new Map(sized.map(({ id, items }) => [id, items]));
  const entries = entryIds.map((id) => ({ id, items: sizes.get(trashedFeedId(id)) ?? 0 }));
  const message =
    feeds.length === 1 ? t('feeds.deleted', { name: feeds.map(feedName).join() }) : t('bulk.deleted', entries.length);
  offerUndo(message, () => restoreFeeds(entries));
}

/** An empty name takes them out of their categories. */
export async function moveFeeds(feeds: Feed[], category: string): Promise<void> {
  await relabelFeeds(feeds.map(({ id }) => [id, { category: category || undefined }]));
  offerUndo(t('bulk.moved', feeds.length), () =>
    relabelFeeds(feeds.map(({ id, rule }) => [id, { category: rule.category }])),
  );
}
