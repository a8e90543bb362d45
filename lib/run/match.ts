// Finds the stored item that each of a page's items is: by its id, by an id that it had before, or by its values.
import { candidateIds, formerId, reconcile, variantId } from '../extract/identity.ts';
import { ItemMatcher } from '../extract/match/index.ts';
import type { Item } from '../extract/types.ts';
import { withoutTokens } from '../links/tokens.ts';
import type { RunContext } from './context.ts';
import { laterFields } from './filter.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Gathered } from './gather.ts';
import type { Dismissal, FeedItem } from './types.ts';
import { matchMisread } from './upgrade.ts';

const RECENT_ITEMS_COMPARED = 1000;

export interface Matched {
  /** The page's items that are not dismissed, each with the stored item that it is, if any. */
  pairs: [Item, FeedItem | undefined][];
  dismissed: Dismissal[];
}

/** What is stored under an id. A dismissed id has no item, unless it is another name for one. */
type Records = Map<string, FeedItem | 'dismissed'>;

/** An item that version 0.1 dismissed under an id with a token in it is added to `dismissed` anew. */
async function recordsOf(context: RunContext, items: Item[], dismissed: Dismissal[]): Promise<Records> {
  const store = context.environment.items;
  const { whole } = fingerprintOf(context.rule);
  const idsByFormer = new Map(
    items.filter(({ link }) => link !== withoutTokens(link)).map((item) => [formerId(item), item.id]),
  );
  const ids = items.map(({ id }) => id);
  const dismissals = await store.dismissedAmong([...ids, ...idsByFormer.keys()]);
  const stored = await store.itemsAmong([...ids, ...dismissals.flatMap(({ sameAs }) => sameAs ?? [])]);
  const records: Records = new Map(stored);
  for (const { id: storedId, whileRule, sameAs } of dismissals) {
    const id = idsByFormer.get(storedId) ?? storedId;
    if ((whileRule ?? whole) !== whole || records.has(id)) continue;
    records.set(id, stored.get(sameAs ?? '') ?? 'dismissed');
    if (id !== storedId) dismissed.push({ id, whileRule, ...(sameAs && { sameAs }) });
  }
  return records;
}

export async function matchItems(context: RunContext, gathered: Gathered): Promise<Matched> {
  const { rule, environment, readsDifferently, isUpgraded, before } = context;
  const { items: found, reread, isPartial, relativeDates } = gathered;
  const store = environment.items;
  const known = await store.itemsAmong(found.flatMap((item) => candidateIds(rule, item)));
  const items = reconcile(rule, found, known);
  const dismissed: Dismissal[] = [];
  const unknown = items.filter(({ id }) => !known.has(id));
  const records: Records = new Map([...(await recordsOf(context, unknown, dismissed)), ...known]);
  const options = { ignored: laterFields(rule), readsDifferently, isPartial, relativeDates, now: environment.now() };
  const matcher = new ItemMatcher(rule, items, options);
  const alias = ({ id }: Item, stored: FeedItem): void =>
    void dismissed.push({ id, whileRule: null, sameAs: stored.id });

  // An item whose id belongs to another goes by an id that takes in more of it.
  const listedIds = new Set(items.map(({ id }) => id));
  const variants = new Map<Item, Item>();
  for (const item of items) {
    const record = records.get(item.id);
    if (typeof record !== 'object') continue;
    const isListedToo = record.id !== item.id && listedIds.has(record.id);
    if (isListedToo || matcher.isAnother(item, record)) variants.set(item, { ...item, id: variantId(rule, item) });
  }
  if (variants.size > 0)
    for (const entry of await recordsOf(context, [...variants.values()], [])) records.set(...entry);
  // After an edit, a repair or an upgrade, the difference may be in the reading and not on the page.
  const isComparable = !isUpgraded && before.fingerprint?.whole === fingerprintOf(rule).whole;
  for (const [item, variant] of isComparable ? [] : variants) {
    const record = known.get(item.id);
    if (!record || records.has(variant.id)) continue;
    records.set(variant.id, record);
    alias(variant, record);
  }

  const page = items.map((item) => variants.get(item) ?? item).filter(({ id }) => records.get(id) !== 'dismissed');
  const matches = new Map(page.map((item) => [item, records.get(item.id) as FeedItem | undefined]));
  const open = page.filter((item) => !matches.get(item));
  if (open.length > 0) {
    const taken = new Set([...matches.values()].flatMap((stored) => stored?.id ?? []));
    const recent = await store.newest(RECENT_ITEMS_COMPARED + items.length);
    const free = recent.filter(({ id }) => !taken.has(id));
    const misread = isUpgraded ? matchMisread(open, free, reread) : new Map<Item, FeedItem>();
    for (const { id } of misread.values()) taken.add(id);
    const others = open.filter((item) => !misread.has(item));
    for (const [item, stored] of [...misread, ...matcher.match(others, recent, taken)]) {
      matches.set(item, stored);
      alias(item, stored);
    }
  }
  return { pairs: [...matches], dismissed };
}
