import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useLiveQuery } from 'dexie-react-hooks';
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useMemo, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { siteOf } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allSites } from '../../lib/store/sites.ts';
import { useLongList } from '../ui/useLongList.ts';
import { FeedRow } from './FeedRow.tsx';
import { healthGroupOf } from './health.ts';

const USUAL_HEIGHT = 48;
const ROWS_AHEAD = 6;

interface FeedListProps {
  feeds: Feed[];
  /** A feed to scroll to. */
  shownId: string | null;
  /** What stays at the top of the window, over the rows. */
  toolbar: RefObject<HTMLElement | null>;
  chosen: Set<string>;
  onChoose(ids: string[], isChosen: boolean): void;
}

export function FeedList({ feeds, shownId, toolbar, chosen, onChoose }: FeedListProps): ReactNode {
  const sites = useLiveQuery(allSites);
  const ids = useMemo(() => feeds.map(({ id }) => id), [feeds]);
  const { list, options, onFocus, moveFocus } = useLongList(ids);
  const virtualizer = useWindowVirtualizer({
    ...options,
    estimateSize: () => USUAL_HEIGHT,
    overscan: ROWS_AHEAD,
    scrollPaddingStart: toolbar.current?.offsetHeight,
  });
  const lastChosen = useRef('');
  const lastShown = useRef<string>(null);
  const shown = shownId ? ids.indexOf(shownId) : -1;

  useEffect(() => {
    if (shown < 0 || options.scrollMargin === 0 || lastShown.current === shownId) return;
    lastShown.current = shownId;
    virtualizer.scrollToIndex(shown, { align: 'center' });
  });

  const between = (a: number, b: number): string[] => ids.slice(Math.min(a, b), Math.max(a, b) + 1);

  function choose(index: number, isChosen: boolean, isRange: boolean): void {
    const last = isRange ? ids.indexOf(lastChosen.current) : -1;
    onChoose(between(last < 0 ? index : last, index), isChosen);
    lastChosen.current = ids[index] ?? '';
  }

  function onKeyDown(event: KeyboardEvent, from: number): void {
    const to = moveFocus(event);
    if (to === undefined) return;
    virtualizer.scrollToIndex(to);
    if (event.shiftKey) onChoose(between(from, to), true);
  }

  return (
    <ul
      ref={list}
      className="feed-list card"
      aria-label={t('nav.feeds')}
      style={{ height: virtualizer.getTotalSize() }}
      onFocus={onFocus}
    >
      {virtualizer.getVirtualItems().map(({ index, start }) => {
        const feed = feeds[index];
        return (
          feed && (
            <li
              key={feed.id}
              ref={virtualizer.measureElement}
              className={`feed ${healthGroupOf(feed)}`}
              style={{ top: start - options.scrollMargin }}
              data-index={index}
              aria-label={feedName(feed)}
              aria-posinset={index + 1}
              aria-setsize={feeds.length}
              aria-current={index === shown || undefined}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <FeedRow
                feed={feed}
                articleRules={sites?.[siteOf(feed.rule)]?.articles?.length}
                isChosen={chosen.has(feed.id)}
                onChoose={(isChosen, isRange) => choose(index, isChosen, isRange)}
              />
            </li>
          )
        );
      })}
    </ul>
  );
}
