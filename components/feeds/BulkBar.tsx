import { FolderInput, Pause, Play, RefreshCw, Trash2, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useId } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestRefresh, setPaused } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { moveFeeds, removeFeeds } from './actions.ts';

interface BulkBarProps {
  /** The feeds that the search and filters leave. Only those can be chosen. */
  listed: Feed[];
  chosen: Feed[];
  categories: string[];
  onChoose(ids: string[]): void;
  /** Shown while nothing is chosen. */
  children: ReactNode;
}

export function BulkBar({ listed, chosen, categories, onChoose, children }: BulkBarProps): ReactNode {
  const listId = useId();
  const ids = chosen.map(({ id }) => id);

  function move(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const category = String(new FormData(event.currentTarget).get('category')).trim();
    void act(() => moveFeeds(chosen, category));
  }

  return (
    <div className="bulk-bar row wrap">
      <Checkbox
        label={chosen.length > 0 ? t('bulk.chosen', chosen.length) : t('bulk.all')}
        checked={chosen.length > 0 && chosen.length === listed.length}
        isMixed={chosen.length > 0 && chosen.length < listed.length}
        onChange={(checked) => onChoose(checked ? listed.map(({ id }) => id) : [])}
      />
      {chosen.length === 0 && children}
      {chosen.length > 0 && (
        <>
          <div className="feed-actions">
            <IconButton label={t('bulk.none')} icon={X} onClick={() => onChoose([])} />
            <IconButton label={t('bulk.refresh')} icon={RefreshCw} onClick={() => act(() => requestRefresh(ids))} />
            <IconButton label={t('bulk.pause')} icon={Pause} onClick={() => act(() => setPaused(ids, true))} />
            <IconButton label={t('bulk.resume')} icon={Play} onClick={() => act(() => setPaused(ids, false))} />
            <IconButton label={t('bulk.delete')} icon={Trash2} onClick={() => act(() => removeFeeds(chosen))} />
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
        </>
      )}
    </div>
  );
}
