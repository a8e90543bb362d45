import type { Rule } from '../rule/schema.ts';
import type { Sites } from '../rule/site-schema.ts';
import { INITIAL_STATE } from '../run/types.ts';
import { same } from '../sync/parts.ts';
import type { Sender } from '../trust/approval.ts';
import { publicRule, publicSites, secretsOfRule, secretsOfSites } from '../trust/secret-headers.ts';
import { atomically, db } from './database.ts';
import { stateAfterEdit } from './edited-state.ts';
import { cancelAlerts, enqueueSync } from './outbox.ts';
import { enqueuePublishing } from './publications.ts';
import type { Choices, Feed, RuleVersion } from './records.ts';
import { RULE_TABLES } from './scopes.ts';
import { saveSecretHeaders } from './secret-headers.ts';
import { allSites, saveSite } from './sites.ts';
import { updateFeeds } from './update-feeds.ts';

const VERSIONS_KEPT = 50;

export const allFeeds = (): Promise<Feed[]> => db.feeds.toArray();
export const getFeed = (id: string): Promise<Feed | undefined> => db.feeds.get(id);

export async function getFeeds(ids: string[]): Promise<Feed[]> {
  return (await db.feeds.bulkGet(ids)).flatMap((feed) => feed ?? []);
}

/** The feeds that have needed attention from a time after `since`. */
export function feedsNeedingAttention(since = 0, limit = Number.POSITIVE_INFINITY): Promise<Feed[]> {
  return db.feeds
    .where('[state.health.state+state.health.since]')
    .between(['attention', since], ['attention', Number.POSITIVE_INFINITY], false)
    .limit(limit)
    .toArray();
}

/** The only rules that may leave the device. */
export const approvedRules = (feeds: Feed[]): Rule[] => feeds.flatMap((feed) => (feed.awaitsApproval ? [] : feed.rule));

export async function keepVersion({ id: feedId, rule }: Feed): Promise<void> {
  await db.versions.add({ feedId, rule, replacedAt: Date.now() });
  await db.versions.where({ feedId }).reverse().offset(VERSIONS_KEPT).delete();
}

function newFeed(rule: Rule & { id: string }): Feed {
  return {
    id: rule.id,
    rule,
    revision: 1,
    createdAt: Date.now(),
    paused: false,
    awaitsApproval: true,
    pending: {},
    articleRules: {},
    dueAt: null,
    choices: { notify: false, destinationIds: [], hashtags: [], usesModel: false },
    subscription: null,
    state: INITIAL_STATE,
    lastRun: null,
    unread: 0,
    total: 0,
  };
}

const dueNow = (feed: Pick<Feed, 'paused' | 'awaitsApproval'>): number | null =>
  feed.paused || feed.awaitsApproval ? null : Date.now();

/** The feed with this rule in place of its own, which is kept as a version. */
async function withRule(old: Feed, rule: Rule): Promise<Feed> {
  if (!old.awaitsApproval && !same(old.rule, rule)) await keepVersion(old);
  return { ...old, rule, state: await stateAfterEdit(old.state, old.rule, rule), revision: old.revision + 1 };
}

/** Stores a feed's rule, without its secret headers, and keeps the old one. `awaitsApproval` stays as it is by default. */
function putRule(written: Rule & { id: string }, awaitsApproval?: boolean): Promise<void> {
  const rule = publicRule(written);
  return atomically(RULE_TABLES, async () => {
    const secrets = secretsOfRule(written);
    await saveSecretHeaders(secrets);
    const old = await db.feeds.get(rule.id);
    const waits = awaitsApproval ?? old?.awaitsApproval ?? true;
    if (old && same(old.rule, rule) && secrets.length === 0 && waits === old.awaitsApproval) return;
    const feed = { ...(old ? await withRule(old, rule) : newFeed(rule)), awaitsApproval: waits };
    await db.feeds.put({ ...feed, dueAt: dueNow(feed) });
    await enqueuePublishing(rule.id);
    await enqueueSync();
  });
}

/** Adds a feed, or gives the feed with the rule's id this rule. Either way it is approved, and due at once. */
export async function saveRule(rule: Rule): Promise<string> {
  const id = rule.id ?? crypto.randomUUID();
  await putRule({ ...rule, id }, false);
  return id;
}

/** Stores a rule from elsewhere that is new, and then waits, or whose changes need no approval. */
export const receiveRule = (rule: Rule): Promise<void> => putRule({ ...rule, id: rule.id ?? crypto.randomUUID() });

/** Changes feeds' names or categories. That keeps `awaitsApproval`, and is no reason for a check. */
export function relabelFeeds(changes: [id: string, labels: Pick<Rule, 'name' | 'category'>][]): Promise<void> {
  return atomically(RULE_TABLES, async () => {
    const labels = new Map(changes);
    const edits = (await getFeeds([...labels.keys()]))
      .map((feed) => ({ feed, rule: publicRule({ ...feed.rule, ...labels.get(feed.id), id: feed.id }) }))
      .filter(({ feed, rule }) => !same(feed.rule, rule));
    if (edits.length === 0) return;
    await db.feeds.bulkPut(await Promise.all(edits.map(({ feed, rule }) => withRule(feed, rule))));
    await enqueuePublishing(...edits.map(({ feed }) => feed.id));
    await enqueueSync();
  });
}

export async function setPending<From extends Sender>(
  id: string,
  sender: From,
  proposal: Feed['pending'][From],
): Promise<void> {
  await db.feeds.update(id, ({ pending }) => {
    if (proposal) pending[sender] = proposal;
    else delete pending[sender];
  });
}

/** Alerts that wait for a service which is no longer chosen are cancelled. */
export function changeChoices(ids: string[], change: (choices: Choices) => Partial<Choices>): Promise<void> {
  return atomically(['feeds', 'outbox'], async () => {
    const chosen = new Map<string, string[]>();
    await updateFeeds(ids, ({ id, choices }) => {
      const changed = change(choices);
      if (changed.destinationIds) chosen.set(id, changed.destinationIds);
      Object.assign(choices, changed);
    });
    await cancelAlerts(
      { feedIds: [...chosen.keys()] },
      (job) => !chosen.get(job.feedId ?? '')?.includes(job.destinationId),
    );
  });
}

export const setChoices = (id: string, choices: Partial<Choices>): Promise<void> => changeChoices([id], () => choices);

export async function saveRules(rules: Rule[], sites: Sites = {}): Promise<void> {
  await atomically([...RULE_TABLES, 'sites'], async () => {
    const own = await allSites();
    for (const [host, settings] of Object.entries(publicSites(sites)))
      await saveSite(host, { ...own[host], ...settings });
    for (const rule of rules) await saveRule(rule);
    await saveSecretHeaders(secretsOfSites(sites, approvedRules(await allFeeds())));
  });
}

export async function acceptRepair(id: string): Promise<void> {
  await db.feeds.update(id, ({ state }) => {
    if (state.health.state === 'repaired') state.health = { state: 'fine' };
  });
}

export function undoRepair(id: string): Promise<void> {
  return atomically(RULE_TABLES, async () => {
    const health = (await db.feeds.get(id))?.state.health;
    if (health?.state !== 'repaired') return;
    await saveRule(health.before);
    await db.feeds.update(id, ({ state }) => {
      state.health = { state: 'fine' };
      state.refusesRepair = true;
    });
  });
}

/** Newest first. */
export function versionsOf(feedId: string): Promise<RuleVersion[]> {
  return db.versions.where({ feedId }).reverse().toArray();
}

export function changeFeeds(ids: string[], change: Partial<Pick<Feed, 'paused' | 'awaitsApproval'>>): Promise<void> {
  return updateFeeds(ids, (feed) => {
    Object.assign(feed, change).dueAt = dueNow(feed);
  });
}

export const setPaused = (ids: string[], paused: boolean): Promise<void> => changeFeeds(ids, { paused });

/** The user's own refresh. It is only a due time, so asking twice does the work once. */
export function requestRefresh(ids: string[]): Promise<void> {
  const now = Date.now();
  return updateFeeds(ids, (feed) => {
    if (!feed.awaitsApproval) Object.assign(feed, { dueAt: Math.min(feed.dueAt ?? now, now), askedAt: now });
  });
}

/** Calls off checks that are due. One that is under way still ends and is stored. */
export function postponeFeeds(ids: string[], until: (rule: Rule) => number): Promise<void> {
  return updateFeeds(ids, (feed) => {
    feed.dueAt = feed.paused || feed.awaitsApproval ? null : until(feed.rule);
  });
}

/** Most overdue first. */
export function dueFeeds(now: number): Promise<Feed[]> {
  return db.feeds.where('dueAt').belowOrEqual(now).toArray();
}

/** When a feed or the outbox next needs the worker. */
export async function nextWork(): Promise<number | null> {
  const firsts = await Promise.all([db.feeds.orderBy('dueAt').first(), db.outbox.orderBy('dueAt').first()]);
  const times = firsts.flatMap((first) => first?.dueAt ?? []);
  return times.length > 0 ? Math.min(...times) : null;
}
