import type { Table } from 'dexie';
import { feedName } from './channel.ts';
import { atomically, db } from './database.ts';
import { getFeeds } from './feeds.ts';
import { keyOf, takeItemsOf } from './items.ts';
import { cancelAlerts, enqueueSync } from './outbox.ts';
import { leavePublications } from './publications.ts';
import type { Feed, FeedRows, Trashed } from './records.ts';
import { TRASH_TABLES } from './scopes.ts';
import { restoreSnapshots } from './snapshot.ts';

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

/** Newest first. Entries can be large, so only one is in memory at a time, and those that are `known` are not read again. */
export function listTrash(known: TrashSummary[] = []): Promise<TrashSummary[]> {
  const summaries = new Map(known.map((summary) => [summary.id, summary]));
  return db.transaction('r', db.trash, async () => {
    const ids = await db.trash.orderBy('deletedAt').primaryKeys();
    const unread = db.trash.where('id').anyOf(ids.filter((id) => !summaries.has(id)));
    await unread.each((entry) => summaries.set(entry.id, summarise(entry)));
    return ids.reverse().flatMap((id) => summaries.get(id) ?? []);
  });
}

/** The id of the feed that `deleteFeeds` made this entry for. */
export const trashedFeedId = (entryId: string): string => entryId.slice(0, entryId.lastIndexOf(' '));

async function getEntries(entryIds: string[]): Promise<Trashed[]> {
  return (await db.trash.bulkGet(entryIds)).flatMap((entry) => entry ?? []);
}

/** An entry's id begins with its feed's, so these are found without reading the others. Oldest first. */
export async function trashedCopiesOf(feedId: string): Promise<Trashed[]> {
  const entries = await db.trash.where('id').startsWith(feedId).sortBy('deletedAt');
  return entries.filter(({ feed }) => feed.id === feedId);
}

type OtherRows = Omit<FeedRows, 'items'>;

async function otherRowsOf({ id: feedId }: Feed): Promise<OtherRows> {
  const read = <Row>(table: Table<Row>): Promise<Row[]> => table.where({ feedId }).toArray();
  const [articles, dismissals, runs, versions] = await Promise.all([
    read(db.articles),
    read(db.dismissals),
    read(db.runs),
    read(db.versions),
  ]);
  return { articles, dismissals, runs, versions };
}

async function deleteOtherRows(all: OtherRows[]): Promise<void> {
  const numbersOf = (rows: { id?: number }[]): number[] => rows.flatMap(({ id }) => id ?? []);
  await db.articles.bulkDelete(all.flatMap(({ articles }) => articles.map(keyOf)));
  await db.dismissals.bulkDelete(all.flatMap(({ dismissals }) => dismissals.map(keyOf)));
  await db.runs.bulkDelete(all.flatMap(({ runs }) => numbersOf(runs)));
  await db.versions.bulkDelete(all.flatMap(({ versions }) => numbersOf(versions)));
}

/**
 * Moves feeds to the trash. Returns the ids of their entries there. Each step is taken for all of them at once, since
 * they share the rows of the search index and of publications, which would be rewritten for each.
 */
export function deleteFeeds(ids: string[], deletedBy: Trashed['deletedBy'] = 'user'): Promise<string[]> {
  return atomically(TRASH_TABLES, async () => {
    const feeds = await getFeeds([...new Set(ids)]);
    const feedIds = feeds.map(({ id }) => id);
    const taken = await Promise.all(feeds.map(async (feed) => ({ feed, rows: await otherRowsOf(feed) })));
    await db.feeds.bulkDelete(feedIds);
    await deleteOtherRows(taken.map(({ rows }) => rows));
    const items = Map.groupBy(await takeItemsOf(feedIds), ({ feedId }) => feedId);
    await cancelAlerts({ feedIds });
    const publications = await leavePublications(feedIds);
    const deletedAt = Date.now();
    const entries = taken.map(({ feed, rows }) => ({
      // A feed can be deleted, imported again and deleted again, and each deletion keeps its own entry.
      id: `${feed.id} ${crypto.randomUUID()}`,
      deletedAt,
      deletedBy,
      feed,
      rows: { ...rows, items: items.get(feed.id) ?? [] },
      publications: publications
        .filter((publication) => publication.feedIds.includes(feed.id))
        .map((publication) => ({ ...publication, feedIds: [feed.id] })),
    }));
    await db.trash.bulkAdd(entries);
    await enqueueSync();
    return entries.map(({ id }) => id);
  });
}

/** Returns the ids that the feeds now have. Of two entries for one feed, the first gives the rule. */
export function restoreFromTrash(entryIds: string[]): Promise<string[]> {
  return atomically(TRASH_TABLES, async () => {
    const feedIds = await restoreSnapshots(await getEntries(entryIds));
    await db.trash.bulkDelete(entryIds);
    await enqueueSync();
    return feedIds;
  });
}

/** Restores those of these feeds that sync deleted, so that an Undo on another device undoes the deletion here too. */
export async function undoSyncedDeletions(feedIds: string[]): Promise<void> {
  const stored = new Set(await db.feeds.toCollection().primaryKeys());
  const copies = await Promise.all(feedIds.filter((id) => !stored.has(id)).map(trashedCopiesOf));
  const undone = copies.flatMap((own) => own.slice(-1)).filter(({ deletedBy }) => deletedBy === 'sync');
  if (undone.length > 0) await restoreFromTrash(undone.map(({ id }) => id));
}

/** Undoes the latest deletion of a feed, unless it is there again. */
export async function restoreIfDeleted(feedId: string): Promise<void> {
  const latest = (await db.feeds.get(feedId)) ? undefined : (await trashedCopiesOf(feedId)).at(-1);
  if (latest) await restoreFromTrash([latest.id]);
}

/** Returns what undoes it. */
export function deleteForGood(entryIds: string[]): Promise<() => Promise<unknown>> {
  return atomically(['trash'], async () => {
    const entries = await getEntries(entryIds);
    await db.trash.bulkDelete(entryIds);
    return () => db.trash.bulkPut(entries);
  });
}

export async function emptyOldTrash(now: number): Promise<void> {
  const expired = (await listTrash()).filter(({ expiresAt }) => expiresAt !== null && expiresAt < now);
  await db.trash.bulkDelete(expired.map(({ id }) => id));
}
