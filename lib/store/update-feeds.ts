import { atomically, db } from './database.ts';
import type { Feed } from './records.ts';

/** Changes those of these feeds that are stored. Dexie's `modify` would wait for the database once for each. */
export function updateFeeds(ids: string[], change: (feed: Feed) => void): Promise<void> {
  return atomically(['feeds'], async () => {
    const feeds = (await db.feeds.bulkGet(ids)).flatMap((feed) => feed ?? []);
    for (const feed of feeds) change(feed);
    await db.feeds.bulkPut(feeds);
  });
}
