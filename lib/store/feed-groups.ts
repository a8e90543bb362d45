// Which feeds and items the popup lists. The database is given, since the popup first reads it without Dexie.
import { AFTER_ALL } from '../run/order.ts';
import type { Feed, StoredItem } from './records.ts';

const FEW_ITEMS = 3;
/** One or two feeds share this many rows. */
const LEAST_ROWS = 10;
/** How many of the newest items are looked at for each feed that is wanted, before every feed is asked instead. */
const KEYS_PER_FEED = 10;

export type GroupState = 'unread' | 'all';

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

/** The last `limit` items in a range of an index, to be read backwards. */
export interface ItemQuery {
  index: string;
  range: [lower: IDBValidKey, upper: IDBValidKey];
  limit: number;
}

/** The reads of one transaction. */
export interface GroupSource {
  items(query: ItemQuery): Promise<StoredItem[]>;
  keys(query: ItemQuery): Promise<[feedId: string, id: string][]>;
  feed(id: string): Promise<Feed | undefined>;
  feeds(): Promise<Feed[]>;
}

interface GroupRequest {
  state: GroupState;
  /** How many feeds. */
  count: number;
  /** By feed id, how many items to list in place of a few. */
  sizes?: Map<string, number>;
  /** Items that are listed whatever their state. */
  kept?: StoredItem[];
}

function newest(state: GroupState, limit: number, feedId?: string): ItemQuery {
  const fixed = Object.entries({ ...(feedId !== undefined && { feedId }), ...(state === 'unread' && { unread: 1 }) });
  if (fixed.length === 0) return { index: 'order', range: ['', AFTER_ALL], limit };
  const keyAt = (order: string): IDBValidKey => [...fixed.map(([, value]) => value), order];
  return { index: `[${fixed.map(([name]) => name).join('+')}+order]`, range: [keyAt(''), keyAt(AFTER_ALL)], limit };
}

const byOrder = (one?: StoredItem, other?: StoredItem): number => ((one?.order ?? '') < (other?.order ?? '') ? 1 : -1);
const countIn = (feed: Feed, state: GroupState): number => (state === 'unread' ? feed.unread : feed.total);

/** One feed's items, newest first and each once. */
export const merged = (items: StoredItem[]): StoredItem[] =>
  [...new Map(items.map((item) => [item.id, item])).values()].sort(byOrder);

export const newestFirst = (groups: FeedGroup[]): FeedGroup[] =>
  groups.toSorted((one, other) => byOrder(one.items[0], other.items[0]));

/** The ids of the `count` feeds with the newest items. The other feeds are read only if a busy one hides them. */
async function leadingFeeds(source: GroupSource, state: GroupState, count: number): Promise<string[]> {
  const limit = count * KEYS_PER_FEED;
  const keys = await source.keys(newest(state, limit));
  const ids = new Set(keys.map(([feedId]) => feedId));
  if (ids.size < count && keys.length === limit) {
    const others = (await source.feeds()).filter((feed) => !ids.has(feed.id) && countIn(feed, state) > 0);
    const heads = await Promise.all(others.map(({ id }) => source.items(newest(state, 1, id))));
    for (const { feedId } of heads.flat().sort(byOrder)) ids.add(feedId);
  }
  return [...ids].slice(0, count);
}

/** The newest few items of each of the first feeds. */
export async function groupNewest(
  source: GroupSource,
  { state, count, sizes, kept = [] }: GroupRequest,
): Promise<GroupPage> {
  const leading = await leadingFeeds(source, state, count + 1);
  const ids = [...new Set([...leading.slice(0, count), ...kept.map(({ feedId }) => feedId)])];
  const few = Math.max(FEW_ITEMS, Math.floor(LEAST_ROWS / ids.length));

  async function groupOf(id: string): Promise<FeedGroup[]> {
    const size = sizes?.get(id) ?? few;
    // One more, which takes no more room than the button that would show it.
    const [feed, found] = await Promise.all([source.feed(id), source.items(newest(state, size + 1, id))]);
    const own = kept.filter(({ feedId }) => feedId === id);
    const total = feed ? countIn(feed, state) + own.filter(({ unread }) => state === 'unread' && !unread).length : 0;
    const items = merged([...found, ...own]).slice(0, total > size + 1 ? size : total);
    return feed && items.length > 0 ? [{ feed, items, rest: total - items.length }] : [];
  }

  const groups = await Promise.all(ids.map(groupOf));
  return { groups: newestFirst(groups.flat()).slice(0, count), hasMore: leading.length > count || ids.length > count };
}
