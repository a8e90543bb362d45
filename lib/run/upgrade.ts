// A release may read a page better than the one before. What it then finds in a feed's first run is no news.
import { pairOff } from '../extract/pair-off.ts';
import { tidy } from '../extract/text.ts';
import type { Item, Json } from '../extract/types.ts';
import { isEmpty } from '../extract/value.ts';
import type { Validator } from '../fetch/validators.ts';
import { groupBy } from '../links/group-by.ts';
import type { Rule } from '../rule/schema.ts';
import type { Change } from '../watch/changes.ts';

/** Goes up with every release that gives other items or values for some page and rule. */
export const ENGINE_VERSION = 2;

const ZONE_ERROR_MS = 14 * 60 * 60_000;
/** A date may also have no time of day. */
const DATE_ERROR_MS = ZONE_ERROR_MS + 24 * 60 * 60_000;
/** The fields of a feed's entry that hold an address, which has to be chosen and resolved. */
const ADDRESS_FIELDS = ['link', 'image', 'enclosure'];

const timeOf = ({ date }: Item): number => Date.parse(date ?? '');

/**
 * The ids of the items that a changed page evidently had when it was `last` read, so that only a corrected filter can
 * have let them in. `stored` are the ids that the filter passed then.
 */
export function listedBefore(items: Item[], stored: Set<string>, last: Validator | undefined): Set<string> {
  const known = items.filter(({ id }) => stored.has(id));
  const storedTimes = known.map(timeOf).filter((time) => !Number.isNaN(time));
  const bounds = [
    ...(last ? [last.savedAt - DATE_ERROR_MS] : []),
    ...(storedTimes.length > 0 ? [Math.max(...storedTimes)] : []),
  ];
  const oldUntil = bounds.length > 0 ? Math.min(...bounds) : Number.NEGATIVE_INFINITY;
  const firstStored = known[0] ? items.indexOf(known[0]) : items.length;
  return new Set(
    items.filter((item, index) => (item.date ? timeOf(item) < oldUntil : index > firstStored)).map(({ id }) => id),
  );
}

/**
 * Items that share a title and a link have their date or content in their ids, so correcting those changes the id. This
 * finds each among the `stored` items that the page no longer seems to list. `reread` are the ids on unchanged pages.
 */
export function matchMisread<T extends Item>(items: Item[], stored: T[], reread: Set<string>): Map<Item, T> {
  const keyOf = ({ title, link }: Item): string => JSON.stringify([title, link]);
  const namesakes = groupBy(stored, keyOf);
  const pairs = items.flatMap((item) =>
    (namesakes.get(keyOf(item)) ?? [])
      .map((old) => ({ item, old, shift: Math.abs(timeOf(item) - timeOf(old)) }))
      .filter(({ shift }) => reread.has(item.id) || shift <= ZONE_ERROR_MS),
  );
  return pairOff(pairs.sort((a, b) => a.shift - b.shift || 0).map(({ item, old }) => [item, old]));
}

/** Watched text has its addresses in angle brackets, as a title has the tags that it names. */
const wordsOf = (value: Json): Json => (typeof value === 'string' ? tidy(value.replace(/<[^<>]*>/g, ' ')) : value);

/** A date may have been missed or put in the wrong zone, or its weekday taken for a month. */
function mayBeMisread(before: Json, after: Json): boolean {
  if (typeof before !== 'string' || typeof after !== 'string') return true;
  const dayAndTime = (date: string): string => date.slice('yyyy-mm-'.length);
  return Math.abs(Date.parse(after) - Date.parse(before)) <= ZONE_ERROR_MS || dayAndTime(before) === dayAndTime(after);
}

/** Whether a difference on a changed page is of a kind that a better reading explains. */
export function mayBeCorrection(rule: Rule, { field, before, after }: Change): boolean {
  if (field === 'date') return mayBeMisread(before, after);
  const readsFeed = rule.items === undefined;
  return readsFeed && (ADDRESS_FIELDS.includes(field) || isEmpty(before) || wordsOf(before) === wordsOf(after));
}
