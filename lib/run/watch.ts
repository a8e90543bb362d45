// What a run makes of an item that it has stored before.
import { keeps } from '../extract/filter.ts';
import type { Item } from '../extract/types.ts';
import { cut } from '../feed/cut.ts';
import { type Change, changes } from '../watch/changes.ts';
import { areNews } from '../watch/conditions.ts';
import { pointsOf, seriesAfter } from '../watch/numbers.ts';
import { watchesRegion } from '../watch/region.ts';
import type { RunContext } from './context.ts';
import type { Gathered } from './gather.ts';
import { orderOf } from './order.ts';
import type { FeedItem } from './types.ts';
import { mayBeCorrection } from './upgrade.ts';

const SUMMARY_KEPT = 200;
/** "Just now" stays for a while too. */
const LEAST_DRIFT_MS = 60 * 60_000;

/**
 * A watched region is one item for good, though its id is made from the page's title. Version 0.1 stored an item for
 * each title, and of those the one with today's title goes on, or else the newest. Null for any other rule.
 */
export async function matchRegion(context: RunContext, found: Item[]): Promise<[Item, FeedItem | undefined][] | null> {
  const { rule, before, after, environment } = context;
  const [item, other] = found;
  if (!item || other || !watchesRegion(rule) || [rule.url].flat().length > 1) return null;
  const known = await environment.items.itemsAmong([before.regionId ?? item.id, item.id]);
  // Before an edit, the feed's items may have been those of a list.
  const [newest] = known.size > 0 || context.readsDifferently ? [] : await environment.items.newest(1);
  const stored = known.get(before.regionId ?? item.id) ?? known.get(item.id) ?? newest;
  after.regionId = (stored ?? item).id;
  return [[item, stored]];
}

/** An event's date follows the page, since events are moved. Other dates stay: "2 hours ago" would creep. */
function dateOf(stored: FeedItem, read: Item, kept: string | null): string | null {
  const isEvent = stored.date !== null && Date.parse(stored.date) > stored.firstSeenAt;
  return isEvent ? (read.date ?? kept) : kept;
}

/** Whether a difference is the site's doing, and not that of an edit or an upgrade. */
function isOnSite({ rule, readsDifferently, isUpgraded }: RunContext, isReread: boolean, change: Change): boolean {
  return !readsDifferently && !(isUpgraded && (isReread || mayBeCorrection(rule, change)));
}

/** The page's date, unless that is counted back from now and has moved only because time has passed. */
function watchedDate(stored: FeedItem, read: Item, { relativeDates }: Gathered, now: number): string | null {
  const time = Date.parse(read.date ?? '');
  // "A month ago" stays for a month, so it moves by as much as it is old.
  const drift = Math.abs(now - time) + LEAST_DRIFT_MS;
  return relativeDates.has(time) && Math.abs(time - Date.parse(stored.date ?? '')) <= drift ? stored.date : read.date;
}

/**
 * The item as it is to be stored, with a new `update` if its changes are news. `read` is what the page gave, and
 * `merged` the same over the stored item.
 */
export function withChanges(
  context: RunContext,
  gathered: Gathered,
  { stored, read, merged }: { stored: FeedItem; read: Item; merged: FeedItem },
  arrival: number,
): FeedItem {
  const { rule, environment } = context;
  const now = environment.now();
  const locale = rule.locale ?? context.after.language ?? undefined;
  const series = seriesAfter(rule, stored, merged, now, locale);
  const date = rule.watch?.includes('date')
    ? watchedDate(stored, read, gathered, now)
    : dateOf(stored, read, merged.date);
  const current = { ...merged, date, ...(series && { series }) };
  const isReread = gathered.reread.has(read.id);
  const changed = changes(rule, stored, current, locale).filter((change) => isOnSite(context, isReread, change));
  const announced = (field: string): number | undefined => {
    const points = pointsOf(stored, field, locale);
    return (points.findLast(([at]) => at <= (stored.update?.at ?? 0)) ?? points[0])?.[1];
  };
  if (!areNews(rule, changed, { locale, announced }) || !keeps(rule, current)) return current;
  // Later than the last change whatever the clock says, since the time is part of the published id.
  const at = Math.max(now, (stored.update?.at ?? 0) + 1);
  return { ...current, order: orderOf(null, arrival), update: { at, changes: changed } };
}

/** The entries for the changes that `news` replaces. Each keeps its place and its published id. */
export function supersededBy(news: FeedItem[], stored: Map<string, FeedItem>): FeedItem[] {
  return news.flatMap(({ id, update }) => {
    const old = stored.get(id);
    if (!old?.update || old.held || old.update.at === update?.at) return [];
    const { series, pending, modelFailures, summary, ...entry } = old;
    // The change holds the watched text, before and after.
    const brief = { summary: summary && cut(summary, SUMMARY_KEPT), content: null, keywords: [] };
    return { ...entry, ...brief, id: `${id}:${old.update.at}`, changeOf: id };
  });
}
