import { siteOf } from '../../lib/rule/naming.ts';
import type { Feed } from '../../lib/store/records.ts';
import { byName, compareText, hasAlerts, searchFeeds } from '../ui/feed-lists.ts';
import { HEALTH_GROUPS, type HealthGroup, healthGroupOf } from './health.ts';

const lastNewsOf = ({ state, createdAt }: Feed): number => state.activity?.lastNewsAt ?? createdAt;
const urgencyOf = (feed: Feed): number => HEALTH_GROUPS.indexOf(healthGroupOf(feed));

const ORDERS = {
  name: () => 0,
  site: (a, b) => compareText(siteOf(a.rule), siteOf(b.rule)),
  health: (a, b) => urgencyOf(a) - urgencyOf(b),
  unread: (a, b) => b.unread - a.unread,
  news: (a, b) => lastNewsOf(b) - lastNewsOf(a),
  quiet: (a, b) => lastNewsOf(a) - lastNewsOf(b),
  alerts: (a, b) => Number(hasAlerts(b)) - Number(hasAlerts(a)),
  added: (a, b) => b.createdAt - a.createdAt,
} satisfies Record<string, (a: Feed, b: Feed) => number>;

export const SORTS = Object.keys(ORDERS) as (keyof typeof ORDERS)[];

/** What the list under Feeds shows. It is kept in the address. */
export interface ListView {
  search: string;
  /** Null for all. */
  health: HealthGroup | null;
  /** Null for all, and empty for the feeds without one. */
  category: string | null;
  sort: keyof typeof ORDERS;
}

export function parseListView(query: URLSearchParams): ListView {
  return {
    search: query.get('search') ?? '',
    health: HEALTH_GROUPS.find((group) => group === query.get('health')) ?? null,
    category: query.get('category'),
    sort: SORTS.find((sort) => sort === query.get('sort')) ?? 'name',
  };
}

export const UNFILTERED = { search: '', health: null, category: null };
const PLAIN = parseListView(new URLSearchParams());

/** `show` is a feed to scroll to. */
export function listAddress(view: Partial<ListView>, show?: string): string {
  const query = new URLSearchParams(show ? { show } : {});
  for (const [name, value] of Object.entries(view))
    if (value !== null && value !== PLAIN[name as keyof ListView]) query.set(name, value);
  return query.size > 0 ? `#/feeds?${query}` : '#/feeds';
}

let lastView = PLAIN;

export function rememberView(view: ListView): void {
  lastView = view;
}

/** The list as it was left, for the way back from a feed's editor. A new feed may not be in that one. */
export const returnAddress = (id: string | undefined, isNew = false): string => listAddress(isNew ? {} : lastView, id);

/** The feeds that the search and the category leave, of every health. */
export function matchingFeeds(feeds: Feed[], { search, category }: ListView): Feed[] {
  const inCategory = category === null ? feeds : feeds.filter(({ rule }) => (rule.category ?? '') === category);
  return searchFeeds(inCategory, search);
}

export function listedFeeds(matching: Feed[], { health, sort }: ListView): Feed[] {
  const order = ORDERS[sort];
  return matching
    .filter((feed) => !health || healthGroupOf(feed) === health)
    .sort((a, b) => order(a, b) || byName(a, b));
}
