// A snapshot is one feed with all its rows, as the trash and a backup hold it. Restoring one only ever adds.
import { shortHash } from '../extract/hash.ts';
import { canonicalJson } from '../rule/canonical.ts';
import { startAddresses } from '../rule/request.ts';
import type { Rule } from '../rule/schema.ts';
import { withRulesChanged } from '../run/health.ts';
import { db } from './database.ts';
import { idOf, keyOf, type StoredItem, writeItems } from './items.ts';
import { mergeItems } from './merge-items.ts';
import { enqueuePublishing, publishAfresh } from './publications.ts';
import type { Choices, Feed, FeedRows, FeedSnapshot, RuleVersion, StoredRun } from './records.ts';

/** Each batch rewrites the rows of the search index that its words fall in, which is most of them however small it is. */
const ITEMS_PER_BATCH = 5000;

/** Is told how many more items have been stored. */
type OnItems = (count: number) => void;

const pagesOf = (rule: Rule): string => canonicalJson(startAddresses(rule));
const readSamePages = (one: Feed, other: Feed): boolean => pagesOf(one.rule) === pagesOf(other.rule);

export interface FeedHistory {
  feed: Feed;
  rows: Pick<FeedRows, 'versions'>;
}

/** Whether two feeds have ever read the same pages. An id alone proves nothing, since a rule file can name any. */
export function shareHistory(one: FeedHistory, other: FeedHistory): boolean {
  const everRead = ({ feed, rows }: FeedHistory): string[] => [feed, ...rows.versions].map(({ rule }) => pagesOf(rule));
  const pages = new Set(everRead(one));
  return everRead(other).some((each) => pages.has(each));
}

/**
 * The id to restore a snapshot under: its own, unless another feed has taken that. The substitute is derived from the
 * snapshot, so that restoring it twice gives one feed.
 */
export async function restoredId(snapshot: FeedSnapshot, id = snapshot.feed.id): Promise<string> {
  const feed = await db.feeds.get(id);
  if (!feed) return id;
  // The stored rule wins a merge, and a URL must not come back to show pages that it was not published for.
  const isSameFeed =
    snapshot.publications.length > 0
      ? readSamePages(feed, snapshot.feed)
      : shareHistory(snapshot, { feed, rows: { versions: await db.versions.where({ feedId: id }).toArray() } });
  return isSameFeed ? id : await restoredId(snapshot, shortHash(id + pagesOf(snapshot.feed.rule)));
}

/** Sets the id in every rule too: saving one of them later, as by Undo, must not change another feed. */
function withId({ feed, rows, publications }: FeedSnapshot, id: string): FeedSnapshot {
  const own = <Row>(list: Row[]): Row[] => list.map((row) => ({ ...row, feedId: id }));
  const health = withRulesChanged(feed.state.health, (rule) => ({ ...rule, id }));
  return {
    feed: { ...feed, id, rule: { ...feed.rule, id }, state: { ...feed.state, health } },
    rows: {
      items: own(rows.items),
      articles: own(rows.articles),
      dismissals: own(rows.dismissals),
      runs: own(rows.runs),
      versions: own(rows.versions).map((version) => ({ ...version, rule: { ...version.rule, id } })),
    },
    publications,
  };
}

function mergeChoices(own: Choices, copy: Choices): Choices {
  return {
    notify: own.notify || copy.notify,
    usesModel: own.usesModel || copy.usesModel,
    usesLogin: own.usesLogin ?? copy.usesLogin,
    destinationIds: [...new Set([...own.destinationIds, ...copy.destinationIds])],
    hashtags: [...new Set([...own.hashtags, ...copy.hashtags])],
  };
}

async function mergeChoicesInto(own: Feed, copy: Feed): Promise<void> {
  // For an older snapshot of the same feed, the stored choices are newer and win.
  if (own.createdAt === copy.createdAt || !readSamePages(own, copy)) return;
  await db.feeds.put({ ...own, choices: mergeChoices(own.choices, copy.choices), createdAt: copy.createdAt });
}

/** Both logs are read in the order of their keys, so the merged rows are numbered again by time. */
function mergeLogs<Row extends { id?: number }>(
  rows: Row[],
  timeOf: (row: Row) => number,
  identityOf: (row: Row) => unknown = timeOf,
): Omit<Row, 'id'>[] {
  const distinct = new Map(rows.map((row) => [identityOf(row), row]));
  return [...distinct.values()].sort((a, b) => timeOf(a) - timeOf(b)).map(({ id, ...row }) => row);
}

const runLog = (runs: StoredRun[]): StoredRun[] => mergeLogs(runs, ({ startedAt }) => startedAt);

const versionLog = (versions: RuleVersion[]): RuleVersion[] =>
  mergeLogs(
    versions,
    ({ replacedAt }) => replacedAt,
    ({ rule, replacedAt }) => canonicalJson([rule, replacedAt]),
  );

async function mergeVersions({ id: feedId, rule }: Feed, copy: FeedSnapshot): Promise<void> {
  const versions = [...(await db.versions.where({ feedId }).toArray()), ...copy.rows.versions];
  const known = [rule, ...versions.map((version) => version.rule)].map((each) => canonicalJson(each));
  if (!copy.feed.awaitsApproval && !known.includes(canonicalJson(copy.feed.rule)))
    versions.push({ feedId, rule: copy.feed.rule, replacedAt: Date.now() });
  await db.versions.where({ feedId }).delete();
  await db.versions.bulkAdd(versionLog(versions));
}

async function mergeRuns(feedId: string, copies: StoredRun[]): Promise<void> {
  const runs = [...copies, ...(await db.runs.where({ feedId }).toArray())];
  await db.runs.where({ feedId }).delete();
  await db.runs.bulkAdd(runLog(runs));
}

async function mergeDismissals(copies: FeedRows['dismissals']): Promise<void> {
  const own = await db.dismissals.bulkGet(copies.map(keyOf));
  await db.dismissals.bulkAdd(copies.filter((_, index) => !own[index]));
}

/** A feed's own URL is published again. A URL of several feeds, if it is still there, takes its feeds back. */
async function republish(copies: FeedSnapshot[]): Promise<void> {
  const members = copies.flatMap(({ feed, publications }) => publications.map((each) => ({ ...each, id: feed.id })));
  for (const [name, [first, ...others]] of Map.groupBy(members, (member) => member.name)) {
    if (!first) continue;
    const { id, ...publication } = first;
    const current = await db.publications.get(name);
    if (publication.scope.kind !== 'feed') {
      const feedIds = [...new Set([...(current?.feedIds ?? []), id, ...others.map((other) => other.id)])];
      if (current) await db.publications.put({ ...current, feedIds });
    } else if (!current) {
      // A URL that another device has taken over stays with that device.
      const role = publication.role === 'replaced' ? 'replaced' : 'claiming';
      await publishAfresh({ ...publication, role, scope: { kind: 'feed', id }, feedIds: [id] });
    }
  }
  await enqueuePublishing(...copies.map(({ feed }) => feed.id));
}

async function inBatches(
  items: StoredItem[],
  store: (batch: StoredItem[]) => Promise<void>,
  onItems?: OnItems,
): Promise<void> {
  for (let start = 0; start < items.length; start += ITEMS_PER_BATCH) {
    const batch = items.slice(start, start + ITEMS_PER_BATCH);
    await store(batch);
    onItems?.(batch.length);
  }
}

/** For feeds that are not stored. With nothing to merge, each table is written once for all of them. */
async function addSnapshots(copies: FeedSnapshot[], onItems?: OnItems): Promise<void> {
  const items = copies.flatMap(({ rows }) => rows.items);
  const itemIds = new Set(items.map(idOf));
  // Counts grow as the items are written.
  await db.feeds.bulkAdd(copies.map(({ feed }) => ({ ...feed, unread: 0, total: 0 })));
  await db.versions.bulkAdd(copies.flatMap(({ rows }) => versionLog(rows.versions)));
  await db.runs.bulkAdd(copies.flatMap(({ rows }) => runLog(rows.runs)));
  await db.articles.bulkPut(copies.flatMap(({ rows }) => rows.articles).filter((row) => itemIds.has(idOf(row))));
  await inBatches(items, writeItems, onItems);
  await db.dismissals.bulkPut(copies.flatMap(({ rows }) => rows.dismissals));
  await republish(copies);
}

async function mergeSnapshot(own: Feed, copy: FeedSnapshot, onItems?: OnItems): Promise<void> {
  const { items, articles, dismissals, runs } = copy.rows;
  await mergeChoicesInto(own, copy.feed);
  await mergeVersions(own, copy);
  await mergeRuns(own.id, runs);
  const articlesById = new Map(articles.map((article) => [article.id, article]));
  await inBatches(items, (batch) => mergeItems(own.id, batch, articlesById), onItems);
  await mergeDismissals(dismissals);
  await republish([copy]);
}

async function restoreOverTakenId(snapshot: FeedSnapshot, onItems?: OnItems): Promise<string> {
  const id = await restoredId(snapshot);
  const [own, copy] = [await db.feeds.get(id), withId(snapshot, id)];
  await (own ? mergeSnapshot(own, copy, onItems) : addSnapshots([copy], onItems));
  return id;
}

/**
 * Adds each snapshot's feed, or merges it into the same feed if that is stored. The stored rule then stays, and the
 * snapshot's becomes an earlier version. Nothing is announced. Call it inside a transaction. Returns the feeds' ids.
 */
export async function restoreSnapshots(snapshots: FeedSnapshot[], onItems?: OnItems): Promise<string[]> {
  const taken = new Set(await db.feeds.toCollection().primaryKeys());
  const added = new Map<FeedSnapshot, FeedSnapshot>();
  for (const snapshot of snapshots) {
    const { id } = snapshot.feed;
    if (!taken.has(id)) added.set(snapshot, withId(snapshot, id));
    taken.add(id);
  }
  await addSnapshots([...added.values()], onItems);

  const ids: string[] = [];
  for (const snapshot of snapshots)
    ids.push(added.has(snapshot) ? snapshot.feed.id : await restoreOverTakenId(snapshot, onItems));
  return ids;
}
