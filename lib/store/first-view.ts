// What the popup shows as it opens. It is read without Dexie, so that the reading can start before the popup's script.
import { type IDBPDatabase, openDB } from 'idb';
import { type GroupPage, type GroupSource, groupNewest, type ItemQuery } from './feed-groups.ts';
import type { Feed } from './records.ts';

/** Enough to fill the popup. The rest follow once it is on the screen. */
const FEEDS_IN_SIGHT = 3;
/** The last version in database.ts, which Dexie multiplies by ten. */
const VERSION = 20;

export interface FirstView {
  /** Only those that the first paint needs. */
  feeds: Feed[];
  page: GroupPage;
}

/** IndexedDB 3 takes these options in place of a range, which idb's types do not know yet. */
const backwards = ({ range, limit }: ItemQuery): IDBKeyRange =>
  ({ query: IDBKeyRange.bound(...range), count: limit, direction: 'prev' }) as unknown as IDBKeyRange;

async function read(database: IDBPDatabase): Promise<FirstView> {
  const transaction = database.transaction(['feeds', 'items']);
  const [feeds, items] = [transaction.objectStore('feeds'), transaction.objectStore('items')];
  const source: GroupSource = {
    items: (query) => items.index(query.index).getAll(backwards(query)),
    keys: (query) => items.index(query.index).getAllKeys(backwards(query)) as ReturnType<GroupSource['keys']>,
    feed: (id) => feeds.get(id),
    feeds: () => feeds.getAll(),
  };
  const [{ groups }, ailing] = await Promise.all([
    groupNewest(source, { state: 'unread', count: FEEDS_IN_SIGHT }),
    // A feed that is fine has no `since`, and so is not in this index.
    feeds.index('[state.health.state+state.health.since]').getAll(),
  ]);
  const listed = groups.map(({ feed }) => feed).filter(({ state }) => state.health.state === 'fine');
  // Why a list is empty depends on every feed.
  return { feeds: groups.length > 0 ? [...ailing, ...listed] : await source.feeds(), page: { groups, hasMore: false } };
}

/** Nothing if the database is missing, old or unreadable: the live queries then create it, migrate it or say why not. */
export async function readFirstView(): Promise<FirstView | undefined> {
  // Without IndexedDB 3 it takes cursors, which are hardly faster than the live queries.
  if (!('getAllRecords' in IDBIndex.prototype)) return undefined;
  let database: IDBPDatabase | undefined;
  try {
    database = await openDB('gleaner', undefined, {
      upgrade(_database, _from, _to, creation) {
        creation.done.catch(() => {});
        creation.abort();
      },
    });
    return database.version === VERSION ? await read(database) : undefined;
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}
