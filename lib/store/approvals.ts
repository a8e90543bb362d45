// What waits for the user, and what approving or declining it does.
import type { Rule } from '../rule/schema.ts';
import { same } from '../sync/parts.ts';
import { proposedRule } from '../sync/proposal.ts';
import { materialise } from '../sync/state.ts';
import type { Sender } from '../trust/approval.ts';
import { type ArticleRules, articleRulesIn } from '../trust/article-rules.ts';
import { atomically, db } from './database.ts';
import { changeFeeds, getFeed, getFeeds, requestRefresh, saveRule, setPending } from './feeds.ts';
import { enqueueSync } from './outbox.ts';
import { enqueuePublishing } from './publications.ts';
import type { Feed } from './records.ts';
import { RULE_TABLES } from './scopes.ts';
import { takeOfferedSecrets } from './secret-headers.ts';
import { getSetting, updateSetting } from './settings.ts';
import { allSites, saveSite } from './sites.ts';
import { acceptVersions } from './sync.ts';

/** What runs, before or after an approval. */
export interface Reviewed {
  rule?: Rule;
  articleRules: ArticleRules;
  /** The secret headers that a publisher's change adds or gives another value. */
  secretNames?: string[];
}

export interface Review {
  /** A rule that is new from another device, a change to a rule by its sender, or a change to a site. */
  kind: 'new' | Sender | 'site';
  /** The feed's id, or the site's host. */
  id: string;
  before: Reviewed;
  after: Reviewed;
  isDeclined: boolean;
}

export function reviewsOf({ id, rule, articleRules, awaitsApproval, paused, pending }: Feed): Review[] {
  const running = { rule, articleRules };
  // Declining a new rule only pauses it: deleting it would delete it on every device.
  if (awaitsApproval) return [{ kind: 'new', id, before: { articleRules: {} }, after: running, isDeclined: paused }];
  return (['device', 'publisher'] as const).flatMap((kind) => {
    const proposal = pending[kind];
    if (!proposal) return [];
    const after: Reviewed = { ...running, rule: proposedRule(proposal, rule) };
    if ('articleRules' in proposal) {
      after.articleRules = proposal.articleRules;
      if (proposal.secretNames.length > 0) after.secretNames = proposal.secretNames;
    }
    return same(running, after) ? [] : [{ kind, id, before: running, after, isDeclined: proposal.isDeclined }];
  });
}

export const needsReview = (feed: Feed): boolean => reviewsOf(feed).some(({ isDeclined }) => !isDeclined);

export async function siteReviews(): Promise<Review[]> {
  const sites = await allSites();
  return Object.entries(await getSetting('pendingSites')).map(([id, { next, isDeclined }]) => ({
    kind: 'site',
    id,
    before: { articleRules: articleRulesIn({ [id]: sites[id] ?? {} }) },
    after: { articleRules: articleRulesIn({ [id]: next }) },
    isDeclined,
  }));
}

async function approveSite(host: string): Promise<void> {
  const pending = (await getSetting('pendingSites'))[host];
  const state = await acceptVersions('sites', pending?.versions ?? []);
  await saveSite(host, materialise(state).sites[host] ?? {});
  await updateSetting('pendingSites', ({ [host]: _, ...others }) => others);
}

async function approveFeed(feed: Feed, kind: Sender, after: Reviewed): Promise<void> {
  const { id, subscription } = feed;
  const { rule = feed.rule, articleRules, secretNames } = after;
  if (kind === 'device') await acceptVersions('rules', feed.pending.device?.versions ?? []);
  await setPending(id, kind, undefined);
  await db.feeds.update(id, { articleRules });
  await saveRule(rule);
  if (!subscription || !secretNames) return;
  await takeOfferedSecrets(id, subscription.url, subscription.key, secretNames);
  if (!feed.paused) await requestRefresh([id]);
}

const isAmong = (current: Review[], { kind, id, after }: Review): boolean =>
  current.some((review) => review.kind === kind && review.id === id && same(review.after, after));

/** Approves exactly what was shown. Whatever has changed since goes on waiting. */
export function approve(shown: Review[]): Promise<void> {
  return atomically([...RULE_TABLES, 'sites'], async () => {
    const arrivals = shown.filter(({ kind }) => kind === 'new');
    const waiting = (await getFeeds(arrivals.map(({ id }) => id))).flatMap(reviewsOf);
    const arrivedIds = arrivals.filter((review) => isAmong(waiting, review)).map(({ id }) => id);
    await changeFeeds(arrivedIds, { awaitsApproval: false, paused: false });
    await enqueuePublishing(...arrivedIds);
    for (const review of shown) {
      const { kind, id, after } = review;
      if (kind === 'new') continue;
      const feed = kind === 'site' ? undefined : await getFeed(id);
      if (!isAmong(feed ? reviewsOf(feed) : await siteReviews(), review)) continue;
      if (kind === 'site') await approveSite(id);
      else if (feed) await approveFeed(feed, kind, after);
      if (feed) await enqueuePublishing(id);
    }
    await enqueueSync();
  });
}

/** What is declined stays stored, so that it is not asked about again and can still be approved. */
export function setDeclined(reviews: Review[], isDeclined: boolean): Promise<void> {
  return atomically(['feeds', 'settings'], async () => {
    const arrivedIds = reviews.flatMap(({ kind, id }) => (kind === 'new' ? id : []));
    await changeFeeds(arrivedIds, { paused: isDeclined });
    for (const { kind, id } of reviews) {
      if (kind === 'site')
        await updateSetting('pendingSites', (all) => (all[id] ? { ...all, [id]: { ...all[id], isDeclined } } : all));
      else if (kind !== 'new') {
        const proposal = (await getFeed(id))?.pending[kind];
        if (proposal) await setPending(id, kind, { ...proposal, isDeclined });
      }
    }
  });
}
