import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { type Adjustments, matchesByFeed, newestByFeed } from '../../lib/store/by-feed.ts';
import type { GroupPage } from '../../lib/store/feed-groups.ts';
import { keyOf } from '../../lib/store/items.ts';
import type { ItemFilter } from '../../lib/store/listing.ts';
import type { Feed } from '../../lib/store/records.ts';
import { EmptyList } from '../reader/EmptyList.tsx';
import { Button } from '../ui/Button.tsx';
import { FeedSection } from './FeedSection.tsx';
import { useFocusOnFirstNew } from './useFocusOnFirstNew.ts';

/** In feeds, or in items where those are not limited by feed. */
const PAGE_SIZE = 15;

interface ListState extends Required<Adjustments> {
  filter: ItemFilter;
  size: number;
}

const stateFor = (filter: ItemFilter): ListState => ({ filter, size: PAGE_SIZE, sizes: new Map(), kept: [] });

/** What was searched for or starred is listed whole. */
const limitedState = ({ state, search }: ItemFilter): 'unread' | 'all' | null =>
  !search?.trim() && (state === 'unread' || state === 'all') ? state : null;

function load({ filter, size, ...adjustments }: ListState): Promise<GroupPage> {
  const state = limitedState(filter);
  return state ? newestByFeed(state, size, adjustments) : matchesByFeed(filter, size, adjustments.kept);
}

interface ItemListProps {
  feeds: Feed[] | undefined;
  filter: ItemFilter;
  firstPage?: GroupPage;
}

export function ItemList({ feeds, filter, firstPage }: ItemListProps): ReactNode {
  const [list, setList] = useState(stateFor(filter));
  if (list.filter !== filter) setList(stateFor(filter));
  const page = useLiveQuery(async () => await load(list), [list], firstPage);
  const [container, expectMore] = useFocusOnFirstNew<HTMLDivElement>();
  if (!page || !feeds) return null;
  if (page.groups.length === 0) return <EmptyList filter={filter} feeds={feeds} />;

  function showMore(): void {
    expectMore();
    setList({ ...list, size: list.size * 2 });
  }

  return (
    <div ref={container}>
      {page.groups.map((group) => (
        <FeedSection
          key={group.feed.id}
          group={group}
          isExpanded={list.sizes.has(group.feed.id)}
          onUse={(item) => setList({ ...list, kept: [...list.kept, keyOf(item)] })}
          onResize={(size) => {
            const sizes = new Map(list.sizes);
            if (size) sizes.set(group.feed.id, size);
            else sizes.delete(group.feed.id);
            setList({ ...list, sizes });
          }}
        />
      ))}
      {page.hasMore && (
        <Button variant="quiet" className="popup-more" onClick={showMore}>
          {limitedState(filter) ? t('popup.showMoreFeeds') : t('items.showOlder')}
        </Button>
      )}
    </div>
  );
}
