import { t } from '../../lib/browser/i18n.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { relabelFeeds } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { deleteFeeds, restoreFromTrash } from '../../lib/store/trash.ts';
import { offerUndo } from '../ui/act.ts';
import { allowSite } from '../ui/allow-site.ts';
import { showToast } from '../ui/toast.tsx';

const BATCH_SIZE = 25;

export async function pickAgain({ id, rule }: Feed): Promise<void> {
  const url = homeUrl(rule);
  await allowSite(url);
  await startPickerMessage.send({ url, editing: id });
}

/** Hundreds of feeds take a while to move into the trash or back, so that job reports progress and can be stopped. */
async function inBatches(
  ids: string[],
  doing: 'bulk.deleting' | 'bulk.restoring',
  work: (ids: string[]) => Promise<string[]>,
): Promise<string[]> {
  const results: string[] = [];
  const stopping = new AbortController();
  const action = { label: t('bulk.stop'), run: () => stopping.abort() };
  const isLong = ids.length > BATCH_SIZE;
  for (let done = 0; done < ids.length && !stopping.signal.aborted; done += BATCH_SIZE) {
    if (isLong) showToast({ message: t(doing, { done, count: ids.length }), action });
    results.push(...(await work(ids.slice(done, done + BATCH_SIZE))));
  }
  if (isLong) showToast(null);
  return results;
}

export async function removeFeeds(feeds: Feed[]): Promise<void> {
  const entryIds = await inBatches(
    feeds.map(({ id }) => id),
    'bulk.deleting',
    deleteFeeds,
  );
  const message =
    feeds.length === 1 ? t('feeds.deleted', { name: feeds.map(feedName).join() }) : t('bulk.deleted', entryIds.length);
  offerUndo(message, () => inBatches(entryIds, 'bulk.restoring', restoreFromTrash));
}

/** An empty name takes them out of their categories. */
export async function moveFeeds(feeds: Feed[], category: string): Promise<void> {
  await relabelFeeds(feeds.map(({ id }) => [id, { category: category || undefined }]));
  offerUndo(t('bulk.moved', feeds.length), () =>
    relabelFeeds(feeds.map(({ id, rule }) => [id, { category: rule.category }])),
  );
}
