import './reader.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { Keyboard } from 'lucide-react';
import { type MouseEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { openTab } from '../../lib/browser/tabs.ts';
import { getItem, type StoredItem } from '../../lib/store/items.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Logo } from '../ui/Logo.tsx';
import { useTick } from '../ui/time.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { ArticlePane } from './ArticlePane.tsx';
import { focusRow, openItem } from './ItemLink.tsx';
import { linkOf, toggleStar, toggleUnread } from './ItemParts.tsx';
import { ItemsPane } from './ItemsPane.tsx';
import { ShortcutsDialog, useShortcuts } from './Shortcuts.tsx';
import { Sidebar } from './Sidebar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useEntries } from './useEntries.ts';
import { addressOf, CLOSED, go, isOpen, parseView, type ReaderView, withItem } from './view.ts';

/** Read from the address itself, which is ahead of the screen when keys come in quick succession. */
const viewNow = (): ReaderView => parseView(new URLSearchParams(location.hash.split('?')[1]));

async function withOpenItem(use: (item: StoredItem) => unknown): Promise<void> {
  const { source, item: id } = viewNow();
  const item = await getItem([source, id]);
  if (item) use(item);
}

/** When the article closes, the focus returns to its row. */
function useFocusReturn(view: ReaderView, item: StoredItem | undefined): void {
  const row = item && view.item ? addressOf(withItem(view, item)) : null;
  useEffect(() => {
    if (!row) return;
    return () => {
      if (!viewNow().item) focusRow(row);
    };
  }, [row]);
}

function Panes({ view, all, sections }: { view: ReaderView; all: Feed[]; sections: ReactNode }): ReactNode {
  const feeds = useMemo(() => new Map(all.map((feed) => [feed.id, feed])), [all]);
  const list = useEntries(view, feeds);
  const item = useLiveQuery(() => getItem([view.source, view.item]), [view.source, view.item]);
  const feed = view.item ? item && feeds.get(item.feedId) : undefined;
  const [showsKeys, setShowsKeys] = useState(false);
  const searchField = useRef<HTMLInputElement>(null);
  const sidebarId = useId();
  useFocusReturn(view, item);

  function step(by: 1 | -1): void {
    const [now, entries] = [viewNow(), list?.entries ?? []];
    const index = entries.findIndex((entry) => [entry.item, ...entry.duplicates].some((told) => isOpen(now, told)));
    const next = entries[index + by];
    if (next) openItem(now, next.item);
  }
  useShortcuts({
    next: () => step(1),
    previous: () => step(-1),
    mark: () => withOpenItem(toggleUnread),
    star: () => withOpenItem(toggleStar),
    visit: () => item && feed && act(() => openTab(linkOf(item, feed))),
    search,
    close: () => view.item && go({ ...view, ...CLOSED }),
    help: () => setShowsKeys(true),
  });

  function search(): void {
    const select = (): void => searchField.current?.select();
    select();
    if (document.activeElement === searchField.current) return;
    // An open article covers the search field.
    addEventListener('hashchange', () => setTimeout(select), { once: true });
    go({ ...view, ...CLOSED });
  }

  /** Choosing the view that is already shown reloads its list. */
  function choose({ target, currentTarget }: MouseEvent<HTMLElement>): void {
    const link = target instanceof Element ? target.closest('a') : null;
    if (link?.ariaCurrent) list?.reload();
    if (link) currentTarget.hidePopover();
  }

  return (
    <div className="reader" data-layout={all.length > 0 ? view.layout : undefined}>
      <aside id={sidebarId} className="reader-side" popover="auto" onClickCapture={choose}>
        <p className="options-brand row">
          <Logo size={26} />
          {t('extension.name')}
        </p>
        <Sidebar view={view} feeds={all} />
        {sections}
      </aside>
      <main className="reader-main">
        <div className="reader-items">
          <Toolbar view={view} feeds={all} searchField={searchField} sidebarId={sidebarId} shownAt={list?.loadedAt} />
          {list && <ItemsPane list={list} view={view} feeds={feeds} />}
        </div>
        {item && feed ? (
          <ArticlePane item={item} feed={feed} view={view} feeds={feeds} onStep={step} />
        ) : (
          <div className="reader-idle soft">
            {Boolean(list?.entries.length) && <p>{t('reader.choose')}</p>}
            <Button variant="quiet" icon={Keyboard} onClick={() => setShowsKeys(true)}>
              {t('reader.keys.help')}
            </Button>
          </div>
        )}
      </main>
      {showsKeys && <ShortcutsDialog onClose={() => setShowsKeys(false)} />}
    </div>
  );
}

/** `sections` leads to the rest of the options page. */
export function Reader({ query, sections }: { query: URLSearchParams; sections: ReactNode }): ReactNode {
  useTick();
  const feeds = useFeeds();
  return feeds && <Panes view={parseView(query)} all={feeds} sections={sections} />;
}
