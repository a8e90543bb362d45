import type { Site } from '../rule/site-schema.ts';
import { BACKUP_TABLES, type Backup, closingLine, openingLine, rowLine } from './backup-file.ts';
import { atomically, db, type Interaction } from './database.ts';
import { keyOf } from './items.ts';
import { type TrustTables, upgradeTrustTables } from './migrations/trust.ts';
import { enqueue, enqueueSync } from './outbox.ts';
import { leavePublications } from './publications.ts';
import type { Feed, FeedRows, FeedSnapshot, Subscription } from './records.ts';
import { TRASH_TABLES } from './scopes.ts';
import { allSecretHeaders, saveSecretHeaders } from './secret-headers.ts';
import { DEFAULT_PREFERENCES, updateSetting } from './settings.ts';
import { allSites, saveSite } from './sites.ts';
import { restoredId, restoreSnapshots, shareHistory } from './snapshot.ts';
import { restoreFromTrash, trashedCopiesOf } from './trash.ts';

const ROWS_AT_A_TIME = 500;

/** For work that takes a while. */
export interface Watch {
  signal: AbortSignal;
  onProgress(share: number): void;
}

/** The other settings are secrets, or true of one device only. */
const isPreference = ({ key }: { key: string }): boolean => Object.hasOwn(DEFAULT_PREFERENCES, key);

export function writeBackup({ signal, onProgress }: Watch): Promise<Blob> {
  return db.transaction('r', BACKUP_TABLES, async () => {
    const total = (await Promise.all(BACKUP_TABLES.map((table) => db.table(table).count()))).reduce(
      (sum, count) => sum + count,
    );
    const parts: BlobPart[] = [openingLine()];
    let written = 0;
    for (const table of BACKUP_TABLES) {
      const keys = await db.table(table).toCollection().primaryKeys();
      for (let start = 0; start < keys.length; start += ROWS_AT_A_TIME) {
        signal.throwIfAborted();
        const rows = (await db.table(table).bulkGet(keys.slice(start, start + ROWS_AT_A_TIME))).filter(
          (row) => table !== 'settings' || isPreference(row),
        );
        // The browser keeps a blob out of the page's memory.
        parts.push(new Blob(rows.map((row) => rowLine(table, row))));
        written += rows.length;
        onProgress(written / total);
      }
    }
    return new Blob([...parts, closingLine(written)]);
  });
}

function snapshotsIn(backup: Backup): FeedSnapshot[] {
  const byFeed = <Table extends keyof FeedRows>(table: Table): ((feedId: string) => FeedRows[Table]) => {
    const groups = Map.groupBy<string, { feedId: string }>(backup[table], ({ feedId }) => feedId);
    return (feedId) => (groups.get(feedId) ?? []) as FeedRows[Table];
  };
  const [items, articles, dismissals] = [byFeed('items'), byFeed('articles'), byFeed('dismissals')];
  const [runs, versions] = [byFeed('runs'), byFeed('versions')];
  return (backup.feeds as unknown as Feed[]).map(({ id, choices, ...feed }) => ({
    // Services and the model are not in a backup, so it cannot turn them on for a feed.
    feed: { ...feed, id, choices: { ...choices, destinationIds: [], usesModel: false } },
    rows: {
      items: items(id),
      articles: articles(id),
      dismissals: dismissals(id),
      runs: runs(id),
      versions: versions(id),
    },
    publications: [],
  }));
}

/** The ids of the backup's feeds that this device has too, and that restoring merges. */
export async function feedsToMerge(backup: Backup): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const snapshot of snapshotsIn(backup))
    if (await db.feeds.get(await restoredId(snapshot))) ids.add(snapshot.feed.id);
  return ids;
}

/** Returns the ids that the feeds have on this device, by those in the backup. */
async function restoreFeeds(snapshots: FeedSnapshot[], onItems: (count: number) => void): Promise<Map<string, string>> {
  // A feed that was deleted since the backup has its URLs and later stars in the trash.
  const deleted = await Promise.all(
    snapshots.map(async (snapshot) =>
      (await trashedCopiesOf(snapshot.feed.id)).filter((entry) => shareHistory(entry, snapshot)).reverse(),
    ),
  );
  await restoreFromTrash(deleted.flat().map(({ id }) => id));
  // Version 0.1 left a deleted feed's id in URLs of several feeds, where a new feed with that id would be published.
  const stored = new Set(await db.feeds.toCollection().primaryKeys());
  const wanted = await Promise.all(snapshots.map((snapshot) => restoredId(snapshot)));
  await leavePublications(wanted.filter((id) => !stored.has(id)));
  const ids = await restoreSnapshots(snapshots, onItems);
  return new Map(snapshots.map(({ feed }, index) => [feed.id, ids[index] ?? feed.id]));
}

async function mergeInteractions(copies: Interaction[]): Promise<void> {
  const own = await db.interactions.bulkGet(copies.map(({ feedId, id, signal }) => [feedId, id, signal]));
  const items = await db.items.bulkGet(copies.map(keyOf));
  const isOverruled = ({ signal }: Interaction, index: number): boolean =>
    (signal === 'up' || signal === 'down') && (items[index]?.thumb ?? signal) !== signal;
  await db.interactions.bulkPut(copies.filter((copy, index) => !own[index] && !isOverruled(copy, index)));
}

async function mergeTallies(copies: Backup['tallies']): Promise<void> {
  const own = await db.tallies.bulkGet(copies.map(({ day }) => day));
  await db.tallies.bulkPut(copies.filter(({ count }, index) => count > (own[index]?.count ?? -1)));
}

async function mergeSubscriptions(copies: Subscription[]): Promise<void> {
  for (const copy of copies) {
    const { url } = copy;
    if (await db.subscriptions.get(url)) continue;
    await db.subscriptions.add(copy);
    await enqueue({ kind: 'updateSubscription', url });
  }
}

async function mergePreferences(copies: Backup['settings']): Promise<void> {
  for (const copy of copies.filter(isPreference)) {
    const { key, value } = copy;
    if (!(await db.settings.get(key))) await db.settings.add(copy);
    else if (key === 'alertKeywords' && Array.isArray(value))
      await updateSetting(key, (own) => [...new Set([...own, ...value])]);
  }
}

/** Adds what the backup has and this device lacks, all or nothing. Where they disagree, the device wins. */
export function restoreBackup(written: Backup, { signal, onProgress }: Watch): Promise<void> {
  const { secrets, ...tables } = upgradeTrustTables(written as unknown as TrustTables);
  const backup = { ...written, ...tables } as unknown as Backup;
  let done = 0;
  function advance(count: number): void {
    signal.throwIfAborted();
    done += count;
    onProgress(done / (backup.feeds.length + backup.items.length));
  }
  return atomically([...TRASH_TABLES, 'interactions', 'sites', 'subscriptions', 'tallies'], async () => {
    const ids = await restoreFeeds(snapshotsIn(backup), advance);
    advance(backup.feeds.length);
    const interactions = backup.interactions.map((row) => ({ ...row, feedId: ids.get(row.feedId) ?? row.feedId }));
    await mergeInteractions(interactions as unknown as Interaction[]);
    await mergeTallies(backup.tallies);
    const sites = await allSites();
    for (const { host, settings } of backup.sites) await saveSite(host, { ...(settings as Site), ...sites[host] });
    await mergeSubscriptions(backup.subscriptions as unknown as Subscription[]);
    await mergePreferences(backup.settings);
    // Version 0.1 wrote some secret headers into backups. Those that the device has are newer.
    await saveSecretHeaders([...secrets, ...(await allSecretHeaders())]);
    await enqueueSync();
  });
}
