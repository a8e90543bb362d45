// The rows of the search index. A row holds the terms that begin alike, for a few weeks of items. So a write touches
// few rows, and a search reads back in time only until its page is full. A full row is sealed under a key that names
// its first and last order, so that this holds however many items those weeks have.
import { fitsWord, isUnspaced, type QueryWord } from '../rank/search-terms.ts';
import { AFTER_ALL } from '../run/order.ts';
import { db, type Indexed, type Postings } from './database.ts';

/** These first digits of an order change every 25 days. */
const PERIOD_DIGITS = 3;
const STEM_LENGTH = 3;
/** A longer row is sealed and a new one begun, or each new item would rewrite more as the library grows. */
const ROW_CHARACTERS = 2000;
/** No term begins with it, so listing a word's open rows passes over the sealed ones. Earlier versions left it out. */
const SEALED = '#';

interface Edit {
  term: string;
  order: string;
}

/** A row, and the orders between which its entries lie. Both ends are included. */
export interface RowSpan {
  key: string;
  period: string;
  first: string;
  last: string;
}

const periodOf = (order: string): string => order.slice(0, PERIOD_DIGITS);
const stemOf = (term: string): string => term.slice(0, isUnspaced(term) ? 1 : STEM_LENGTH);

function sealedKey(key: string, number: number, orders: Postings['orders']): string {
  const sorted = [...orders.values()].join('').slice(1).split(' ').sort();
  return `${SEALED}${key} ${number} ${sorted[0]} ${sorted.at(-1)}`;
}

/** An open row may hold any order of its period, and so may one that an earlier version sealed. */
function spanOf(key: string): RowSpan {
  const [, period = '', , first = period, last = period + AFTER_ALL] = key.split(' ');
  return { key, period, first, last };
}

async function spansFrom(start: string): Promise<RowSpan[]> {
  const keys = db.postings.where('key').between(start, start + AFTER_ALL);
  return (await keys.primaryKeys()).map(spanOf);
}

const sealedRowsOf = ({ key }: Postings): Promise<RowSpan[]> => spansFrom(`${SEALED}${key} `);

/** The entries of `rows` that `others` do not have for the same item, by the key of their open row. */
function editsOf(rows: Indexed[], others: Indexed[]): Map<string, Edit[]> {
  const nameOf = ({ feedId, id, order }: Indexed): string => JSON.stringify([feedId, id, order]);
  const otherTerms = new Map(others.map((row) => [nameOf(row), row.terms]));
  const edits = rows.flatMap((row) => {
    const unchanged = new Set(otherTerms.get(nameOf(row))?.split(' '));
    const terms = row.terms.split(' ').filter((term) => term && !unchanged.has(term));
    return terms.map((term) => ({ term, order: row.order, key: `${stemOf(term)} ${periodOf(row.order)}` }));
  });
  return Map.groupBy(edits, ({ key }) => key);
}

async function rowsAt(keys: string[]): Promise<Postings[]> {
  return (await db.postings.bulkGet(keys)).flatMap((row) => row ?? []);
}

/** Reads only the sealed rows that may hold one of the entries. Returns the rows that have changed, and the keys to delete. */
async function withoutEntries(open: Postings, edits: Edit[]): Promise<{ changed: Postings[]; emptied: string[] }> {
  const sealed = open.sealed ? (await Promise.all([sealedRowsOf(open), spansFrom(`${open.key} `)])).flat() : [];
  const likely = sealed.filter(({ first, last }) => edits.some(({ order }) => order >= first && order <= last));
  const rows = [...(await rowsAt(likely.map(({ key }) => key))), open];
  const changed = new Set<Postings>();
  for (const { term, order } of edits) {
    const row = rows.find(({ orders }) => orders.get(term)?.includes(` ${order}`));
    if (!row) continue;
    const rest = row.orders.get(term)?.replace(` ${order}`, '');
    if (rest) row.orders.set(term, rest);
    else row.orders.delete(term);
    changed.add(row);
  }
  // The open row counts the sealed ones, so it is the last to go.
  const empty = rows.filter(({ orders }) => orders.size === 0);
  const emptied = empty.filter((row) => row !== open || empty.length > sealed.length);
  return { changed: [...changed].filter((row) => !emptied.includes(row)), emptied: emptied.map(({ key }) => key) };
}

async function removeEntries(edits: Map<string, Edit[]>): Promise<void> {
  const open = await rowsAt([...edits.keys()]);
  const results = await Promise.all(open.map((row) => withoutEntries(row, edits.get(row.key) ?? [])));
  await db.postings.bulkPut(results.flatMap(({ changed }) => changed));
  await db.postings.bulkDelete(results.flatMap(({ emptied }) => emptied));
}

/** The open row with the entries added, after the rows that they have filled. */
function withEntries({ key, orders, sealed = 0 }: Postings, edits: Edit[]): Postings[] {
  const full: Postings[] = [];
  let length = [...orders.values()].reduce((sum, entries) => sum + entries.length, 0);
  for (const { term, order } of edits.sort((a, b) => (a.order < b.order ? -1 : 1))) {
    orders.set(term, `${orders.get(term) ?? ''} ${order}`);
    length += order.length + 1;
    if (length <= ROW_CHARACTERS) continue;
    full.push({ key: sealedKey(key, sealed + full.length, orders), orders: new Map(orders) });
    orders.clear();
    length = 0;
  }
  return [...full, { key, orders, sealed: sealed + full.length }];
}

async function addEntries(edits: Map<string, Edit[]>): Promise<void> {
  const stored = await db.postings.bulkGet([...edits.keys()]);
  await db.postings.bulkPut(
    [...edits].flatMap(([key, own], index) => withEntries(stored[index] ?? { key, orders: new Map() }, own)),
  );
}

export async function updatePostings(stale: Indexed[], fresh: Indexed[]): Promise<void> {
  await removeEntries(editsOf(stale, fresh));
  await addEntries(editsOf(fresh, stale));
}

/** The rows that may hold the word, less the sealed ones that reading these will name. */
export const rowsFor = ({ term, isPrefix }: QueryWord): Promise<RowSpan[]> =>
  spansFrom(stemOf(term) + (isPrefix ? '' : ' '));

/** The word's orders in these rows, and the sealed rows that belong to them. */
export async function readRows(keys: string[], word: QueryWord): Promise<{ orders: string[]; sealed: RowSpan[] }> {
  const rows = await rowsAt(keys);
  const entries = rows.flatMap(({ orders }) => [...orders]);
  return {
    orders: entries.flatMap(([term, orders]) => (fitsWord(term, word) ? orders.slice(1).split(' ') : [])),
    sealed: (await Promise.all(rows.filter(({ sealed }) => sealed).map(sealedRowsOf))).flat(),
  };
}
