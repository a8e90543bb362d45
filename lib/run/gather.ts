import type { Item } from '../extract/types.ts';
import { isTransient } from '../failure/codes.ts';
import { type FailureData, failureOf } from '../failure/failure.ts';
import { isActionWarning, warning } from '../failure/warning.ts';
import { LIMITS } from '../rule/limits.ts';
import { homeUrl, hostOf } from '../rule/naming.ts';
import { type BacklogTest, backlogOnStart, recordStart, wholePage } from './backlog.ts';
import type { RunContext } from './context.ts';
import { hasFilters, keepsSoFar } from './filter.ts';
import { judge, type Verdict } from './judge.ts';
import { type Loaded, load } from './load.ts';
import { knownAmong, onwardFrom } from './pages.ts';
import type { StageName, Visit } from './types.ts';
import { listedBefore } from './upgrade.ts';

export interface Gathered {
  items: Item[];
  /** The ids that were found only as backlog. */
  backlog: Set<string>;
  /** The ids on pages that are as an earlier release left them, so that whatever differs is a correction. */
  reread: Set<string>;
  /** Whether any page differed from last time. */
  hasRead: boolean;
  /** Whether a list was skipped for being unchanged, or could not be read. */
  isPartial: boolean;
  relativeDates: Set<number>;
  /** The first thing that went wrong on a start page. Other pages' items may be good all the same. */
  failure: (FailureData & { stage: StageName | null }) | null;
}

interface Visited extends Verdict, Pick<BacklogTest, 'isBacklog'> {
  leads: Visit[];
  isReread: boolean;
}

const isRereadAfterUpgrade = ({ isUpgraded, before }: RunContext, url: string, { validator }: Loaded): boolean =>
  isUpgraded && validator !== null && validator.hash === before.validators[url]?.hash;

/** The ids of the old items that an upgrade may have let through the rule's filters. */
async function newlyKept(context: RunContext, url: string, items: Item[]): Promise<Set<string>> {
  const { rule, before, isUpgraded } = context;
  if (!isUpgraded || !hasFilters(rule)) return new Set();
  return listedBefore(items, await knownAmong(context, items), before.validators[url]);
}

/** Reads one page, and says where it leads. */
async function visitPage(context: RunContext, visit: Visit, found: Map<string, Item>): Promise<Visited | null> {
  const { url, from, start, depth } = visit;
  // Before the page is judged: a repair changes the rule, but not what is new.
  const byRule = from ? wholePage(visit.isBacklog ?? false) : backlogOnStart(context.rule, context.before.starts[url]);
  const loaded = await load(context, visit);
  if (!loaded) return null;
  const { reading, failure } = from ? { reading: loaded.reading, failure: null } : await judge(context, url, loaded);
  // A page past the end of a list is empty or has other content.
  const items = reading.fit === 'fits' ? reading.items : [];
  if (from || !(context.rule.next || context.rule.pages || reading.follow.length > 0))
    context.report('note-robots-pages', false);
  if (!from && url === homeUrl(context.rule)) context.report('note-unsorted', false);
  if (items.length > 0) context.note(...reading.problems);

  const isReread = isRereadAfterUpgrade(context, url, loaded);
  const { isBacklog, leadsToBacklog } = isReread && reading.follow.length === 0 ? wholePage(true) : byRule;
  const old = await newlyKept(context, url, items);
  const lead = { from: loaded.page.url, isBacklog: leadsToBacklog };
  const leads = reading.follow.map((part) => ({ ...lead, url: part, start: part, depth: 0 }));
  const { next, isWanted, isUnsorted } = await onwardFrom(context, visit, { ...reading, items }, found);
  const isGoingInCircles = items.every(({ id }) => found.has(id));
  if (next && isWanted && !isGoingInCircles) {
    leads.push({ ...lead, url: next, start, depth: depth + 1 });
  }

  if (!from) context.after.starts = { ...context.after.starts, [url]: recordStart(context.rule, items) };
  if (depth === 0) {
    const last = items.at(-1);
    if (last && next && !keepsSoFar(context.rule, last))
      context.after.lastIds = { ...context.after.lastIds, [start]: last.id };
    // No validators for an index or an unsorted list, whose further pages change while it does not, or for a page that failed.
    const isFaulty = failure || reading.problems.some(isActionWarning);
    if (loaded.validator && !isFaulty && !isUnsorted && reading.follow.length === 0)
      context.after.validators[url] = loaded.validator;
  }
  if (url === homeUrl(context.rule))
    Object.assign(context.after, { pageTitle: reading.title, language: reading.language });
  return {
    reading: { ...reading, items },
    failure,
    leads,
    isReread,
    isBacklog: (item) => isBacklog(item) || old.has(item.id),
  };
}

/** Reads a rule's start pages and those that they lead to, until known items, a loop or a limit. */
export async function gather(context: RunContext): Promise<Gathered> {
  const starts = [context.rule.url].flat().map((url): Visit => ({ url, start: url, depth: 0 }));
  const queue = new Map([...starts, ...context.before.unfinished].map((visit) => [visit.url, visit]));
  const found = new Map<string, Item>();
  const gathered: Omit<Gathered, 'items'> = {
    backlog: new Set(),
    reread: new Set(),
    hasRead: false,
    isPartial: false,
    relativeDates: new Set(),
    failure: null,
  };
  const fail = (error: unknown): void => {
    gathered.failure ??= { ...failureOf(error), stage: context.stages.current };
  };
  const furtherErrors: unknown[] = [];

  for (const visit of queue.values()) {
    if (found.size >= LIMITS.itemsPerRun || !context.takePage()) {
      context.note(warning('url', 'run-limit', { pages: LIMITS.pagesPerRun, items: LIMITS.itemsPerRun }));
      break;
    }
    try {
      const visited = await visitPage(context, visit, found);
      gathered.isPartial ||= !visited;
      if (!visited) continue;
      for (const date of visited.reading.relativeDates) gathered.relativeDates.add(date);
      gathered.hasRead = true;
      if (visited.failure) fail(visited.failure);
      for (const item of visited.reading.items) {
        if (!visited.isBacklog(item)) gathered.backlog.delete(item.id);
        else if (!found.has(item.id)) gathered.backlog.add(item.id);
        if (visited.isReread) gathered.reread.add(item.id);
        if (!found.has(item.id)) found.set(item.id, item);
      }
      for (const lead of visited.leads) if (!queue.has(lead.url)) queue.set(lead.url, lead);
    } catch (error) {
      const failure = failureOf(error);
      // With numbered pages, a missing page is the end of the list.
      if (visit.depth > 0 && failure.code === 'gone') continue;
      gathered.isPartial ||= visit.depth === 0;
      if (visit.from && failure.code === 'robots') context.report('note-robots-pages', { host: hostOf(visit.url) });
      if (visit.from) furtherErrors.push(error);
      else fail(error);
      if (visit.from || starts.length > 1) context.noteFailure(visit.depth > 0 ? 'next' : 'url', visit.url, error);
      // The next run would stop at the items before this page, or take its backlog for news.
      if ((visit.depth > 0 || visit.isBacklog) && isTransient(failure)) context.after.unfinished.push(visit);
    }
  }
  // Fail if none of an index's pages could be read, or the feed would look healthy and empty.
  const isAnyListRead = found.size > 0 || Object.keys(context.after.validators).length > 0;
  if (furtherErrors.length > 0 && !isAnyListRead) fail(furtherErrors[0]);
  return { ...gathered, items: [...found.values()].slice(0, LIMITS.itemsPerRun) };
}
