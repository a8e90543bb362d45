import { t } from '../../lib/browser/i18n.ts';
import { deleteForGood, type TrashSummary } from '../../lib/store/trash.ts';
import { restoreFeeds } from '../feeds/actions.ts';
import { listAddress } from '../feeds/list-view.ts';
import { offerUndo } from '../ui/act.ts';
import { showToast } from '../ui/toast.tsx';

const onlyOf = (entries: TrashSummary[]): TrashSummary | undefined => (entries.length === 1 ? entries[0] : undefined);

export async function restore(entries: TrashSummary[]): Promise<void> {
  const feedIds = await restoreFeeds(entries);
  const only = onlyOf(entries);
  showToast({
    message: only ? t('trash.restored', { name: only.name }) : t('trash.restoredSeveral', feedIds.length),
    action: { label: t('trash.show'), run: () => location.assign(listAddress({}, only && feedIds[0])) },
  });
}

export async function removeForGood(entries: TrashSummary[]): Promise<void> {
  const only = onlyOf(entries);
  offerUndo(
    only ? t('trash.deletedForGood', { name: only.name }) : t('trash.emptied', entries.length),
    await deleteForGood(entries.map(({ id }) => id)),
  );
}
