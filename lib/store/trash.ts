import { feedName } from './channel.ts';
import { atomically, db } from './database.ts';
import { takeItemsOf } from './items.ts';
import { cancelAlerts, enqueueSync } from './outbox.ts';
import { leavePublications } from './publications.ts';
import type { Feed, StoredItem, Trashed } from './records.ts';
import { TRASH_TABLES } from './scopes.ts';
import { restoreSnapshot } from './snapshot.ts';

export const TRASH_DAYS = 30;
const KEPT_FOR_MS = TRASH_DAYS * 24 * 60 * 60_000;

/** What the "Recently deleted" screen shows of an entry. */
export interface TrashSummary extends Pick<Trashed, 'id' | 'deletedAt' | 'deletedBy'> {
  name: string;
  rule: Feed['rule'];
  items: number;
  starred: number;
  urls: number;
  /** Null if it has starred items or a URL, which only the user may delete for good. */
  expiresAt: number | null;
}

function summarise({ id, deletedAt, deletedBy, feed, rows, publications }: Trashed): TrashSummary {
  const starred = rows.items.filter((item) => item.starred).length;
  const urls = publications.filter(({ scope, role }) => scope.kind === 'feed' && role !== 'replaced').length;
  const expiresAt = starred + urls > 0 ? null : deletedAt + KEPT_FOR_MS;
  const { rule } = feed;
  return { id, deletedAt, deletedBy, name: feedName(feed), rule, items: rows.items.length, starred, urls, expiresAt };
}

/** Newest first. Entries can be large, so only one is in memory at a time. */
export async function listTrash(): Promise<TrashSummary[]> {
  const summaries: TrashSummary[] = [];
  await db.trash.orderBy('deletedAt').each((entry) => summaries.push(summarise(entry)));
  return summaries.reverse();
}

/** An entry's id begins with its feed's, so these are found without reading the others. Oldest first. */
export async function trashedCopiesOf(feedId: string): Promise<Trashed[]> {
  const entries = await db.trash.where('id').startsWith(feedId).sortBy('deletedAt');
  return entries.filter(({ feed }) => feed.id === feedId);
}

async function trashFeed(feed: Feed, items: StoredItem[], deletedBy: Trashed['deletedBy']): Promise<string> {
  const ofFeed = { feedId: feed.id };
  const rows = {
    articles: await db.articles.where(ofFeed).toArray(),
    dismissals: await db.dismissals.where(ofFeed).toArray(),
    runs: await db.runs.where(ofFeed).toArray(),
    versions: await db.versions.where(ofFeed).toArray(),
    items,
  };
  for (const table of [db.articles, db.dismissals, db.runs, db.versions]) await table.where(ofFeed).delete();
  await db.feeds.delete(feed.id);
  await cancelAlerts(ofFeed);
  const publications = await leavePublications(feed.id);
  // A feed can be deleted, imported again and deleted again, and each deletion keeps its own entry.
  const id = `${feed.id} ${crypto.randomUUID()}`;
  await db.trash.add({ id, deletedAt: Date.now(), deletedBy, feed, rows, publications });
  return id;
}

/** Moves feeds to the trash. Returns the ids of their entries there. */
export function deleteFeeds(ids: string[], deletedBy: Trashed['deletedBy'] = 'user'): Promise<string[]> {
  return atomically(TRASH_TABLES, async () => {
    const entryIds: string[] = [];
    const feeds = await db.feeds.where('id').anyOf(ids).toArray();
    // At once, since the feeds share the rows of the search index, which would be rewritten for each.
    const items = Map.groupBy(await takeItemsOf(feeds.map(({ id }) => id)), ({ feedId }) => feedId);
    for (const feed of feeds) entryIds.push(await trashFeed(feed, items.get(feed.id) ?? [], deletedBy));
    await enqueueSync();
    return entryIds;
  });
}

/** Returns the ids that the feeds now have. */
export function restoreFromTrash(entryIds: string[]): Promise<string[]> {
  return atomically(TRASH_TABLES, async () => {
    const feedIds: string[] = [];
    for (const id of entryIds) {
      const entry = await db.trash.get(id);
      if (!entry) continue;
      feedIds.push(await restoreSnapshot(entry));
      await db.trash.delete(id);
    }
    await enqueueSync();
    return feedIds;
  });
}

/** Restores those of these feeds that sync deleted, so that an Undo on another device undoes the deletion here too. */
export async function undoSyncedDeletions(feedIds: string[]): Promise<void> {
  const stored = new Set(await db.feeds.toCollection().primaryKeys());
  for (const feedId of feedIds.filter((id) => !stored.has(id))) {
    const latest = (await trashedCopiesOf(feedId)).at(-1);
    if (latest?.deletedBy === 'sync') await restoreFromTrash([latest.id]);
  }
}

/** Undoes the latest deletion of a feed, unless it is there again. */
export async function restoreIfDeleted(feedId: string): Promise<void> {
  const latest = (await db.feeds.get(feedId)) ? undefined : (await trashedCopiesOf(feedId)).at(-1);
  if (latest) await restoreFromTrash([latest.id]);
}

/** Returns what undoes it. */
export function deleteForGood(entryIds: string[]): Promise<() => Promise<unknown>> {
  return atomically(['trash'], async () => {
    const entries = await db.trash.where('id').anyOf(entryIds).toArray();
    await db.trash.bulkDelete(entryIds);
    return () => db.trash.bulkPut(entries);
  });
}

export async function emptyOldTrash(now: number): Promise<void> {
  const expired = (await listTrash()).filter(({ expiresAt }) => expiresAt !== null && expiresAt < now);
  await db.trash.bulkDelete(expired.map(({ id }) => id));
}
