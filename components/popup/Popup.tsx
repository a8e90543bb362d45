import { useLiveQuery } from 'dexie-react-hooks';
import { BookOpen, CheckCheck, RefreshCw, Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { openOptions } from '../../lib/browser/tabs.ts';
import { allFeeds, requestRefresh } from '../../lib/store/feeds.ts';
import type { FirstView } from '../../lib/store/first-view.ts';
import type { ItemFilter } from '../../lib/store/listing.ts';
import { StorageNotice } from '../feeds/StorageNotice.tsx';
import { markAllRead } from '../reader/markAllRead.ts';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { isRefreshing } from '../ui/feed-lists.ts';
import { Logo } from '../ui/Logo.tsx';
import { useTick } from '../ui/time.tsx';
import { Toasts } from '../ui/toast.tsx';
import { useTheme } from '../ui/useTheme.ts';
import { LazyApprovalNotice } from './Arrivals.tsx';
import { FilterBar } from './FilterBar.tsx';
import { ItemList } from './ItemList.tsx';
import { NeedsAttention } from './NeedsAttention.tsx';
import { ThisPage } from './ThisPage.tsx';

export function Popup({ first }: { first?: FirstView }): ReactNode {
  useTick();
  useTheme();
  const [filter, setFilter] = useState<ItemFilter>({ state: 'unread' });
  const feeds = useLiveQuery(allFeeds, [], first?.feeds);
  const active = feeds?.filter((feed) => !feed.paused) ?? [];

  return (
    <div className="popup">
      <header className="popup-header row">
        <Logo />
        <h1 className="grow">{t('extension.name')}</h1>
        <Button variant="quiet" icon={BookOpen} onClick={() => openOptions('/read')}>
          {t('popup.openReader')}
        </Button>
        <IconButton
          label={t('popup.refresh')}
          icon={RefreshCw}
          busy={active.some(isRefreshing)}
          disabled={active.length === 0}
          onClick={() => act(() => requestRefresh(active.map((feed) => feed.id)))}
        />
        <IconButton
          label={t('items.markAllRead')}
          icon={CheckCheck}
          disabled={!feeds?.some((feed) => feed.unread > 0)}
          onClick={() => act(() => markAllRead(filter))}
        />
        <IconButton label={t('popup.manage')} icon={Settings} onClick={() => openOptions('/feeds')} />
      </header>
      <main className="popup-main">
        <div className="popup-top stack">
          <StorageNotice />
          {feeds && <LazyApprovalNotice feeds={feeds} />}
          <NeedsAttention feeds={active} />
          <ThisPage feeds={feeds ?? []} />
        </div>
        {Boolean(feeds?.length) && <FilterBar filter={filter} onChange={setFilter} />}
        <ItemList feeds={feeds} filter={filter} firstPage={first?.page} />
      </main>
      <Toasts />
    </div>
  );
}
