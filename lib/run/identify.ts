import { valueIn } from '../extract/item.ts';
import type { Item } from '../extract/types.ts';
import { isEmpty } from '../extract/value.ts';
import { canonicalJson } from '../rule/canonical.ts';
import type { Rule } from '../rule/schema.ts';
import type { RunContext } from './context.ts';
import { laterFields, withFieldsOf } from './filter.ts';
import type { Gathered } from './gather.ts';
import { matchItems } from './match.ts';
import { orderOf } from './order.ts';
import type { ItemChanges, RunResult } from './types.ts';
import { matchRegion, withChanges } from './watch.ts';

export type Identified = ItemChanges & Pick<RunResult, 'listed'>;

/** The fields that the page has dropped. A link is left out where it has turned out to be an action. */
const dropped = (items: Item[], { fields = {}, watch = [] }: Rule): string[] =>
  Object.keys(fields).filter(
    (name) => name !== 'link' && !watch.includes(name) && items.every((item) => isEmpty(valueIn(item, name))),
  );

/** The fields that the list leaves empty and an article or a model may have filled. */
const unlisted = (item: Item, { watch = [] }: Rule): string[] =>
  ['title', 'image', 'author', 'summary', 'tags'].filter(
    (name) => isEmpty(valueIn(item, name)) && !watch.includes(name),
  );

/** Sorts the page's items into news and corrections. An item that is stored as it is drops out. */
export async function identify(context: RunContext, gathered: Gathered): Promise<Identified> {
  const { rule, environment } = context;
  const now = environment.now();
  const listed = new Set(gathered.items.map(({ id }) => id));
  const region = await matchRegion(context, gathered.items);
  const { pairs, dismissed } = region ? { pairs: region, dismissed: [] } : await matchItems(context, gathered);
  const result: Identified = { news: [], corrected: [], dismissed, articles: [], listed };
  const kept = dropped(gathered.items, rule);
  for (const [position, [item, stored]] of pairs.entries()) {
    listed.add(item.id);
    // A millisecond apart, so that items that arrive together keep the page's order.
    const arrival = now - position;
    if (!stored) {
      result.news.push({
        ...item,
        firstSeenAt: arrival,
        order: orderOf(item.date, arrival),
        update: null,
        keywords: [],
      });
      continue;
    }
    listed.add(stored.id);
    // An item keeps the date it was first given: "2 hours ago" would otherwise move at every run.
    const merged = withFieldsOf({ ...stored, ...item, id: stored.id }, stored, [
      'date',
      ...kept,
      ...(stored.pending === undefined ? laterFields(rule) : []),
      ...unlisted(item, rule),
    ]);
    const current = withChanges(context, gathered, { stored, read: item, merged }, arrival);
    if (current.update !== stored.update) result.news.push(current);
    else if (canonicalJson(current) !== canonicalJson(stored)) result.corrected.push(current);
  }
  return result;
}
