import { plainWords } from '../../lib/rank/search-terms.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';

export const isRefreshing = ({ dueAt }: Feed): boolean => dueAt !== null && dueAt <= Date.now();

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

/** The feeds whose name, category or address has every word, or part of a word. Case and accents do not count. */
export function searchFeeds(feeds: Feed[], search: string): Feed[] {
  const wanted = plainWords(withoutScheme(search.trim()));
  if (wanted.length === 0)
    return search.trim() ? feeds.filter((feed) => feedName(feed).includes(search.trim())) : feeds;
  return feeds.filter((feed) => {
    const text = plainWords(`${feedName(feed)} ${feed.rule.category ?? ''} ${withoutScheme(homeUrl(feed.rule))}`).join(
      ' ',
    );
    return wanted.every((word) => text.includes(word));
  });
}
