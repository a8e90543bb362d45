// Items grouped by feed, for the popup's live queries.
import type { Collection } from 'dexie';
import { db } from './database.ts';
import {
  type GroupPage,
  type GroupSource,
  type GroupState,
  groupNewest,
  type ItemQuery,
  merged,
  newestFirst,
} from './feed-groups.ts';
import { getItems, type ItemKey, type StoredItem } from './items.ts';
import { type ItemFilter, listItems } from './listing.ts';

/** What the user has done to the list. */
export interface Adjustments {
  /** By feed id, how many items to list in place of a few. */
  sizes?: Map<string, number>;
  /** Items that were just marked. They keep their places, so that a wrong click can be undone. */
  kept?: ItemKey[];
}

const select = ({ index, range, limit }: ItemQuery): Collection<StoredItem, ItemKey> =>
  db.items
    .where(index)
    .between(...range)
    .reverse()
    .limit(limit);

const SOURCE: GroupSource = {
  items: (query) => select(query).toArray(),
  keys: (query) => select(query).primaryKeys(),
  feed: (id) => db.feeds.get(id),
  feeds: () => db.feeds.toArray(),
};

/** The newest few items of each of the first `count` feeds. */
export function newestByFeed(
  state: GroupState,
  count: number,
  { sizes, kept = [] }: Adjustments = {},
): Promise<GroupPage> {
  return db.transaction('r', db.feeds, db.items, async () =>
    groupNewest(SOURCE, { state, count, sizes, kept: await getItems(kept) }),
  );
}

/** About `size` of the newest items that pass a filter, however many of them one feed has. */
export async function matchesByFeed(filter: ItemFilter, size: number, kept: ItemKey[]): Promise<GroupPage> {
  const { items, next } = await listItems(filter, size);
  const byFeed = Map.groupBy([...items, ...(await getItems(kept))], ({ feedId }) => feedId);
  const feeds = await db.feeds.bulkGet([...byFeed.keys()]);
  const groups = feeds.flatMap((feed) => (feed ? { feed, items: merged(byFeed.get(feed.id) ?? []), rest: 0 } : []));
  return { groups: newestFirst(groups), hasMore: next !== null };
}
