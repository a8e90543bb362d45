// An item that is not stored yet is not always new: a first run or a wider rule finds old ones. Those are the backlog,
// which is stored and published but sends no alert.
import { shortHash } from '../extract/hash.ts';
import type { Item } from '../extract/types.ts';
import { canonicalJson } from '../rule/canonical.ts';
import type { Rule } from '../rule/schema.ts';
import { publicRule } from '../trust/secret-headers.ts';
import { hasFilters } from './filter.ts';
import type { FeedItem, StartRecord } from './types.ts';

/** The ids are part of the feed's state, which screens load whole. */
const MAX_LISTED_IDS = 1000;
const BACKLOG_UNREAD = 10;

/** A key that is not named here counts towards `page`, so a new one errs on the side of sending no alerts. */
function hashesOf(rule: Rule): Omit<StartRecord, 'listed'> {
  const { $schema, id, name, category, schedule, shape, url, changes, ...rest } = publicRule(rule);
  const { include, exclude, detail, fullText, ask, next, pages, locale, timeZone, ...page } = rest;
  const selection = { include, exclude, detail, fullText, ask, next, pages, locale, timeZone };
  return { page: shortHash(canonicalJson(page)), selection: shortHash(canonicalJson(selection)) };
}

/** `items` are those of the start page, or null if they are not known. */
export function recordStart(rule: Rule, items: Item[] | null): StartRecord {
  if (!hasFilters(rule)) return { ...hashesOf(rule), listed: [] };
  return { ...hashesOf(rule), listed: items && items.length <= MAX_LISTED_IDS ? items.map(({ id }) => id) : null };
}

/** For a state from before start pages were recorded, given the rule that it last ran with. */
export function assumeStartsRead(rule: Rule): Record<string, StartRecord> {
  return Object.fromEntries([rule.url].flat().map((url) => [url, recordStart(rule, null)]));
}

export interface BacklogTest {
  isBacklog(item: Item): boolean;
  /** Whether everything on the pages that this one leads to is backlog. */
  leadsToBacklog: boolean;
}

export const wholePage = (isBacklog: boolean): BacklogTest => ({
  isBacklog: () => isBacklog,
  leadsToBacklog: isBacklog,
});

/** Compares the rule with how a start page was last read, if it ever was. */
export function backlogOnStart(rule: Rule, last: StartRecord | undefined): BacklogTest {
  const { page, selection } = hashesOf(rule);
  if (last?.page !== page) return wholePage(true);
  if (last.selection === selection) return wholePage(false);
  const listed = last.listed && new Set(last.listed);
  return { isBacklog: ({ id }) => listed?.has(id) ?? true, leadsToBacklog: true };
}

/** The ids of all but the newest few of the backlog, which would bury the news of other feeds if they were unread. */
export function olderBacklog(news: FeedItem[], backlog: Set<string>): Set<string> {
  const newestFirst = news.filter(({ id }) => backlog.has(id)).sort((a, b) => (a.order < b.order ? 1 : -1));
  return new Set(newestFirst.slice(BACKLOG_UNREAD).map(({ id }) => id));
}
