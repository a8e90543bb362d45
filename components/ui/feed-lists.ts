import { plainWords } from '../../lib/rank/search-terms.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';

export const isRefreshing = ({ dueAt }: Feed): boolean => dueAt !== null && dueAt <= Date.now();

export const hasAlerts = ({ choices }: Feed): boolean => choices.notify || choices.destinationIds.length > 0;

export const unreadIn = (feeds: Feed[]): number => feeds.reduce((sum, { unread }) => sum + unread, 0);

let collator: Intl.Collator | undefined;

/** "Ward 2" comes before "Ward 10". */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return collator.compare(a, b);
}

export const byName = (a: Feed, b: Feed): number => compareText(feedName(a), feedName(b));

export const categoriesOf = (feeds: Feed[]): string[] =>
  [...new Set(feeds.map(({ rule }) => rule.category))].flatMap((name) => name || []).sort(compareText);

const withoutScheme = (address: string): string => address.replace(/^(https?:\/\/)?(www\.)?/i, '');

export interface Searchable {
  name: string;
  rule?: Rule;
}

/** The entries whose name, category or address has every word, or part of a word. Case and accents do not count. */
export function searchIn<Entry>(entries: Entry[], search: string, describe: (entry: Entry) => Searchable): Entry[] {
  const typed = search.trim();
  if (!typed) return entries;
  const wanted = plainWords(withoutScheme(typed));
  return entries.filter((entry) => {
    const { name, rule } = describe(entry);
    if (wanted.length === 0) return name.includes(typed);
    const text = plainWords(`${name} ${rule?.category ?? ''} ${rule ? withoutScheme(homeUrl(rule)) : ''}`).join(' ');
    return wanted.every((word) => text.includes(word));
  });
}

export const searchFeeds = (feeds: Feed[], search: string): Feed[] =>
  searchIn(feeds, search, (feed) => ({ name: feedName(feed), rule: feed.rule }));
