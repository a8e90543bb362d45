import { STANDARD_FIELDS, STANDARD_NAMES } from '../rule/standard-fields.ts';
import { memberOf } from './target.ts';
import type { Enclosure, Item, Json, StandardValues } from './types.ts';
import { listOf, textOf } from './value.ts';

export const emptyItem = (): Item => itemOf(new Map());

/** A field whose name starts with an underscore serves templates and is no part of the item. */
export const isHelper = (name: string): boolean => name.startsWith('_');

/** Among an item's values, a mark for `Item.isTimed`. No field has this name. */
export const IS_TIMED = '_ timed';

/** The item's id is the source's own, if any, until `identify` has run. */
export function itemOf(values: Map<string, Json>): Item {
  const standard = Object.fromEntries(STANDARD_NAMES.map((name) => [name, standardValue(name, values.get(name))]));
  const item = { ...(standard as StandardValues), id: String(standard.id ?? ''), custom: {} as Item['custom'] };
  for (const [name, value] of values) if (!STANDARD_FIELDS.has(name) && !isHelper(name)) item.custom[name] = value;
  return values.has(IS_TIMED) ? { ...item, isTimed: true } : item;
}

function standardValue(name: string, value: Json = null): Json {
  const { read, separator, isList } = STANDARD_FIELDS.get(name) ?? {};
  if (isList) return [...new Set(listOf(value).map((member) => textOf(member)))];
  if (separator !== undefined) return textOf(value, separator) || null;
  const [first = null] = listOf(value);
  return read === 'enclosure' ? enclosureOf(first) : textOf(first) || null;
}

function enclosureOf(file: Json): Enclosure | null {
  const url = textOf(memberOf(file, 'url'));
  return url
    ? { url, type: textOf(memberOf(file, 'type')) || null, length: Number(memberOf(file, 'length')) || null }
    : null;
}

/** The item as `gleaner extract` prints it, with the user's own fields beside the standard ones. */
export const flatten = ({ custom, isTimed, ...standard }: Item): Record<string, Json> => ({ ...standard, ...custom });

/** The standard fields alone, without whatever else a stored item carries. */
export const standardValuesOf = (item: Item): StandardValues =>
  Object.fromEntries(STANDARD_NAMES.map((name) => [name, item[name]])) as StandardValues;

/** A standard or custom field by its name in the rule. */
export function valueIn(item: Item, name: string): Json {
  if (Object.hasOwn(item.custom, name)) return memberOf(item.custom, name);
  return name !== 'custom' && name !== 'isTimed' && Object.hasOwn(item, name)
    ? (Reflect.get(item, name) ?? null)
    : null;
}
