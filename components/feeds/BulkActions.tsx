import { Bell, FolderInput, Pause, Play, RefreshCw, Trash2 } from 'lucide-react';
import { type FormEvent, type ReactNode, useId, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestRefresh, setPaused } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { FeedChoices } from '../alerts/FeedChoices.tsx';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { moveFeeds, removeFeeds } from './actions.ts';
import type { Selection } from './useSelection.ts';

export function BulkActions({
  selection,
  categories,
}: {
  selection: Selection<Feed>;
  categories: string[];
}): ReactNode {
  const listId = useId();
  const [isChoosingAlerts, setIsChoosingAlerts] = useState(false);
  const { chosen } = selection;
  const ids = chosen.map(({ id }) => id);

  function move(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const category = String(new FormData(event.currentTarget).get('category')).trim();
    void act(() => moveFeeds(chosen, category));
  }

  function remove(): void {
    // A second click would find nothing to delete, and take the place of this one's Undo.
    selection.choose(ids, false);
    void act(() => removeFeeds(chosen));
  }

  return (
    <>
      <div className="feed-actions">
        <IconButton label={t('bulk.refresh')} icon={RefreshCw} onClick={() => act(() => requestRefresh(ids))} />
        <IconButton label={t('bulk.pause')} icon={Pause} onClick={() => act(() => setPaused(ids, true))} />
        <IconButton label={t('bulk.resume')} icon={Play} onClick={() => act(() => setPaused(ids, false))} />
        <IconButton label={t('bulk.alerts')} icon={Bell} onClick={() => setIsChoosingAlerts(true)} />
        <IconButton label={t('bulk.delete')} icon={Trash2} onClick={remove} />
      </div>
      <form className="row" onSubmit={move}>
        <input
          name="category"
          size={12}
          list={listId}
          autoComplete="off"
          aria-label={t('editor.category')}
          placeholder={t('editor.category')}
        />
        <datalist id={listId}>
          {categories.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <Button type="submit" icon={FolderInput}>
          {t('bulk.move')}
        </Button>
      </form>
      {isChoosingAlerts && <FeedChoices feeds={chosen} onClose={() => setIsChoosingAlerts(false)} />}
    </>
  );
}
