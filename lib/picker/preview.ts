import type { Located } from '../extract/document.ts';
import { isHelper, valueIn } from '../extract/item.ts';
import { tidy } from '../extract/text.ts';
import type { Extraction, Item } from '../extract/types.ts';
import type { Rule } from '../rule/schema.ts';
import { keepsSoFar } from '../run/filter.ts';
import type { View } from './protocol.ts';

const ITEMS_SHOWN = 60;

function isFilled(item: Item, name: string): boolean {
  const value = valueIn(item, name);
  return Array.isArray(value) ? value.length > 0 : value !== null && value !== '';
}

export type Preview = Pick<View, 'count' | 'filteredOut' | 'items' | 'coverage' | 'next'>;

/** The filters are those that a run applies to the list, before it reads any item's own page. */
export function previewOf(rule: Rule | null, extraction: Extraction | null): Preview {
  const items = extraction?.items ?? [];
  const kept = rule ? items.filter((item) => keepsSoFar(rule, item)) : items;
  const names = new Set([rule, ...(rule?.also ?? [])].flatMap((list) => Object.keys(list?.fields ?? {})));
  return {
    count: items.length,
    filteredOut: items.length - kept.length,
    items: kept.slice(0, ITEMS_SHOWN).map(({ content, tags, enclosure, ...shown }) => shown),
    coverage: [...names]
      .filter((name) => !isHelper(name))
      .map((name) => ({ name, count: items.filter((item) => isFilled(item, name)).length })),
    next: extraction?.next ?? null,
  };
}

/** The elements of the items that the filters drop. Where repeated or empty rows made no item, titles pair them up. */
export function filteredOutOf(rule: Rule, located: Located[], items: Item[]): Located[] {
  const isDropped = items.map((item) => !keepsSoFar(rule, item));
  if (located.length === items.length) return located.filter((_, index) => isDropped[index]);
  const titles = new Set(items.filter((_, index) => isDropped[index]).map(({ title }) => title));
  return located.filter(({ fields }) => fields.title && titles.has(tidy(fields.title.textContent)));
}
