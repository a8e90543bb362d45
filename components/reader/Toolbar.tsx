import { CheckCheck, LayoutGrid, List, ListFilter, Menu, RefreshCw, Table } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestRefresh } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { IconButton } from '../ui/Button.tsx';
import { isRefreshing, unreadIn } from '../ui/feed-lists.ts';
import { SearchField } from '../ui/SearchField.tsx';
import { Filters } from './Filters.tsx';
import { markAllRead } from './markAllRead.ts';
import { useTyping } from './useTyping.ts';
import { CLOSED, feedsOf, filterOf, fixedViewOf, go, LAYOUTS, nameOf, type ReaderView } from './view.ts';

const LAYOUT_ICONS = { list: List, cards: LayoutGrid, table: Table };

interface ToolbarProps {
  view: ReaderView;
  feeds: Feed[];
  searchField: RefObject<HTMLInputElement | null>;
  sidebarId: string;
  shownAt: number | undefined;
}

/** Blurs the field, so that the list's shortcuts work again. */
function leaveOnEnter({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key === 'Enter' && !nativeEvent.isComposing) currentTarget.blur();
}

export function Toolbar({ view, feeds, searchField, sidebarId, shownAt }: ToolbarProps): ReactNode {
  const [wantsFilters, setWantsFilters] = useState<boolean>();
  const isFiltered =
    Boolean(view.from || view.to) || view.state === 'read' || (!fixedViewOf(view) && view.state !== 'all');
  const showsFilters = wantsFilters ?? isFiltered;
  const typing = useTyping(view.search, (search) => go({ ...view, search }, view.search ? 'replace' : 'assign'));
  const own = feedsOf(view, feeds);
  const active = own.filter(({ paused }) => !paused);

  return (
    <header className="reader-toolbar stack">
      <div className="row">
        <IconButton className="icon-only reader-menu" label={t('reader.menu')} icon={Menu} popoverTarget={sidebarId} />
        <h1 className="one-line grow">
          <bdi>{nameOf(view, feeds)}</bdi>
        </h1>
        <IconButton
          label={t('popup.refresh')}
          icon={RefreshCw}
          busy={active.some(isRefreshing)}
          disabled={active.length === 0}
          onClick={() => act(() => requestRefresh(active.map(({ id }) => id)))}
        />
        <IconButton
          label={t('items.markAllRead')}
          icon={CheckCheck}
          disabled={unreadIn(own) === 0}
          onClick={() => act(() => markAllRead(filterOf(view, feeds), shownAt))}
        />
      </div>
      <div className="row">
        <SearchField ref={searchField} label={t('items.search')} {...typing} onKeyDown={leaveOnEnter} />
        <IconButton
          className={`icon-only ${isFiltered ? 'is-filtered' : ''}`}
          label={t('reader.filters')}
          icon={ListFilter}
          aria-expanded={showsFilters}
          onClick={() => setWantsFilters(!showsFilters)}
        />
        {LAYOUTS.map((layout) => (
          <IconButton
            key={layout}
            label={t(`reader.layouts.${layout}`)}
            icon={LAYOUT_ICONS[layout]}
            aria-pressed={view.layout === layout}
            onClick={() => go({ ...view, ...CLOSED, layout, column: '', direction: 'ascending' })}
          />
        ))}
      </div>
      {showsFilters && <Filters view={view} />}
    </header>
  );
}
