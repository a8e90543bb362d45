// Items grouped by feed, as the popup lists them.
import type { Collection } from 'dexie';
import { AFTER_ALL } from '../run/order.ts';
import { db } from './database.ts';
import { getItems, type ItemKey, idOf, type StoredItem } from './items.ts';
import { type ItemFilter, listItems } from './listing.ts';
import type { Feed } from './records.ts';

const FEW_ITEMS = 3;
/** One or two feeds share this many rows. */
const LEAST_ROWS = 10;
/** How many of the newest items are looked at for each feed that is wanted, before every feed is asked instead. */
const KEYS_PER_FEED = 10;

type State = 'unread' | 'all';

export interface FeedGroup {
  feed: Feed;
  items: StoredItem[];
  /** How many more the feed has. */
  rest: number;
}

export interface GroupPage {
  /** The feed with the newest item first. */
  groups: FeedGroup[];
  hasMore: boolean;
}

/** What the user has done to the list. */
export interface Adjustments {
  /** By feed id, how many items to list in place of a few. */
  sizes?: Map<string, number>;
  /** Items that were just marked. They keep their places, so that a wrong click can be undone. */
  kept?: ItemKey[];
}

function newestFirst(state: State, feedId?: string): Collection<StoredItem, ItemKey> {
  const parts = [...(feedId === undefined ? [] : ['feedId']), ...(state === 'unread' ? ['unread'] : [])];
  if (parts.length === 0) return db.items.orderBy('order').reverse();
  const start = parts.map((part) => (part === 'unread' ? 1 : feedId));
  const items = db.items.where(`[${parts.join('+')}+order]`);
  return items.between([...start, ''], [...start, AFTER_ALL]).reverse();
}

const byOrder = (one?: StoredItem, other?: StoredItem): number => ((one?.order ?? '') < (other?.order ?? '') ? 1 : -1);
const countIn = (feed: Feed, state: State): number => (state === 'unread' ? feed.unread : feed.total);
const merged = (items: StoredItem[]): StoredItem[] =>
  [...new Map(items.map((item) => [idOf(item), item])).values()].sort(byOrder);

/** The ids of the `count` feeds with the newest items. The other feeds are read only if a busy one hides them. */
async function leadingFeeds(state: State, count: number): Promise<string[]> {
  const limit = count * KEYS_PER_FEED;
  const keys = await newestFirst(state).limit(limit).primaryKeys();
  const ids = new Set(keys.map(([feedId]) => feedId));
  if (ids.size < count && keys.length === limit) {
    const others = (await db.feeds.toArray()).filter((feed) => !ids.has(feed.id) && countIn(feed, state) > 0);
    const heads = await Promise.all(others.map(({ id }) => newestFirst(state, id).limit(1).toArray()));
    for (const { feedId } of heads.flat().sort(byOrder)) ids.add(feedId);
  }
  return [...ids].slice(0, count);
}

async function groupOf(id: string, state: State, size: number, kept: StoredItem[]): Promise<FeedGroup[]> {
  // One more, which takes no more room than the button that would show it.
  const reading = newestFirst(state, id).limit(size + 1);
  const [feed, newest] = await Promise.all([db.feeds.get(id), reading.toArray()]);
  const total = feed ? countIn(feed, state) + kept.filter(({ unread }) => state === 'unread' && !unread).length : 0;
  const items = merged([...newest, ...kept]).slice(0, total > size + 1 ? size : total);
  return feed && items.length > 0 ? [{ feed, items, rest: total - items.length }] : [];
}

/** The newest few items of each of the first `count` feeds. */
export function newestByFeed(state: State, count: number, { sizes, kept = [] }: Adjustments = {}): Promise<GroupPage> {
  return db.transaction('r', db.feeds, db.items, async () => {
    const [leading, keptItems] = await Promise.all([leadingFeeds(state, count + 1), getItems(kept)]);
    const keptByFeed = Map.groupBy(keptItems, ({ feedId }) => feedId);
    const ids = [...new Set([...leading.slice(0, count), ...keptByFeed.keys()])];
    const few = Math.max(FEW_ITEMS, Math.floor(LEAST_ROWS / ids.length));
    const groups = await Promise.all(
      ids.map((id) => groupOf(id, state, sizes?.get(id) ?? few, keptByFeed.get(id) ?? [])),
    );
    return {
      groups: groups
        .flat()
        .sort((one, other) => byOrder(one.items[0], other.items[0]))
        .slice(0, count),
      hasMore: leading.length > count || ids.length > count,
    };
  });
}

/** About `size` of the newest items that pass a filter, however many of them one feed has. */
export async function matchesByFeed(filter: ItemFilter, size: number, kept: ItemKey[]): Promise<GroupPage> {
  const { items, next } = await listItems(filter, size);
  const byFeed = Map.groupBy(merged([...items, ...(await getItems(kept))]), ({ feedId }) => feedId);
  const feeds = await db.feeds.bulkGet([...byFeed.keys()]);
  return {
    groups: feeds.flatMap((feed) => (feed ? { feed, items: byFeed.get(feed.id) ?? [], rest: 0 } : [])),
    hasMore: next !== null,
  };
}
