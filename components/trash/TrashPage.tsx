import './trash.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { ArchiveRestore, SearchX, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { listTrash, TRASH_DAYS, type TrashSummary } from '../../lib/store/trash.ts';
import { ListSearch } from '../feeds/ListFilters.tsx';
import { SelectableList } from '../feeds/SelectableList.tsx';
import { SelectionBar } from '../feeds/SelectionBar.tsx';
import { useSelection } from '../feeds/useSelection.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { compareText, searchIn } from '../ui/feed-lists.ts';
import { useTick } from '../ui/time.tsx';
import { removeForGood, restore } from './actions.ts';
import { TrashRow } from './TrashRow.tsx';

function DeletedFeeds({ entries }: { entries: TrashSummary[] }): ReactNode {
  const toolbar = useRef<HTMLDivElement>(null);
  const [search, setSearch] = useState('');
  const selection = useSelection(
    searchIn(entries, search, (entry) => entry).toSorted(
      (a, b) => b.deletedAt - a.deletedAt || compareText(a.name, b.name),
    ),
  );

  function find(text: string): void {
    setSearch(text);
    scrollTo(0, 0);
  }

  function applyToChosen(action: (chosen: TrashSummary[]) => Promise<void>): void {
    selection.clear();
    void act(() => action(selection.chosen));
  }

  const actions = (
    <>
      <Button icon={ArchiveRestore} onClick={() => applyToChosen(restore)}>
        {t('trash.restoreChosen')}
      </Button>
      <Button icon={Trash2} onClick={() => applyToChosen(removeForGood)}>
        {t('trash.deleteChosen')}
      </Button>
    </>
  );
  return (
    <>
      {(entries.length > 1 || search) && (
        <div ref={toolbar} className="feed-toolbar stack">
          <div className="feed-filters row">
            <ListSearch label={t('trash.search')} value={search} onChange={find} />
          </div>
          <SelectionBar selection={selection} actions={actions} />
        </div>
      )}
      {selection.listed.length > 0 ? (
        <SelectableList
          label={t('nav.deleted')}
          selection={selection}
          toolbar={toolbar}
          nameOf={({ name }) => name}
          classOf={() => 'trashed'}
        >
          {(entry) => <TrashRow entry={entry} />}
        </SelectableList>
      ) : (
        <EmptyState icon={SearchX} title={t('feedList.noMatch')}>
          <Button onClick={() => find('')}>{t('trash.showAll')}</Button>
        </EmptyState>
      )}
    </>
  );
}

export function TrashPage(): ReactNode {
  useTick();
  const known = useRef<TrashSummary[]>([]);
  const entries = useLiveQuery(async () => {
    known.current = await listTrash(known.current);
    return known.current;
  });
  if (!entries) return null;
  const about = t('trash.about', { days: TRASH_DAYS });
  return (
    <div className="page feeds-page stack">
      <h1>{t('nav.deleted')}</h1>
      {entries.length === 0 ? (
        <EmptyState icon={Trash2} title={t('trash.none')}>
          <p>{about}</p>
        </EmptyState>
      ) : (
        <>
          <p className="soft">{about}</p>
          <DeletedFeeds entries={entries} />
        </>
      )}
    </div>
  );
}
