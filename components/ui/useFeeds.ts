import { useSyncExternalStore } from 'react';
import { watchFeeds } from '../../lib/store/live-feeds.ts';
import type { Feed } from '../../lib/store/records.ts';

let latest: { feeds?: Feed[]; error?: unknown } = {};
let isWatching = false;
const listeners = new Set<() => void>();

function announce(next: typeof latest): void {
  latest = next;
  for (const listener of listeners) listener();
}

/** Begins to read the feeds, which a page can do while it loads the rest of its code. They are kept until it closes. */
export function preloadFeeds(): void {
  if (isWatching) return;
  isWatching = true;
  watchFeeds(
    (feeds) => announce({ feeds }),
    (error) => announce({ error }),
  );
}

function subscribe(listener: () => void): () => void {
  preloadFeeds();
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** All feeds, kept up to date. Undefined until they are in. */
export function useFeeds(): Feed[] | undefined {
  const { feeds, error } = useSyncExternalStore(subscribe, () => latest);
  if (error) throw error;
  return feeds;
}
