// Which of the feeds that a page names holds the page's list. Names and titles say little: a category's page names the
// whole site's feed first, and "comments" is only English. So the items are compared.

import type { Item } from '../extract/types.ts';
import { percentDecode } from '../links/address.ts';
import { linkKey } from './address.ts';

type Compared = Pick<Item, 'title' | 'link' | 'date'>;

/** The least share of the list's items that the feed must have. The rest may be pinned posts and adverts. */
const MIN_OF_LIST = 0.7;
/** The least share of the feed's items that the list must have. A site's feed has other sections' among them. */
const MIN_OF_FEED = { named: 0.7, unnamed: 0.9 };
/** With this many items in common, one side may reach further back than the other. Fewer could be chance. */
const MIN_RUN = { named: 3, unnamed: 8 };
/** The least share of neighbours that are in the same order. An index from A to Z is not the feed of changes. */
const MIN_IN_ORDER = 0.75;
/** A feed that lacks an item this much newer than its own newest is no longer kept up. */
const STALE_AFTER_MS = 7 * 24 * 60 * 60_000;

const titleKey = (title: string): string =>
  title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const timeOf = ({ date }: Compared): number => (date ? Date.parse(date) : Number.NaN);

/** For each of the list's items, the place of the same item in the feed, or -1. A feed may wrap its links. */
function placesIn(feed: Compared[], list: Compared[]): number[] {
  const places = list.map(() => -1);
  const taken = new Set<number>();
  const byLink = ({ link }: Compared): string | null => link && linkKey(link);
  const byTitle = ({ title }: Compared): string | null => title && titleKey(title);
  for (const keyOf of [byLink, byTitle]) {
    const keys = feed.map(keyOf);
    for (const [index, key] of list.map(keyOf).entries()) {
      if (!key || places[index] !== -1) continue;
      const place = keys.findIndex((other, at) => other === key && !taken.has(at));
      places[index] = place;
      taken.add(place);
    }
  }
  return places;
}

/** Whether the feed's address has every part of the page's, as `/news/feed` has of `/news`. */
function isNamedAfter(pageUrl: string, feedUrl: string): boolean {
  const partsOf = (url: string): string[] =>
    percentDecode(linkKey(url))
      .split(/[/?&=#.]/)
      .filter(Boolean);
  const { pathname, search } = new URL(pageUrl);
  const parts = new Set(partsOf(feedUrl));
  return partsOf(pathname.replace(/\.\w+$/, '').replace(/\/index$/, '') + search).every((part) => parts.has(part));
}

/** The share of `places` that are among as many at the start or, with `orEnd`, at the end. */
function shareAtEdge(places: number[], length: number, orEnd: boolean): number {
  const atStart = places.filter((place) => place < places.length).length;
  const atEnd = places.filter((place) => place >= length - places.length).length;
  return Math.max(atStart, orEnd ? atEnd : 0) / places.length;
}

/** Either way round: comments are often listed oldest first. */
function shareInOrder(places: number[]): number {
  const steps = places.slice(1).map((place, index) => place > (places[index] ?? 0));
  const rising = steps.filter(Boolean).length;
  return steps.length === 0 ? 1 : Math.max(rising, steps.length - rising) / steps.length;
}

function isStale(feed: Compared[], missing: Compared[]): boolean {
  const newest = Math.max(...feed.map(timeOf));
  return missing.filter((item) => timeOf(item) > newest + STALE_AFTER_MS).length > 1;
}

/** The share of all items that both have, or 0 if the feed does not cover the list. */
function agreement(list: Compared[], written: Compared[], kind: 'named' | 'unnamed'): number {
  const feed = written.every(({ date }) => date) ? written.toSorted((a, b) => timeOf(b) - timeOf(a)) : written;
  const places = placesIn(feed, list);
  const inFeed = places.filter((place) => place >= 0);
  const inList = [...places.keys()].filter((index) => places[index] !== -1);
  const count = inFeed.length;
  if (count < MIN_OF_LIST * Math.min(list.length, feed.length) || count === 0) return 0;

  const mayDifferInLength = count >= MIN_RUN[kind];
  const ofList = Math.max(count / list.length, mayDifferInLength ? shareAtEdge(inList, list.length, true) : 0);
  const ofFeed = Math.max(count / feed.length, mayDifferInLength ? shareAtEdge(inFeed, feed.length, false) : 0);
  const missing = list.filter((_, index) => places[index] === -1);
  const covers =
    ofList >= MIN_OF_LIST &&
    ofFeed >= MIN_OF_FEED[kind] &&
    (kind === 'named' || shareInOrder(inFeed) >= MIN_IN_ORDER) &&
    !isStale(feed, missing);
  return covers ? count / (list.length + feed.length - count) : 0;
}

/** The feed whose items are the list's. Of several, one that is named after the page, since it will stay so. */
export function coveringFeed<Feed extends { url: string; items: Compared[] }>(
  pageUrl: string,
  list: Compared[],
  feeds: Feed[],
): Feed | undefined {
  const scored = feeds.map((feed) => {
    const isNamed = isNamedAfter(pageUrl, feed.url);
    return { feed, isNamed, score: agreement(list, feed.items, isNamed ? 'named' : 'unnamed') };
  });
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.score - a.score)[0]?.feed;
}
