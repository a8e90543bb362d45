// The one place that decides what follows from a run. It is pure: a FeedStore reads its input and stores its output.
import { keeps } from '../extract/filter.ts';
import type { FeedEntry } from '../feed/channel.ts';
import { composeHealthMessage, composeMessages } from '../notify/compose.ts';
import type { Destination } from '../notify/destination.ts';
import type { Topic } from '../notify/message.ts';
import { homeUrl, ruleName } from '../rule/naming.ts';
import { updateAsText } from '../watch/show.ts';
import { olderBacklog } from './backlog.ts';
import { isNewsworthy } from './health.ts';
import { healthAlertKey, type Job } from './job.ts';
import { entryOf } from './output.ts';
import type { FeedItem, FeedRecord, FeedState, Health, ItemChanges, RunLog, RunResult } from './types.ts';
import { supersededBy } from './watch.ts';

/** Who follows a feed. The user sets this up; a rule cannot. */
export interface Audience {
  destinations: { id: string; destination: Destination }[];
  hashtags: string[];
  /** The files that hold the feed's items. */
  publications: { remoteId: string; name: string }[];
  /** Null where there is no desktop to notify. */
  desktop: { wantsAll: boolean; keywords: string[] } | null;
  isSynced: boolean;
}

/** A feed as it is stored at the moment of the commit, which may differ from how the run found it. */
export interface Snapshot {
  feed: FeedRecord;
  audience: Audience;
  /** The HTML of the articles that are already stored for the run's news, by item id. */
  articles: Map<string, string>;
  /** Those of the run's news that are already stored, by id. */
  items: Map<string, FeedItem>;
}

/** All of it is stored in one transaction. */
export interface Plan extends ItemChanges {
  feed: FeedRecord;
  /** Entries for the earlier changes of items that have changed again. They are no news. */
  superseded: FeedItem[];
  /** The ids among the news that start out as read. */
  read: Set<string>;
  dueAt: number;
  log: RunLog;
  jobs: Job[];
  /** The keys of waiting jobs that are no longer wanted. */
  cancelled: string[];
}

/** Null if the rule was edited while it ran: the result is then of a rule that is gone. */
export function planCommit(before: Snapshot, ranRevision: number, result: RunResult): Plan | null {
  const { feed: stored, audience } = before;
  if (stored.revision !== ranRevision) return null;
  const { news, corrected, dismissed, articles, repairedRule, dueAt, log } = result;
  const feed: FeedRecord = {
    id: stored.id,
    rule: repairedRule ?? stored.rule,
    revision: stored.revision + (repairedRule ? 1 : 0),
    state: stateAfter(stored.state, result),
  };
  const [health, earlierHealth] = [feed.state.health, stored.state.health];
  const changesItems = news.length + corrected.length + dismissed.length > 0;
  const hasRecovered = earlierHealth.state === 'attention' && health.state !== 'attention';

  const jobs: Job[] = [
    // A published rule set holds the rule itself.
    ...(changesItems || repairedRule ? audience.publications : []).map(
      ({ remoteId, name }): Job => ({ kind: 'publish', remoteId, name }),
    ),
    ...(repairedRule && audience.isSynced ? [{ kind: 'sync' } as const] : []),
    ...(isNewsworthy(earlierHealth, health) ? healthJobs(feed, health, audience) : []),
    ...newsJobs(feed, announcedEntries(before, result), audience),
  ];
  const cancelled = hasRecovered ? audience.destinations.map(({ id }) => healthAlertKey(id, feed.id)) : [];
  const superseded = supersededBy(news, before.items);
  const read = olderBacklog(news, result.backlog);
  return { feed, dueAt, log, news, corrected, superseded, read, dismissed, articles, jobs, cancelled };
}

/** A run must not bring back the notice of a repair that the user has accepted, or a note that they have dismissed. */
function stateAfter({ health, notes = [] }: FeedState, { state, repairedRule }: RunResult): FeedState {
  const dismissed = new Set(notes.flatMap(({ code, isDismissed }) => (isDismissed ? code : [])));
  return {
    ...state,
    ...(!repairedRule && state.health.state === 'repaired' && { health }),
    ...(state.notes && {
      notes: state.notes.map((note) => (dismissed.has(note.code) ? { ...note, isDismissed: true } : note)),
    }),
  };
}

function announcedEntries(before: Snapshot, { news, backlog, articles }: RunResult): FeedEntry[] {
  const fetched = new Map(articles.map(({ id, article }) => [id, article.html]));
  return news
    .filter(({ id, held }) => !held && !backlog.has(id))
    .map((item) => entryOf(before.feed.id, item, fetched.get(item.id) ?? before.articles.get(item.id)));
}

function topicOf({ rule, state }: FeedRecord, { hashtags }: Audience): Topic {
  return { feedTitle: ruleName(rule, state.pageTitle), feedLink: homeUrl(rule), hashtags };
}

/** The notification's heading names the feed, so an item without a link of its own needs only its changes. */
function notificationLine(entry: FeedEntry): string {
  const { title, link, update } = entry;
  return update && !link ? updateAsText(entry) : [title ?? link, updateAsText(entry)].filter(Boolean).join(' · ');
}

function newsJobs(feed: FeedRecord, entries: FeedEntry[], audience: Audience): Job[] {
  const { destinations, desktop } = audience;
  const alerts = destinations.flatMap(({ id, destination }) =>
    composeMessages(destination, topicOf(feed, audience), entries).map(
      (message): Job => ({ kind: 'deliver', destinationId: id, feedId: feed.id, about: 'news', message }),
    ),
  );
  const isWanted = (entry: FeedEntry): boolean =>
    desktop !== null &&
    (desktop.wantsAll || keeps({ items: feed.rule.items, include: [{ contains: desktop.keywords }] }, entry));
  const titles = entries.filter(isWanted).map(notificationLine);
  return titles.length > 0 ? [{ kind: 'tellNews', feedId: feed.id, titles }, ...alerts] : alerts;
}

/** The desktop is told of repairs too. A service is told only when somebody has to act. */
function healthJobs(feed: FeedRecord, health: Health, audience: Audience): Job[] {
  const notifications: Job[] = audience.desktop ? [{ kind: 'tellHealth', feedId: feed.id }] : [];
  if (health.state !== 'attention') return notifications;
  const breakage = { feedId: feed.id, since: health.since, failure: health };
  const alerts = audience.destinations.map(({ id, destination }): Job => {
    const message = composeHealthMessage(destination, topicOf(feed, audience), breakage);
    return { kind: 'deliver', destinationId: id, feedId: feed.id, about: 'health', message };
  });
  return [...notifications, ...alerts];
}
