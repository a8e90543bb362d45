import './sidebar.css';
import { CircleAlert, CircleDot, Inbox, Sparkles, Star } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Feed } from '../../lib/store/records.ts';
import { AddButton } from '../add/AddButton.tsx';
import { healthGroupOf } from '../feeds/health.ts';
import { Button } from '../ui/Button.tsx';
import { searchFeeds, unreadIn } from '../ui/feed-lists.ts';
import { SearchField } from '../ui/SearchField.tsx';
import { SidebarFeeds } from './SidebarFeeds.tsx';
import { SidebarLink } from './SidebarLink.tsx';
import { feedRows, sidebarRows } from './sidebar-rows.ts';
import { useOpenCategories } from './useOpenCategories.ts';
import { FIXED_VIEWS, fixedViewOf, type ReaderView } from './view.ts';

/** More feeds than fit a window. They get a search field, and their categories begin closed. */
const MANY_FEEDS = 20;

const FIXED_VIEW_ICONS = [
  ['all', Inbox],
  ['unread', CircleDot],
  ['starred', Star],
  ['forYou', Sparkles],
] as const;

function enterList(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  document.querySelector<HTMLElement>('.sidebar-feeds a')?.focus();
}

export function Sidebar({ view, feeds }: { view: ReaderView; feeds: Feed[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const [wantsTroubled, setWantsTroubled] = useState(false);
  const hasMany = feeds.length > MANY_FEEDS;
  const [isOpen, setOpen] = useOpenCategories(!hasMany, feeds.find(({ id }) => id === view.feed)?.rule.category);
  const troubled = hasMany ? feeds.filter((feed) => healthGroupOf(feed) === 'attention') : [];
  if (wantsTroubled && troubled.length === 0) setWantsTroubled(false);

  const search = hasMany ? typed.trim() : '';
  const found = search || wantsTroubled ? searchFeeds(wantsTroubled ? troubled : feeds, search) : null;
  // What was found is listed without categories, whose counts would be of other feeds.
  const rows = found ? feedRows(found) : sidebarRows(feeds, isOpen);

  return (
    <nav className="sidebar" aria-label={t('nav.feeds')}>
      <div className="stack">
        <AddButton />
        <ul>
          {FIXED_VIEW_ICONS.map(([place, Icon]) => (
            <li key={place}>
              <SidebarLink
                view={view}
                to={FIXED_VIEWS[place]}
                name={t(`reader.places.${place}`)}
                isCurrent={fixedViewOf(view) === place}
                unread={place === 'unread' ? unreadIn(feeds) : 0}
                icon={<Icon />}
              />
            </li>
          ))}
        </ul>
        {hasMany && (
          <div className="sidebar-filters stack">
            <SearchField
              label={t('feedList.find')}
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
              onKeyDown={enterList}
            />
            {troubled.length > 0 && (
              <Button
                variant="quiet"
                icon={CircleAlert}
                aria-pressed={wantsTroubled}
                onClick={() => setWantsTroubled(!wantsTroubled)}
              >
                {t('feedList.inTrouble', troubled.length)}
              </Button>
            )}
            <p className="soft small" role="status">
              {found?.length === 0 && t('feedList.noMatch')}
            </p>
          </div>
        )}
        <SidebarFeeds rows={rows} view={view} onToggle={setOpen} />
      </div>
    </nav>
  );
}
