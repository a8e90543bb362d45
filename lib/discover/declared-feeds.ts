import { baseUrl, resolveUrl } from '../extract/link.ts';

const FEED_LINK = 'link[rel~="alternate" i][href]:is([type*="rss" i], [type*="atom" i], [type*="feed+json" i])';
/** Each is fetched to see what it holds, and some pages name one for every tag. */
const MAX_FEEDS = 6;

/** The addresses of the feeds that a page names, in its order. */
export function declaredFeeds(document: Document, url: string): string[] {
  const base = baseUrl(document, url);
  const links = [...document.querySelectorAll(FEED_LINK)];
  return [...new Set(links.flatMap((link) => resolveUrl(link.getAttribute('href'), base) ?? []))].slice(0, MAX_FEEDS);
}
