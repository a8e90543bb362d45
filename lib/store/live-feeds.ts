import { Dexie, type ObservabilitySet, RangeSet } from 'dexie';
import { db } from './database.ts';
import { allFeeds } from './feeds.ts';
import type { Feed } from './records.ts';

/** The ids of the feeds that a transaction wrote, or null if it may have written any. */
function writtenIds(parts: ObservabilitySet): string[] | null {
  if (parts.all) return null;
  const written = parts[`idb://${db.name}/${db.feeds.name}/`];
  const ranges = written ? [...new RangeSet().add(written)] : [];
  return ranges.every(({ from, to }) => from === to) ? ranges.map(({ from }) => String(from)) : null;
}

/**
 * Like a live query of all feeds, but it reads again only those that were written, here or in the worker. Otherwise an
 * open screen would read 500 feeds for each one that is checked, and for each item that is marked.
 */
export function watchFeeds(onFeeds: (feeds: Feed[]) => void, onError: (error: unknown) => void): () => void {
  let feeds = new Map<string, Feed>();
  let stale: Set<string> | 'all' = 'all';
  let isReading = true;

  async function readStale(): Promise<void> {
    while (stale === 'all' || stale.size > 0) {
      const ids = stale === 'all' ? null : [...stale];
      stale = new Set();
      if (ids) {
        const found = await db.feeds.bulkGet(ids);
        for (const [index, id] of ids.entries()) {
          const feed = found[index];
          if (feed) feeds.set(id, feed);
          else feeds.delete(id);
        }
      } else feeds = new Map((await allFeeds()).map((feed) => [feed.id, feed]));
      onFeeds([...feeds.values()]);
    }
    isReading = false;
  }
  const read = (): Promise<void> => Dexie.ignoreTransaction(readStale).catch(onError);

  function onWritten(parts: ObservabilitySet): void {
    const ids = writtenIds(parts);
    stale = ids && stale !== 'all' ? new Set([...stale, ...ids]) : 'all';
    if (isReading) return;
    isReading = true;
    void read();
  }

  Dexie.on.storagemutated.subscribe(onWritten);
  void read();
  return () => Dexie.on.storagemutated.unsubscribe(onWritten);
}
