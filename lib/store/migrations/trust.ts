// Puts what version 0.1 stored, in the database or a backup, under today's rules of approval and secret headers.
import type { Transaction } from 'dexie';
import type { Rule } from '../../rule/schema.ts';
import type { Site, Sites } from '../../rule/site-schema.ts';
import { fingerprintOf } from '../../run/fingerprint.ts';
import { withRulesChanged } from '../../run/health.ts';
import type { FeedState } from '../../run/types.ts';
import { same } from '../../sync/parts.ts';
import { materialise, type SyncState, select, withoutSecrets } from '../../sync/state.ts';
import { updateSubscribed } from '../../sync/subscription.ts';
import type { Version } from '../../sync/version.ts';
import { buildsNewAddress, withLabelsOf } from '../../trust/approval.ts';
import { articleRulesIn, articleRulesOfRule } from '../../trust/article-rules.ts';
import { builtAddresses } from '../../trust/built-addresses.ts';
import {
  addSecrets,
  publicRule,
  type SecretHeader,
  secretsOfRule,
  secretsOfSites,
  withPublicHeaders,
} from '../../trust/secret-headers.ts';
import { type Feed, offerId, type Publication, type RuleVersion, type Subscription, type Trashed } from '../records.ts';

type OldFeed = Omit<Feed, 'pending' | 'articleRules'>;
type OldSubscription = Omit<Subscription, 'articleRules'> & { sites?: Sites };

export interface TrustTables {
  feeds: (Feed | OldFeed)[];
  versions: RuleVersion[];
  sites: { host: string; settings: Site }[];
  subscriptions: (Subscription | OldSubscription)[];
}

const isOldFeed = (feed: Feed | OldFeed): boolean => !('pending' in feed);

/** The newest earlier version that is known to have run, and so was approved. */
function lastToRun({ state, lastRun }: OldFeed, versions: RuleVersion[]): number {
  return Math.max(
    versions.findLastIndex(({ rule }) => fingerprintOf(rule).whole === state.fingerprint?.whole),
    versions.findIndex(({ replacedAt }) => lastRun !== null && replacedAt > lastRun.startedAt),
  );
}

/** The rule without the addresses that its publisher began to build after it was followed, which nobody was asked about. */
function withoutBuiltAddresses(rule: Rule, history: Rule[], published: Rule): Rule {
  const [followed = rule] = history;
  const isUnapproved = (version: Rule): boolean =>
    builtAddresses(version).some(
      (built) =>
        !builtAddresses(followed).some((known) => same(known, built)) &&
        builtAddresses(published).some((theirs) => same(theirs, built)),
    );
  if (!isUnapproved(rule)) return rule;
  const index = history.findLastIndex((version) => !isUnapproved(version));
  const safe = history[index] ?? followed;
  const withLaterEdits = updateSubscribed(history[index + 1] ?? rule, rule, safe);
  return buildsNewAddress(safe, withLaterEdits) ? withLabelsOf(rule, safe) : withLaterEdits;
}

function publicState(state: FeedState, rule: Rule): FeedState {
  const health = withRulesChanged(state.health, publicRule);
  // Moving a header changes no request, so the next run must not take the rule for an edited one.
  const hasRunWell = state.fingerprint?.whole === fingerprintOf(rule).whole;
  return { ...state, health, ...(hasRunWell && { fingerprint: fingerprintOf(publicRule(rule)) }) };
}

/** Version 0.1 replaced a rule by the change that waited, and stopped the feed. Here the approved rule runs again. */
function upgradeFeed(old: OldFeed, history: RuleVersion[], subscriptions: Subscription[], isFromDevice: boolean) {
  const subscription = subscriptions.find(({ url }) => url === old.subscription?.url);
  const published = subscription?.rules.find(([key]) => key === old.subscription?.key)?.[1];
  const index = old.awaitsApproval ? lastToRun(old, history) : -1;
  const ran = history[index]?.rule;
  const versions = ran ? history.toSpliced(index, 1) : history;
  const earlier = (ran ? history.slice(0, index) : history).map(({ rule }) => rule);
  const awaitsApproval = old.awaitsApproval && !ran;
  const running = ran ? withLabelsOf(old.rule, ran) : old.rule;
  const approved = published && !awaitsApproval ? withoutBuiltAddresses(running, earlier, published) : running;

  const [rule, next] = [publicRule(approved), publicRule(old.rule)];
  const articleRules = subscription && published ? articleRulesOfRule(subscription.articleRules, next) : {};
  const proposal = { base: rule, next, isDeclined: false };
  const pending: Feed['pending'] = {};
  if (ran && (isFromDevice || !old.subscription)) pending.device = { ...proposal, versions: [] };
  const offer = { ...proposal, articleRules, secretNames: [], ...(pending.device && { next: rule }) };
  if (!same([offer.next, articleRules], [rule, {}])) pending.publisher = offer;

  const feed: Feed = {
    ...old,
    rule,
    awaitsApproval,
    pending,
    articleRules: {},
    state: publicState(old.state, ran ?? old.rule),
    dueAt: ran && !old.paused ? Date.now() : old.dueAt,
  };
  return {
    feed,
    versions: versions.map((version) => ({ ...version, rule: publicRule(version.rule) })),
    secrets: [...secretsOfRule(old.rule), ...secretsOfRule(approved)],
  };
}

function upgradeSubscription(old: Subscription | OldSubscription): Subscription {
  if ('articleRules' in old) return old;
  const { sites, rules, ...rest } = old;
  return { ...rest, rules: rules.map(([key, rule]) => [key, publicRule(rule)]), articleRules: articleRulesIn(sites) };
}

/** Subscribing copied a publisher's article rules among the user's own, for any host and unseen. */
function withoutInstalled(host: string, site: Site, subscriptions: OldSubscription[]): Site {
  const installed = subscriptions.flatMap(({ sites }) => sites?.[host]?.articles ?? []);
  const { articles = [], ...rest } = site;
  const own = articles.filter((rule) => !installed.some((other) => same(other, rule)));
  return own.length === articles.length ? site : { ...rest, ...(own.length > 0 && { articles: own }) };
}

interface Device {
  /** Whether a waiting rule came through sync. */
  isFromDevice(feed: OldFeed): boolean;
  /** Whether the user publishes this rule set, so that its article rules are their own. */
  isOwnSet(url: string): boolean;
}

/** Rows that are already of today's shape stay as they are. `secrets` are the headers that were taken out. */
export function upgradeTrustTables(tables: TrustTables, device?: Device) {
  const oldSubscriptions = tables.subscriptions.filter((each): each is OldSubscription => !('articleRules' in each));
  const subscriptions = tables.subscriptions.map(upgradeSubscription);
  const histories = Map.groupBy(tables.versions, ({ feedId }) => feedId);
  const upgraded = tables.feeds.map((feed) => {
    const versions = histories.get(feed.id) ?? [];
    histories.delete(feed.id);
    if (!isOldFeed(feed)) return { feed: feed as Feed, versions, secrets: [] };
    return upgradeFeed(feed, versions, subscriptions, device?.isFromDevice(feed) ?? false);
  });
  const feeds = upgraded.map(({ feed }) => feed);
  const ofDeletedFeeds = [...histories.values()].flat().map((row) => ({ ...row, rule: publicRule(row.rule) }));
  const foreign = oldSubscriptions.filter(({ url }) => !device?.isOwnSet(url));
  const sites = tables.sites
    .map(({ host, settings }) => ({ host, settings: withoutInstalled(host, withPublicHeaders(settings), foreign) }))
    .filter(({ settings }) => Object.values(settings).some((value) => value !== undefined));
  const secrets: SecretHeader[] = [
    ...secretsOfSites(
      Object.fromEntries(tables.sites.map(({ host, settings }) => [host, settings])),
      feeds.map(({ rule }) => rule),
    ),
    ...upgraded.flatMap((each) => each.secrets),
    ...oldSubscriptions.flatMap(({ url, rules }) =>
      rules.flatMap(([key, rule]) => secretsOfRule({ ...rule, id: offerId(url, key) })),
    ),
  ];
  const versions = [...upgraded.flatMap((each) => each.versions), ...ofDeletedFeeds];
  return { feeds, versions, sites, subscriptions, secrets };
}

/**
 * Moves another device's waiting change out of the sync state, where it would make the approved rule look like a later
 * edit. The approved rule takes its place, under a stamp that the change builds on.
 */
function holdBack(state: SyncState, { id, rule, pending }: Feed, deviceId: string): void {
  const versions = state.rules.filter(({ key }) => key === id);
  const [latest] = versions;
  if (!pending.device || !latest) return;
  pending.device.versions = versions;
  const { id: _, ...content } = rule;
  const { created, seen } = latest;
  const edit = seen.find(([, device]) => device === deviceId) ?? created;
  const approved: Version = { key: id, edit, seen: [], created, changed: {}, content };
  state.rules = [...state.rules.filter(({ key }) => key !== id), approved];
}

export async function upgradeTrust(transaction: Transaction): Promise<void> {
  const rowsOf = <Row>(name: string): Promise<Row[]> => transaction.table(name).toArray();
  const settings = transaction.table('settings');
  const synced: SyncState | undefined = (await settings.get('syncState'))?.value;
  const deviceId: string = (await settings.get('deviceId'))?.value;
  const publications = await rowsOf<Publication>('publications');
  const device: Device = {
    isOwnSet: (url) => publications.some(({ name }) => url.includes(name)),
    isFromDevice: ({ id, rule }) =>
      synced !== undefined &&
      same(materialise(select(synced, ({ key, edit }) => key === id && edit[1] !== deviceId)).rules, [rule]),
  };
  const subscriptions = await rowsOf<OldSubscription>('subscriptions');
  const { secrets, ...tables } = upgradeTrustTables(
    { feeds: await rowsOf('feeds'), versions: await rowsOf('versions'), sites: await rowsOf('sites'), subscriptions },
    device,
  );

  if (synced) {
    const state = withoutSecrets(synced);
    for (const feed of tables.feeds) holdBack(state, feed, deviceId);
    await settings.put({ key: 'syncState', value: state });
  }
  for (const [name, rows] of Object.entries(tables)) {
    await transaction.table(name).clear();
    await transaction.table(name).bulkPut(rows);
  }
  await transaction
    .table<Trashed>('trash')
    .toCollection()
    .modify((entry) => {
      const { feed, rows } = entry;
      const upgraded = upgradeTrustTables({ feeds: [feed], versions: rows.versions, sites: [], subscriptions });
      entry.feed = upgraded.feeds[0] ?? feed;
      rows.versions = upgraded.versions;
      // A feed that was imported again has the newer header.
      secrets.unshift(...upgraded.secrets);
    });
  if (secrets.length > 0) await settings.put({ key: 'secretHeaders', value: addSecrets([], secrets) });
}
