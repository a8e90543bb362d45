// An inverted index from terms to items' `order`.
import { showValue } from '../feed/channel.ts';
import { type QueryWord, searchTerms } from '../rank/search-terms.ts';
import { linkKey, titleKeys } from '../rank/stories.ts';
import { AFTER_ALL, type OrderRange, sortOrders } from '../run/order.ts';
import type { FeedItem } from '../run/types.ts';
import { db, type Indexed } from './database.ts';
import { type RowSpan, readRows, rowsFor, updatePostings } from './postings.ts';

const MAX_CHARACTERS = 200_000;

const withoutMarkup = (html: string): string => html.replace(/<[^<>]*>|&\w+;/g, ' ');

export function indexRowOf(item: FeedItem & { feedId: string }, fullText = ''): Indexed {
  const { feedId, id, order, title, summary, author, tags, keywords, custom, content } = item;
  const fields = [title, summary, author, ...tags, ...keywords, ...Object.values(custom)].map(showValue);
  const text = [...fields, withoutMarkup(content ?? ''), fullText].join(' ').slice(0, MAX_CHARACTERS);
  const stories = [linkKey(item) ?? [], titleKeys(item)].flat().map((key) => key + order);
  return { feedId, id, order, terms: searchTerms(text).join(' '), stories };
}

/** For `writeItems` alone. */
export async function updateIndex(
  written: (FeedItem & { feedId: string })[],
  removed: [string, string][],
): Promise<void> {
  const keys = written.map(({ feedId, id }): [string, string] => [feedId, id]);
  const articles = await db.articles.bulkGet(keys);
  const stale = (await db.indexed.bulkGet([...keys, ...removed])).flatMap((row) => row ?? []);
  const fresh = written.map((item, index) => indexRowOf(item, articles[index]?.article?.text));
  await db.indexed.bulkPut(fresh);
  await db.indexed.bulkDelete(removed);
  await updatePostings(stale, fresh);
}

/** Each row with the index of its word. A period that lacks one of the words has no hit. */
async function rowsForAll(query: QueryWord[]): Promise<(RowSpan & { word: number })[]> {
  const rows = await Promise.all(query.map(rowsFor));
  const periods = rows.map((own) => new Set(own.map(({ period }) => period)));
  return rows
    .flatMap((own, word) => own.map((row) => ({ ...row, word })))
    .filter(({ period }) => periods.every((own) => own.has(period)));
}

/** The first orders at which every word occurs. Items can share an order, so each is still to be checked. */
export async function searchOrders(
  query: QueryWord[],
  limit: number,
  { above, below }: OrderRange = { above: '', below: AFTER_ALL },
  oldestFirst = false,
): Promise<string[]> {
  const precedes = (one: string, other: string): boolean => (oldestFirst ? one < other : one > other);
  const startOf = ({ first, last }: RowSpan): string => (oldestFirst ? first : last);
  const queued = <Row extends RowSpan>(rows: Row[]): Row[] =>
    rows
      .filter(({ first, last }) => last > above && first < below)
      .sort((a, b) => (precedes(startOf(a), startOf(b)) ? -1 : 1));
  const seen = query.map(() => new Set<string>());
  let queue = queued(await rowsForAll(query));
  let hits: string[] = [];
  // Each round reads twice as many rows, so a rare word does not cost a round for every one.
  for (let count = query.length; queue.length > 0 && hits.length < limit; count *= 2) {
    const round = queue.splice(0, count);
    const keysOf = (index: number): string[] => round.flatMap(({ key, word }) => (word === index ? key : []));
    const read = await Promise.all(query.map((word, index) => readRows(keysOf(index), word)));
    for (const [word, { orders }] of read.entries()) for (const order of orders) seen[word]?.add(order);
    queue = queued([...queue, ...read.flatMap(({ sealed }, word) => sealed.map((row) => ({ ...row, word })))]);
    // From where the next row starts, hits may still be missing.
    const [next] = queue;
    const isSettled = (order: string): boolean => !next || precedes(order, startOf(next));
    hits = [...(seen[0] ?? [])].filter(
      (order) => order > above && order < below && isSettled(order) && seen.every((own) => own.has(order)),
    );
  }
  return sortOrders(hits, oldestFirst).slice(0, limit);
}
