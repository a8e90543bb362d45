// Import this before anything from lib/store: Dexie looks for IndexedDB as it loads.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach } from 'vitest';
import { fingerprintOf } from '../../../lib/run/fingerprint.ts';
import { orderOf } from '../../../lib/run/order.ts';
import { planCommit } from '../../../lib/run/plan.ts';
import { restoreBackup, writeBackup } from '../../../lib/store/backup.ts';
import { readBackup } from '../../../lib/store/backup-file.ts';
import { feedStoreOf } from '../../../lib/store/commit.ts';
import { db } from '../../../lib/store/database.ts';
import { getFeed, saveRule } from '../../../lib/store/feeds.ts';
import { itemsOf } from '../../../lib/store/items.ts';
import { publish } from '../../../lib/store/publications.ts';
import { absorbEdits, recordEdits } from '../../../lib/store/sync.ts';
import { materialise, record } from '../../../lib/sync/state.ts';

export { db };

export const DAY = 24 * 60 * 60_000;

export async function emptyDatabase() {
  await db.delete();
  await db.open();
}

beforeEach(emptyDatabase);

export const DATABASE_1 = JSON.parse(readFileSync('test/samples/database-1.json', 'utf8'));

/** Opens a database of version 1 with these rows, by table. */
export async function openVersion1(tables) {
  await db.delete();
  const opening = indexedDB.open(db.name, DATABASE_1.version);
  opening.onupgradeneeded = () => {
    for (const [name, { indexes, rows, ...options }] of Object.entries(DATABASE_1.stores)) {
      const store = opening.result.createObjectStore(name, options);
      for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
      for (const row of tables[name] ?? []) store.put(row);
    }
  };
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  opening.result.close();
  await db.open();
}

export const ruleOf = (id, more = {}) => ({
  version: 1,
  id,
  url: `https://example.org/${id}`,
  items: 'article',
  fields: { title: 'h2', link: 'a' },
  ...more,
});

export const addFeed = (id, more = {}) => saveRule(ruleOf(id, more));

export const itemOf = (id, { firstSeenAt = Date.now(), ...more } = {}) => ({
  id,
  title: `Notice ${id}`,
  link: `https://example.org/notices/${id}`,
  date: null,
  summary: null,
  content: null,
  image: null,
  author: null,
  tags: [],
  enclosure: null,
  custom: {},
  firstSeenAt,
  order: orderOf(null, firstSeenAt),
  update: null,
  keywords: [],
  ...more,
});

/** Commits a healthy run. `result` holds what it found, such as `news` or `dismissed`. */
export async function commit(feedId, result = {}) {
  const feed = await getFeed(feedId);
  const now = Date.now();
  const whole = {
    backlog: new Set(),
    listed: new Set(),
    news: [],
    corrected: [],
    dismissed: [],
    articles: [],
    repairedRule: null,
    state: { ...feed.state, fingerprint: fingerprintOf(result.repairedRule ?? feed.rule) },
    log: { startedAt: now, outcome: 'read', stages: [], found: 0, added: 0, problems: [], failure: null },
    dueAt: now + DAY,
    ...result,
  };
  await feedStoreOf(feedId).commit(whole, (before) => planCommit(before, feed.revision, whole));
}

export const addItems = (feedId, ...ids) => commit(feedId, { news: ids.map((id) => itemOf(id)) });

export const itemIds = async (feedId) => (await itemsOf(feedId).toArray()).map(({ id }) => id).sort();

export const publishFeed = (id) =>
  publish({ remoteId: 'relay', scope: { kind: 'feed', id }, feedIds: [id], format: 'rss' });

/** The jobs in the outbox, or those of one kind. */
export const jobs = async (kind) =>
  (await db.outbox.toArray()).map(({ job }) => job).filter((job) => !kind || job.kind === kind);

/** The rows of some tables, or of all that hold what the user keeps, without the numbers that IndexedDB gives out. */
export async function dump(...names) {
  const kept = db.tables.map(({ name }) => name).filter((name) => !['outbox', 'postings'].includes(name));
  const rowsOf = async (table) =>
    (await table.toArray()).map((row) => (table.schema.primKey.auto ? { ...row, id: undefined } : row));
  return Object.fromEntries(
    await Promise.all((names.length > 0 ? names : kept).map(async (name) => [name, await rowsOf(db.table(name))])),
  );
}

const unwatched = { signal: new AbortController().signal, onProgress() {} };
export const backUp = async () => readBackup(await writeBackup(unwatched));
export const restore = (backup) => restoreBackup(backup, unwatched);

/** Syncs with a device that has seen all of this one's edits, and then changed the list of rules. */
export async function syncFromElsewhere(change) {
  const state = await recordEdits();
  const { rules, sites } = materialise(state);
  await absorbEdits({ state: record(state, { rules: change(rules), sites }, 'elsewhere'), secrets: [], problems: [] });
}
