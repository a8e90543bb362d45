import { withoutTokens } from '../links/tokens.ts';
import type { Rule } from '../rule/schema.ts';
import { shortHash } from './hash.ts';
import { flatten, valueIn } from './item.ts';
import { cleanLink } from './link.ts';
import { pairOff } from './pair-off.ts';
import type { Item, Json } from './types.ts';
import { isEmpty } from './value.ts';

/**
 * The fields that tell items apart, the most lasting first. An id takes in only as many rungs as make it unique in
 * its list, so a counter or a relative date counts only where nothing else differs. Above the last is the whole item.
 */
const RUNGS = [['link'], ['title'], ['summary', 'author', 'enclosure'], ['date']];

/**
 * Sets each item's id and drops duplicates. An id that an item arrives with is the source's own, such as a feed's
 * guid, and outranks its link.
 */
export function identify(rule: Rule, items: Item[]): Item[] {
  const distinct = withoutRepeats(items, (item) => namedId(rule, item));
  const ids = new Map<Item, string>();
  let open = distinct.filter((item) => {
    const id = namedId(rule, item);
    if (id) ids.set(item, id);
    return !id;
  });
  for (let rung = 0; rung <= RUNGS.length && open.length > 0; rung++) {
    const keyed = open.map((item) => ({ item, id: idAt(rule, item, rung, item.id) }));
    const counts = new Map<string, number>();
    for (const { id } of keyed) counts.set(id, (counts.get(id) ?? 0) + 1);
    for (const { item, id } of keyed) {
      if (counts.get(id) === 1 && (item.id || rung >= firstRung(rule, item))) ids.set(item, id);
    }
    open = open.filter((item) => !ids.has(item));
  }
  if (open.length === 0) return distinct.map((item) => ({ ...item, id: ids.get(item) ?? '' }));
  // What is still shared is the same item twice. It gets the id that it would have had alone.
  return identify(
    rule,
    withoutRepeats(distinct, (item) => (ids.has(item) ? null : idAt(rule, item, RUNGS.length, item.id))),
  );
}

/** Every id under which an earlier run may have stored this item. */
export function candidateIds(rule: Rule, item: Item): string[] {
  const ladder = ladderOf(rule, item);
  return ladder.includes(item.id) ? ladder.slice(firstRung(rule, item)) : [item.id];
}

/**
 * Gives items the ids they are stored under, which differ from today's when a link is shared on one day and
 * unique on another. `known` holds the stored items among all candidates. The closest likeness claims an id first.
 */
export function reconcile(rule: Rule, items: Item[], known: Map<string, Item>): Item[] {
  if (known.size === 0) return items;
  const claims = items.flatMap((item) => {
    const ladder = ladderOf(rule, item);
    const uniqueFrom = ladder.indexOf(item.id);
    if (uniqueFrom < 0) return [];
    return ladder.flatMap((id, rung) => {
      const stored = known.get(id);
      if (!stored) return [];
      const likeness = Math.max(
        rung,
        ladderOf(rule, stored).findLastIndex((storedId, index) => storedId === ladder[index]),
      );
      return likeness >= uniqueFrom ? [{ item, id, likeness }] : [];
    });
  });
  const ids = pairOff(claims.sort((a, b) => b.likeness - a.likeness).map(({ item, id }) => [item, id]));
  return items.map((item) => ({ ...item, id: ids.get(item) ?? item.id }));
}

/** The id for an item whose own id is taken by another. */
export const variantId = (rule: Rule, item: Item): string =>
  shortHash(item.id + idAt(rule, item, RUNGS.length - 1, ''));

function withoutRepeats(items: Item[], keyOf: (item: Item) => string | null): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    return key === null || (!seen.has(key) && seen.add(key));
  });
}

const linkKey = (link: string): string => cleanLink(link).replace(/^https?:/, '');

/** A site's move to https makes nothing new, and nor does a new login. */
function lasting(item: Item, name: string): Json {
  if (name === 'link') return item.link && linkKey(withoutTokens(item.link));
  return withoutTokens(name === 'enclosure' ? (item.enclosure?.url ?? null) : valueIn(item, name));
}

/** The id that version 0.1, which kept tokens in, gave an item with a link of its own. */
export const formerId = ({ link }: Item): string => shortHash(JSON.stringify([link && linkKey(link)]));

/** By the fields that the rule names, if it names any and the item has one of them. */
function namedId(rule: Rule, item: Item): string | null {
  const values = rule.identity?.map((name) => lasting(item, name));
  return values && !values.every(isEmpty) ? shortHash(JSON.stringify(values)) : null;
}

/** A watched field is expected to change, so it identifies nothing. */
function valuesAt(rule: Rule, item: Item, names: string[]): Json[] {
  return names.map((name) => (rule.watch?.includes(name) ? null : lasting(item, name)));
}

function idAt(rule: Rule, item: Item, rung: number, ownId: string): string {
  if (ownId && rung === 0) return shortHash(withoutTokens(ownId));
  const values = rung < RUNGS.length ? valuesAt(rule, item, RUNGS.slice(0, rung + 1).flat()) : wholeItem(item);
  return shortHash(withoutTokens(ownId) + JSON.stringify(values));
}

/** Sorted, since the order of a rule's fields is no part of an item. */
function wholeItem(item: Item): Json {
  return Object.entries({ ...withoutTokens(flatten(item)), id: null, link: lasting(item, 'link') }).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
}

/** `idAt` for every rung, reading each value once. */
function ladderOf(rule: Rule, item: Item): string[] {
  const values: Json[] = [];
  const ids = RUNGS.map((names) => {
    values.push(...valuesAt(rule, item, names));
    return shortHash(JSON.stringify(values));
  });
  return [...ids, idAt(rule, item, RUNGS.length, '')];
}

/** Being the only item without a link identifies nothing, unless it is a watched region, which is one item for good. */
function firstRung(rule: Rule, item: Item): number {
  const first = RUNGS.findIndex((names) => !valuesAt(rule, item, names).every(isEmpty));
  if (first >= 0) return first;
  return rule.watch?.length ? 0 : RUNGS.length;
}
