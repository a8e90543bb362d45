// What there is to follow at an address.

import { extract } from '../extract/index.ts';
import { kindOf } from '../extract/page-kind.ts';
import { tidy } from '../extract/text.ts';
import type { Context, Item, Page } from '../extract/types.ts';
import { Failure, nullForFailure } from '../failure/failure.ts';
import { hostOf } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import { watchesProduct } from '../watch/region.ts';
import { isSamePage } from './address.ts';
import { coveringFeed } from './covering-feed.ts';
import { type DeclaredFeed, type DeclaredFeeds, declaredFeeds } from './declared-feeds.ts';
import { isDoubtful, mayNeedScripts, type PageReading, readMainList, readRenderedList } from './main-list.ts';

export interface Candidate {
  kind: 'feed' | 'sitemaps' | 'ownFeed' | 'otherFeed' | 'list' | 'doubtful' | 'product';
  /** Ready to be saved, with a name. */
  rule: Rule & { url: string; name: string };
  items: Item[];
  /** A feed that the user has for any of these addresses brings the same items. */
  addresses: string[];
}

export interface Findings {
  /** The page that the address led to. Null if it is a feed. */
  pageUrl: string | null;
  /** The likeliest first. */
  candidates: Candidate[];
  /** A feed that the page names on a site that is not allowed, unless another one covers its list. */
  unallowed: string | null;
}

export interface LookUpEnvironment {
  context: Context;
  /** A rule's first page as a run would get it. */
  load(rule: Rule): Promise<Page>;
  readFeeds(urls: string[], from: string): Promise<DeclaredFeeds>;
}

function feedCandidate(kind: Candidate['kind'], { url, title, items }: DeclaredFeed, ...also: string[]): Candidate {
  return { kind, rule: { version: 1, name: title ?? hostOf(url), url }, items, addresses: [url, ...also] };
}

/** Null for data that is neither a feed nor a sitemap. */
function asFeed(typed: string, page: Page, context: Context): Candidate | null {
  // A redirect to another path may hold only for today, as one to a signed address does.
  const url = isSamePage(typed, page.url) ? page.url : typed;
  try {
    const { title, items, follow } = extract({ version: 1, url }, page, context);
    const kind = items.length === 0 && follow.length > 0 ? 'sitemaps' : 'feed';
    return feedCandidate(kind, { url, title, items }, page.url);
  } catch (error) {
    if (error instanceof Failure && error.code === 'page-is-not-feed') return null;
    throw error;
  }
}

/** Sites offer the same feed as RSS and as Atom. */
function withoutRepeats(feeds: DeclaredFeed[]): DeclaredFeed[] {
  const keys = feeds.map(({ items }) => items.map(({ link, title }) => link ?? title).join(' '));
  return feeds.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}

function candidatesOn({ url, document, list }: PageReading, feeds: DeclaredFeed[]): Candidate[] {
  const own = list ? coveringFeed(url, list.items, feeds) : undefined;
  const others = withoutRepeats(own ? [own, ...feeds] : feeds).filter((feed) => feed !== own);
  const candidates = others.map((feed) => feedCandidate('otherFeed', feed));
  if (!list) return candidates;
  const onPage: Candidate = {
    kind: watchesProduct(list.rule) ? 'product' : isDoubtful(list) ? 'doubtful' : 'list',
    rule: { ...list.rule, name: tidy(document.title) || hostOf(url), url },
    items: list.items,
    addresses: own ? [url, own.url] : [url],
  };
  if (own) return [feedCandidate('ownFeed', own, url), onPage, ...candidates];
  return onPage.kind === 'doubtful' ? [...candidates, onPage] : [onPage, ...candidates];
}

async function lookAtPage(page: Page, { context, load, readFeeds }: LookUpEnvironment): Promise<Findings> {
  const plain = readMainList(page, context);
  const urls = declaredFeeds(plain.document, plain.url);
  const { feeds, unallowed } = urls.length > 0 ? await readFeeds(urls, plain.url) : { feeds: [], unallowed: null };
  const isCovered = ([first]: Candidate[]): boolean => first?.kind === 'ownFeed';
  let candidates = candidatesOn(plain, feeds);
  if (!isCovered(candidates) && mayNeedScripts(plain)) {
    const rendering = readRenderedList(plain, load, context);
    // What stops the rendering matters only if there is nothing else to offer.
    const rendered = await (candidates.length > 0 ? rendering.catch(nullForFailure) : rendering);
    candidates = candidatesOn(rendered ?? plain, feeds);
  }
  return { pageUrl: plain.url, candidates, unallowed: isCovered(candidates) ? null : unallowed };
}

/** Throws a Failure if the address cannot be read, or shows a wall. */
export async function lookUp(url: string, environment: LookUpEnvironment): Promise<Findings> {
  const { context, load } = environment;
  const first = await load({ version: 1, url });
  if (kindOf(first) === 'html') return lookAtPage(first, environment);
  const feed = asFeed(url, first, context);
  if (feed) return { pageUrl: null, candidates: [feed], unallowed: null };
  // Some servers answer with data unless they are asked for a page, as they are by a rule with items.
  const second = await load({ version: 1, url, items: 'body' });
  if (kindOf(second) !== 'html') throw new Failure('address-is-data');
  return lookAtPage(second, environment);
}
