import { type Collection, Dexie } from 'dexie';
import { atomically, db } from './database.ts';
import { enqueuePublishing } from './publications.ts';
import type { Marks, StoredItem } from './records.ts';
import { PUBLISHING_TABLES } from './scopes.ts';
import { updateIndex } from './search-index.ts';
import { updateFeeds } from './update-feeds.ts';

export type { StoredItem };

export type ItemKey = [feedId: string, id: string];

export const keyOf = (item: { feedId: string; id: string }): ItemKey => [item.feedId, item.id];

/** An item's key as one string, for sets and React. */
export const idOf = (item: { feedId: string; id: string }): string => JSON.stringify(keyOf(item));

export const getItem = (key: ItemKey): Promise<StoredItem | undefined> => db.items.get(key);

export function itemsOf(feedId: string, newerThan = ''): Collection<StoredItem, ItemKey> {
  return db.items.where('[feedId+order]').between([feedId, newerThan], [feedId, Dexie.maxKey]);
}

export function newestItems(limit: number, feedId?: string, newerThan?: string): Promise<StoredItem[]> {
  return (feedId ? itemsOf(feedId, newerThan) : db.items.orderBy('order')).reverse().limit(limit).toArray();
}

export function starredItems(): Promise<StoredItem[]> {
  return db.items.where('[starred+order]').between([1, ''], [1, Dexie.maxKey]).reverse().toArray();
}

export async function itemsById(feedId: string, ids: string[]): Promise<Map<string, StoredItem>> {
  const items = await db.items.bulkGet(ids.map((id) => [feedId, id]));
  return new Map(items.flatMap((item) => (item ? [[item.id, item]] : [])));
}

async function updateCounts(before: StoredItem[], after: StoredItem[]): Promise<void> {
  const changes = [...before.map((item) => ({ item, sign: -1 })), ...after.map((item) => ({ item, sign: 1 }))];
  const byFeed = Map.groupBy(changes, ({ item }) => item.feedId);
  await updateFeeds([...byFeed.keys()], (feed) => {
    for (const { item, sign } of byFeed.get(feed.id) ?? []) {
      feed.total += sign;
      feed.unread += sign * item.unread;
    }
  });
}

export async function getItems(keys: ItemKey[]): Promise<StoredItem[]> {
  return (await db.items.bulkGet(keys)).flatMap((item) => item ?? []);
}

async function replaceItems(before: StoredItem[], written: StoredItem[], removed: ItemKey[]): Promise<void> {
  await db.items.bulkPut(written);
  await db.items.bulkDelete(removed);
  await db.articles.bulkDelete(removed);
  await updateIndex(written, removed);
  await updateCounts(before, written);
}

/**
 * Adds, rewrites and removes items, and keeps their feeds' counts and the search index in step. It never removes a
 * starred item or its star, whatever the caller asks.
 * Store an item's article first. Call it inside a transaction, and read a feed again after it.
 */
export async function writeItems(written: StoredItem[], removed: ItemKey[] = []): Promise<void> {
  const keys = new Map([...written.map(keyOf), ...removed].map((key) => [JSON.stringify(key), key]));
  const before = await getItems([...keys.values()]);
  const starred = new Map(before.filter((item) => item.starred).map((item) => [idOf(item), item]));
  const after = new Map(written.map((item) => [idOf(item), item]));
  for (const key of removed) after.delete(JSON.stringify(key));
  // A spared item is no longer pending, or every run would fetch its page again only to reject it.
  for (const [id, { pending, ...spared }] of starred) after.set(id, { ...(after.get(id) ?? spared), starred: 1 });
  await replaceItems(
    before,
    [...after.values()],
    removed.filter((key) => !after.has(JSON.stringify(key))),
  );
}

/** Takes all of these feeds' items out, starred ones too. Only the trash may call it, and it keeps what is returned. */
export async function takeItemsOf(feedIds: string[]): Promise<StoredItem[]> {
  const items = (await Promise.all(feedIds.map((id) => itemsOf(id).toArray()))).flat();
  await replaceItems(items, [], items.map(keyOf));
  return items;
}

/** Changes only the user's marks, which the search index does not hold. */
export function markItems(keys: ItemKey[], marks: Partial<Marks>): Promise<void> {
  return atomically(['feeds', 'items'], async () => {
    const before = await getItems(keys);
    const after = before.map((item) => ({ ...item, ...marks }));
    await db.items.bulkPut(after);
    await updateCounts(before, after);
  });
}

export const setUnread = (keys: ItemKey[], isUnread: boolean): Promise<void> =>
  markItems(keys, isUnread ? { unread: 1, keptUnread: true } : { unread: 0, keptUnread: undefined });

export function setStarred(key: ItemKey, isStarred: boolean): Promise<void> {
  return atomically([...PUBLISHING_TABLES, 'feeds', 'items'], async () => {
    await markItems([key], { starred: isStarred ? 1 : undefined });
    await enqueuePublishing(key[0]);
  });
}
