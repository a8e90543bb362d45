import { cleanLink } from '../extract/link.ts';
import type { Item } from '../extract/types.ts';
import { textOf } from '../infer/page/boxes.ts';
import { linkOf } from '../infer/page/links.ts';
import type { Box } from '../infer/page/outline.ts';
import { groupBy } from '../links/group-by.ts';

export type KnownItem = Pick<Item, 'title' | 'link'> & Partial<Pick<Item, 'date' | 'summary' | 'author'>>;

/** Recognises the items that the feed already has. */
export interface KnownItems {
  items: readonly KnownItem[];
  size: number;
  /** The stored items with this one's link or, failing that, its title. */
  like(item: KnownItem): KnownItem[];
  hasTitle(box: Box): boolean;
  hasLink(box: Box): boolean;
}

const titleKey = (title: string): string =>
  title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const linkKey = (link: string): string => cleanLink(link).replace(/^https?:\/\/(www\.)?|\/$/g, '');

/** A longer text is no title, and is not worth reading to find that out. */
const LONGEST_TITLE = 500;

export function indexKnownItems(items: readonly KnownItem[] = []): KnownItems {
  const titles = groupBy(
    items.filter(({ title }) => titleKey(title ?? '')),
    ({ title }) => titleKey(title ?? ''),
  );
  const links = groupBy(
    items.filter(({ link }) => link),
    ({ link }) => linkKey(link ?? ''),
  );
  return {
    items,
    size: items.length,
    like: ({ title, link }) => links.get(linkKey(link ?? '')) ?? titles.get(titleKey(title ?? '')) ?? [],
    hasTitle: (box) => titles.size > 0 && box.textLength <= LONGEST_TITLE && titles.has(titleKey(textOf(box))),
    hasLink(box) {
      const link = links.size > 0 && linkOf(box);
      return Boolean(link) && links.has(linkKey(link || ''));
    },
  };
}
