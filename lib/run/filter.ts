import { DEFAULT_FIELDS, keeps } from '../extract/filter.ts';
import type { Item } from '../extract/types.ts';
import { isEmpty } from '../extract/value.ts';
import type { Rule } from '../rule/schema.ts';

export const hasFilters = ({ include = [], exclude = [] }: Rule): boolean => include.length + exclude.length > 0;

export const askedFields = (rule: Rule): string[] => Object.keys(rule.ask?.fields ?? {});

/** The fields that are filled in only after the list has been read. */
export const laterFields = (rule: Rule): string[] => [...Object.keys(rule.detail?.fields ?? {}), ...askedFields(rule)];

/** Applies the conditions that the list alone can answer, so that an unwanted item's page is never fetched. */
export const keepsSoFar = (rule: Rule, item: Item): boolean => keepsIgnoring(rule, item, laterFields(rule));

/** Applies all conditions but those on fields that are not known yet. */
export function keepsIgnoring(rule: Rule, item: Item, later: string[]): boolean {
  const answerable = (conditions: Rule['include']): Rule['include'] =>
    conditions?.filter(({ field = DEFAULT_FIELDS }) => ![field].flat().some((name) => later.includes(name)));
  return keeps({ items: rule.items, include: answerable(rule.include), exclude: answerable(rule.exclude) }, item);
}

/** `target` with the named fields as `source` has them, where it has them. */
export function withFieldsOf<T extends Item>(target: T, source: Item, names: string[]): T {
  const chosen = (values: object): object =>
    Object.fromEntries(Object.entries(values).filter(([name, value]) => names.includes(name) && !isEmpty(value)));
  const { id, custom, ...standard } = source;
  return { ...target, ...chosen(standard), custom: { ...target.custom, ...chosen(custom) } };
}
