// Fills the extension's database with the rows that the product would store. Runs in a page with the extension's origin.
import { orderOf } from '../../lib/run/order.ts';
import { atomically, db } from '../../lib/store/database.ts';
import { saveRule, setPaused } from '../../lib/store/feeds.ts';
import type { StoredItem } from '../../lib/store/items.ts';
import { updatePostings } from '../../lib/store/postings.ts';
import { RULE_TABLES } from '../../lib/store/scopes.ts';
import { indexRowOf } from '../../lib/store/search-index.ts';
import { setSetting } from '../../lib/store/settings.ts';
import { wordAt } from '../vocabulary.ts';

const FEEDS = 50;
const VOCABULARY = 30_000;
const SPAN_MS = 360 * 24 * 60 * 60_000;
const BATCH_SIZE = 10_000;
const WORDS = { title: 7, summary: 18, keywords: 5 };

let seed = 1;
/** The minimal standard generator, so that every run stores the same text. */
function random(): number {
  seed = (seed * 48_271) % 0x7fffffff;
  return seed / 0x7fffffff;
}

/** As in a language, a word's frequency falls with its rank. */
const words = (length: number): string[] => Array.from({ length }, () => wordAt(Math.floor(VOCABULARY ** random())));

function itemAt(index: number, time: number): StoredItem {
  const title = words(WORDS.title);
  return {
    feedId: `feed-${index % FEEDS}`,
    id: `item-${index}`,
    title: title.join(' '),
    link: `http://news.test/${index}`,
    date: new Date(time).toISOString(),
    summary: words(WORDS.summary).join(' '),
    content: null,
    image: null,
    author: null,
    tags: [],
    enclosure: null,
    custom: {},
    firstSeenAt: time,
    order: orderOf(null, time),
    update: null,
    keywords: title.slice(0, WORDS.keywords),
    unread: random() < 0.5 ? 1 : 0,
  };
}

/** Past Dexie, which would track every key of every index for live queries. */
function putAll(table: 'items' | 'indexed', rows: object[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const transaction = db.backendDB().transaction(table, 'readwrite');
    const store = transaction.objectStore(table);
    for (const row of rows) store.put(row);
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });
}

/** What `writeItems` does for new items, without looking each one up three times first. */
async function addItems(items: StoredItem[]): Promise<void> {
  const storing = putAll('items', items);
  const indexed = items.map((item) => indexRowOf(item));
  await Promise.all([storing, putAll('indexed', indexed), atomically(['postings'], () => updatePostings([], indexed))]);
  for (const [feedId, own] of Map.groupBy(items, (item) => item.feedId))
    await db.feeds.update(feedId, (feed) => {
      feed.total += own.length;
      feed.unread += own.filter(({ unread }) => unread).length;
    });
}

/** The same year and the same feeds at any size, so a larger library is that much denser. */
async function fillLibrary(size: number): Promise<void> {
  const now = Date.now();
  await atomically(RULE_TABLES, async () => {
    await setSetting('retention', { days: null, perFeed: null, includesUnread: false });
    for (let index = 0; index < FEEDS; index++) {
      const [name, category] = [`Feed ${index}`, `Category ${index % 5}`];
      const id = await saveRule({ version: 1, id: `feed-${index}`, name, category, url: `http://news.test/${index}` });
      await setPaused([id], true);
    }
  });
  let earlier = Promise.resolve();
  for (let start = 0; start < size; start += BATCH_SIZE) {
    const indexes = Array.from({ length: Math.min(BATCH_SIZE, size - start) }, (_, offset) => start + offset);
    const items = indexes.map((index) => itemAt(index, Math.round(now - SPAN_MS * (1 - index / size))));
    // The browser stores one batch while the next is made.
    const adding = addItems(items);
    await earlier;
    earlier = adding;
  }
  await earlier;
}

Object.assign(globalThis, { fillLibrary });
