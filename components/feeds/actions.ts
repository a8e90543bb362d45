import { t } from '../../lib/browser/i18n.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { relabelFeeds } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { deleteFeeds, restoreFromTrash } from '../../lib/store/trash.ts';
import { offerUndo } from '../ui/act.ts';
import { allowSite } from '../ui/allow-site.ts';

export async function pickAgain({ id, rule }: Feed): Promise<void> {
  const url = homeUrl(rule);
  await allowSite(url);
  await startPickerMessage.send({ url, editing: id });
}

export async function removeFeeds(feeds: Feed[]): Promise<void> {
  const entryIds = await deleteFeeds(feeds.map(({ id }) => id));
  const message =
    feeds.length === 1 ? t('feeds.deleted', { name: feeds.map(feedName).join() }) : t('bulk.deleted', feeds.length);
  offerUndo(message, () => restoreFromTrash(entryIds));
}

/** An empty name takes them out of their categories. */
export async function moveFeeds(feeds: Feed[], category: string): Promise<void> {
  await relabelFeeds(feeds.map(({ id }) => [id, { category: category || undefined }]));
  offerUndo(t('bulk.moved', feeds.length), () =>
    relabelFeeds(feeds.map(({ id, rule }) => [id, { category: rule.category }])),
  );
}
