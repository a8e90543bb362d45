import { baseUrl, resolveUrl } from '../extract/link.ts';
import type { Extraction, Item } from '../extract/types.ts';
import { remedyOf } from '../failure/codes.ts';
import { failureOf } from '../failure/failure.ts';

const FEED_LINK = 'link[rel~="alternate" i][href]:is([type*="rss" i], [type*="atom" i], [type*="feed+json" i])';
/** Each is fetched to see what it holds, and some pages name one for every tag. */
export const MAX_FEEDS = 6;

export interface DeclaredFeed {
  url: string;
  title: string | null;
  items: Item[];
}

export interface DeclaredFeeds {
  /** Those that could be read and have items, in the page's order. */
  feeds: DeclaredFeed[];
  /** An address that could be read if the user allowed its site. */
  unallowed: string | null;
}

/** The addresses of the feeds that a page names, in its order. */
export function declaredFeeds(document: Document, url: string): string[] {
  const base = baseUrl(document, url);
  const links = [...document.querySelectorAll(FEED_LINK)];
  return [...new Set(links.flatMap((link) => resolveUrl(link.getAttribute('href'), base) ?? []))].slice(0, MAX_FEEDS);
}

/** Many pages name feeds that are long gone, so one that fails is left out. */
export async function readFeeds(urls: string[], read: (url: string) => Promise<Extraction>): Promise<DeclaredFeeds> {
  const found: DeclaredFeeds = { feeds: [], unallowed: null };
  for (const url of urls) {
    try {
      const { title, items } = await read(url);
      // The result is sent in a message, and no preview shows the text.
      if (items.length > 0) found.feeds.push({ url, title, items: items.map((item) => ({ ...item, content: null })) });
    } catch (error) {
      const failure = failureOf(error);
      if (remedyOf(failure) === 'allow-site') found.unallowed ??= failure.url ?? url;
    }
  }
  return found;
}
