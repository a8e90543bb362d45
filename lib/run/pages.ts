// Which of a list's further pages a run reads.
import type { Item } from '../extract/types.ts';
import { median } from '../repair/measures.ts';
import { DEFAULT_PAGES } from '../rule/defaults.ts';
import type { Rule } from '../rule/schema.ts';
import type { RunContext } from './context.ts';
import { hasFilters } from './filter.ts';
import type { Reading } from './reader.ts';
import type { Visit } from './types.ts';

/** Fewer items are in any order by chance. */
const FEWEST_TO_TELL = { dates: 3, titles: 4 };
/** The share of neighbours that may be out of order, as pinned items are. */
const OUT_OF_ORDER = 0.25;

const timesOf = (items: Item[]): number[] => items.flatMap(({ date }) => (date ? Date.parse(date) : []));

/** A list that is only roughly newest first, as a forum's is, still has nothing new on its last page. */
function hasGrownOld(earlier: Item[], last: Item[]): boolean {
  const times = timesOf(last);
  return times.length > 0 && Math.max(...times) < median(timesOf(earlier));
}

/** Whether new items may come anywhere: the dates are not falling or, without dates, the titles are from A to Z. */
function isUnsorted(items: Item[]): boolean {
  const times = timesOf(items);
  const steps = times.slice(1).map((time, index) => Math.sign(time - (times[index] ?? time)));
  const [rises, falls] = [1, -1].map((sign) => steps.filter((step) => step === sign).length) as [number, number];
  if (times.length >= FEWEST_TO_TELL.dates && rises + falls > 0) {
    return falls === 0 || rises > Math.max(1, OUT_OF_ORDER * steps.length);
  }
  const titles = items.flatMap(({ title }) => title ?? []);
  const isInOrder = (title: string, index: number): boolean =>
    (titles[index - 1] ?? '').localeCompare(title, 'en', { numeric: true }) <= 0;
  return titles.length >= FEWEST_TO_TELL.titles && titles.every(isInOrder);
}

function nextAddress({ pages }: Rule, { start, depth }: Visit, reading: Reading): string | null {
  if (!pages?.url) return reading.next;
  const number = (pages.first ?? 1) + (depth + 1) * (pages.step ?? 1);
  return new URL(pages.url.replaceAll('{page}', String(number)), start).href;
}

export async function knownAmong({ environment }: RunContext, items: Item[]): Promise<Set<string>> {
  const ids = items.map(({ id }) => id);
  const dismissed = await environment.items.dismissedAmong(ids);
  return new Set([...(await environment.items.itemsAmong(ids)).keys(), ...dismissed.map(({ id }) => id)]);
}

/** Without dates, a list shows its order when news comes: in one that is newest first, none comes between old items. */
function hasNewsInBetween(items: Item[], known: Set<string>): boolean {
  const isKnown = items.map(({ id }) => known.has(id));
  const lastNew = isKnown.lastIndexOf(false);
  const [above, below] = [isKnown.slice(0, Math.max(0, lastNew)).filter(Boolean).length, items.length - 1 - lastNew];
  return below > 0 && above > below;
}

export interface Onward {
  /** The next page, if the list has one within the rule's limit. */
  next: string | null;
  /** Whether that page may hold news. */
  isWanted: boolean;
  /** Whether it may even while this page stays as it is. */
  isUnsorted: boolean;
}

/** `earlier` has the items of the pages before. */
export async function onwardFrom(
  context: RunContext,
  visit: Visit,
  reading: Reading,
  earlier: Map<string, Item>,
): Promise<Onward> {
  const { rule, before, after } = context;
  const { start, depth } = visit;
  const { items } = reading;
  const next = nextAddress(rule, visit, reading);
  if (!next) return { next, isWanted: false, isUnsorted: false };
  const limit = rule.pages?.limit ?? DEFAULT_PAGES;
  const known = await knownAmong(context, items);
  if (depth === 0) {
    // Items that a filter drops are not stored, and would seem to be new.
    const showsOrder = !hasFilters(rule) && items.every(({ date }) => !date);
    const wasSeen = showsOrder && (before.unsorted?.includes(start) || hasNewsInBetween(items, known));
    const others = after.unsorted?.filter((url) => url !== start) ?? [];
    after.unsorted = wasSeen || isUnsorted(items) ? [...others, start] : others;
  }
  const unsorted = after.unsorted?.includes(start) ?? false;
  if (depth + 1 >= limit) {
    if (unsorted && reading.next && !rule.pages?.limit && !hasGrownOld([...earlier.values()], items))
      context.report('note-unsorted', { pages: limit });
    return { next: null, isWanted: false, isUnsorted: false };
  }
  // A pinned item at the top may be known on a page of news, so it is the bottom of the page that counts.
  const endsInKnown = known.has(items.at(-1)?.id ?? '') || items.some(({ id }) => id === before.lastIds[start]);
  return { next, isWanted: unsorted || !endsInKnown, isUnsorted: unsorted };
}
