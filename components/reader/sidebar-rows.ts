import type { Feed } from '../../lib/store/records.ts';
import { byName, categoriesOf } from '../ui/feed-lists.ts';

export type SidebarRow =
  { key: string; category: string; feeds: Feed[]; isOpen: boolean } | { key: string; feed: Feed; isNested: boolean };

export const feedRows = (feeds: Feed[], isNested = false): SidebarRow[] =>
  feeds.toSorted(byName).map((feed) => ({ key: `feed ${feed.id}`, feed, isNested }));

/** Each category with its feeds, if it is open, and then the feeds that have none. */
export function sidebarRows(feeds: Feed[], isOpen: (category: string) => boolean): SidebarRow[] {
  const groups = Map.groupBy(feeds, ({ rule }) => rule.category ?? '');
  return [
    ...categoriesOf(feeds).flatMap((category) => {
      const row = {
        key: `category ${category}`,
        category,
        feeds: groups.get(category) ?? [],
        isOpen: isOpen(category),
      };
      return row.isOpen ? [row, ...feedRows(row.feeds, true)] : row;
    }),
    ...feedRows(groups.get('') ?? []),
  ];
}
