import { observeElementRect, useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, CircleAlert, CirclePause, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { FeedMenu } from '../feeds/FeedMenu.tsx';
import { type HealthGroup, healthGroupOf } from '../feeds/health.ts';
import { IconButton } from '../ui/Button.tsx';
import { unreadIn } from '../ui/feed-lists.ts';
import { SiteIcon } from '../ui/SiteIcon.tsx';
import { useLongList } from '../ui/useLongList.ts';
import { SidebarLink } from './SidebarLink.tsx';
import type { SidebarRow } from './sidebar-rows.ts';
import type { ReaderView } from './view.ts';

/** In rem, as in sidebar.css. */
const ROW_HEIGHT = 1.875;
const ROWS_AHEAD = 4;

const MARKS = {
  attention: [CircleAlert, 'reader.needsAttention'],
  warning: [TriangleAlert, 'feedList.hasWarning'],
  resting: [CirclePause, 'feedList.groups.resting'],
} as const;

function Mark({ health }: { health: HealthGroup }): ReactNode {
  if (health === 'fine') return null;
  const [Icon, label] = MARKS[health];
  return <Icon className={`sidebar-mark ${health}`} role="img" aria-label={t(label)} />;
}

function FeedLink({ feed, view }: { feed: Feed; view: ReaderView }): ReactNode {
  const name = feedName(feed);
  return (
    <>
      <SidebarLink
        view={view}
        to={{ feed: feed.id }}
        name={name}
        isCurrent={view.feed === feed.id}
        unread={feed.unread}
        icon={<SiteIcon feed={feed} />}
        mark={<Mark health={healthGroupOf(feed)} />}
      />
      <FeedMenu feed={feed} label={t('feeds.moreFor', { name })} />
    </>
  );
}

interface SidebarFeedsProps {
  rows: SidebarRow[];
  view: ReaderView;
  onToggle(category: string, isOpen: boolean): void;
}

export function SidebarFeeds({ rows, view, onToggle }: SidebarFeedsProps): ReactNode {
  const keys = useMemo(() => rows.map(({ key }) => key), [rows]);
  const { list, options, onFocus, moveFocus } = useLongList(keys);
  const rowHeight = useMemo(
    () => ROW_HEIGHT * Number.parseFloat(getComputedStyle(document.documentElement).fontSize),
    [],
  );
  const virtualizer = useVirtualizer({
    ...options,
    getScrollElement: () => list.current?.closest('nav') ?? null,
    // In a narrow window the sidebar hides as a dialog opens. The dialog's row must stay.
    observeElementRect: (instance, onRect) => observeElementRect(instance, (rect) => rect.height > 0 && onRect(rect)),
    estimateSize: () => rowHeight,
    overscan: ROWS_AHEAD,
  });

  // A feed that was opened from elsewhere is brought into view, once.
  const lastShown = useRef('');
  const current = rows.findIndex((row) => 'feed' in row && row.feed.id === view.feed);
  useEffect(() => {
    if (current < 0 || options.scrollMargin === 0 || lastShown.current === view.feed) return;
    lastShown.current = view.feed;
    virtualizer.scrollToIndex(current);
  });

  function onKeyDown(event: KeyboardEvent, row: SidebarRow): void {
    const index = moveFocus(event);
    if (index !== undefined) virtualizer.scrollToIndex(index);
    if ('category' in row && !event.altKey && (event.key === 'ArrowLeft' || event.key === 'ArrowRight'))
      onToggle(row.category, event.key === 'ArrowRight');
  }

  return (
    <ul ref={list} className="sidebar-feeds" style={{ height: virtualizer.getTotalSize() }} onFocus={onFocus}>
      {virtualizer.getVirtualItems().map(({ index, start }) => {
        const row = rows[index];
        if (!row) return null;
        return (
          <li
            key={row.key}
            className={`row ${'category' in row ? 'sidebar-category' : row.isNested ? 'is-nested' : ''}`}
            style={{ top: start - options.scrollMargin }}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={rows.length}
            onKeyDown={(event) => onKeyDown(event, row)}
          >
            {'feed' in row ? (
              <FeedLink feed={row.feed} view={view} />
            ) : (
              <>
                <IconButton
                  label={t('reader.feedsIn', [row.category])}
                  icon={ChevronDown}
                  aria-expanded={row.isOpen}
                  onClick={() => onToggle(row.category, !row.isOpen)}
                />
                <SidebarLink
                  view={view}
                  to={{ category: row.category }}
                  name={row.category}
                  isCurrent={view.category === row.category}
                  unread={unreadIn(row.feeds)}
                  mark={
                    !row.isOpen &&
                    row.feeds.some((feed) => healthGroupOf(feed) === 'attention') && <Mark health="attention" />
                  }
                />
              </>
            )}
          </li>
        );
      })}
    </ul>
  );
}
