import type { Article } from '../article/types.ts';
import type { FailureData } from '../failure/failure.ts';
import type { DestinationState, UploadState } from '../outbox/storage.ts';
import type { RemoteConfig } from '../remote/config.ts';
import type { Rule } from '../rule/schema.ts';
import type { Site } from '../rule/site-schema.ts';
import type { Dismissal, FeedItem, FeedRecord, RunLog } from '../run/types.ts';
import type { Proposal } from '../sync/proposal.ts';
import type { Version } from '../sync/version.ts';
import type { ArticleRules } from '../trust/article-rules.ts';

/** What the user has chosen for a feed on this device. No rule can set any of it, wherever it comes from. */
export interface Choices {
  notify: boolean;
  destinationIds: string[];
  hashtags: string[];
  usesModel: boolean;
  /** Items' own pages always get the user's cookies. */
  usesLogin?: boolean;
}

/** Its id is its rule's. */
export interface PublishersChange extends Proposal {
  articleRules: ArticleRules;
  /** The secret headers that it adds or gives another value. The values wait with the offer. */
  secretNames: string[];
}

export interface Feed extends FeedRecord {
  createdAt: number;
  paused: boolean;
  /** The rule came from elsewhere, and no version of it has been approved here. It neither runs nor leaves the device. */
  awaitsApproval: boolean;
  /** Changes that wait for approval while `rule` keeps running. `versions` are held back from the sync state. */
  pending: { device?: Proposal & { versions: Version[] }; publisher?: PublishersChange };
  /** Its publisher's article rules, as approved. */
  articleRules: ArticleRules;
  /** Null while paused or waiting, unless a refresh was asked for. */
  dueAt: number | null;
  /** When the user last asked for a refresh. It has been done once `dueAt` is later. */
  askedAt?: number;
  choices: Choices;
  /** The rule set that its updates come from, and its key there. */
  subscription: { url: string; key: string } | null;
  lastRun: RunLog | null;
  /** Kept up with every write, so that no screen has to count items. */
  unread: number;
  total: number;
}

/** What the user has done to an item. */
export interface Marks {
  /** Numbers, because IndexedDB cannot index a boolean. */
  unread: 0 | 1;
  starred?: 1;
  thumb?: 'up' | 'down';
  /** The user marked it unread, so restoring a copy that was read leaves it unread. */
  keptUnread?: true;
}

export interface StoredItem extends FeedItem, Marks {
  feedId: string;
}

export interface StoredDismissal extends Dismissal {
  feedId: string;
}

export interface StoredArticle {
  feedId: string;
  id: string;
  /** Null when the item's page turned out to be no article. */
  article: Article | null;
  /** Asked for by the user, from their model. */
  modelSummary?: string;
}

export interface StoredRun extends RunLog {
  id?: number;
  feedId: string;
}

/** A rule as it was until it was replaced, or as it was when it lost a conflict. */
export interface RuleVersion {
  id?: number;
  feedId: string;
  rule: Rule;
  replacedAt: number;
}

export interface StoredRemote {
  id: string;
  config: RemoteConfig;
}

/** What goes into a file: items, or with `rules` the feeds' rules. */
export type Scope =
  { kind: 'feed'; id: string } | { kind: 'category'; name: string } | { kind: 'starred' | 'everything' | 'rules' };

/** A file on a remote that this device keeps up to date. */
export interface Publication extends UploadState {
  remoteId: string;
  /** The feeds that the user agreed to publish. One that joins the scope later stays out until they agree again. */
  feedIds: string[];
}

export interface StoredDestination extends DestinationState {
  id: string;
  /** How many alerts were dropped from its queue since the user last saw that. */
  dropped?: number;
  /** Why the last message was refused for good. Version 0.1 stored text. */
  refusal: FailureData | string | null;
}

export interface Subscription {
  url: string;
  /** The publisher's rules by their keys, and article rules, as last seen. */
  rules: [key: string, rule: Rule][];
  articleRules: ArticleRules;
  checkedAt: number;
}

/** Stands for a rule's id in the secret headers that a publisher offers with it. Following copies them to the feed. */
export const offerId = (url: string, key: string): string => `${url} ${key}`;

/** Another device's change to a site, which waits for approval. */
export interface PendingSite {
  next: Site;
  versions: Version[];
  isDeclined: boolean;
}

/** The rows that belong to one feed, by table. */
export interface FeedRows {
  items: StoredItem[];
  articles: StoredArticle[];
  dismissals: StoredDismissal[];
  runs: StoredRun[];
  versions: RuleVersion[];
}

export interface FeedSnapshot {
  feed: Feed;
  rows: FeedRows;
  /** Those that the feed was in. */
  publications: Publication[];
}

/** A deleted feed, out of the way of every query until it is restored or expires. */
export interface Trashed extends FeedSnapshot {
  id: string;
  deletedAt: number;
  /** Version 0.1 did not record it. */
  deletedBy?: 'user' | 'sync';
}
