import { Dexie, type Table } from 'dexie';
import { loadRuleTools } from '#rule-tools';
import type { OutboxEntry } from '../outbox/entry.ts';
import type { ItemTraits, Signal } from '../rank/interest.ts';
import type { Site } from '../rule/site-schema.ts';
import { upgradeOutbox } from './migrations/outbox.ts';
import type {
  Feed,
  Publication,
  RuleVersion,
  StoredArticle,
  StoredDestination,
  StoredDismissal,
  StoredItem,
  StoredRemote,
  StoredRun,
  Subscription,
  Trashed,
} from './records.ts';

/** What an item is indexed under, kept so that it can be taken out again. */
export interface Indexed {
  feedId: string;
  id: string;
  order: string;
  /** With spaces between them. */
  terms: string;
  /** The keys of its link and title, each followed by its order. */
  stories: string[];
}

export interface Postings {
  /** The terms' common beginning, the period and, once sealed, its number and its first and last order. */
  key: string;
  /** How many rows with this key were sealed before it. */
  sealed?: number;
  /** By term, the orders of the items that have it, each after a space. */
  orders: Map<string, string>;
}

/** Something the user did with an item. It outlives the item. */
export interface Interaction extends ItemTraits {
  id: string;
  signal: Signal;
}

class Database extends Dexie {
  declare feeds: Table<Feed, string>;
  declare items: Table<StoredItem, [feedId: string, id: string]>;
  declare indexed: Table<Indexed, [feedId: string, id: string]>;
  declare postings: Table<Postings, string>;
  declare interactions: Table<Interaction, [feedId: string, id: string, signal: Signal]>;
  declare dismissals: Table<StoredDismissal, [feedId: string, id: string]>;
  declare sites: Table<{ host: string; settings: Site }, string>;
  declare pauses: Table<{ host: string; until: number }, string>;
  declare articles: Table<StoredArticle, [feedId: string, id: string]>;
  declare destinations: Table<StoredDestination, string>;
  declare subscriptions: Table<Subscription, string>;
  declare tallies: Table<{ day: number; count: number }, number>;
  declare runs: Table<StoredRun, number>;
  declare versions: Table<RuleVersion, number>;
  declare remotes: Table<StoredRemote, string>;
  declare publications: Table<Publication, string>;
  declare outbox: Table<OutboxEntry, string>;
  declare trash: Table<Trashed, string>;
  declare settings: Table<{ key: string; value: unknown }, string>;

  constructor() {
    // Dexie's query cache would hold a second copy of whatever a screen has shown.
    super('gleaner', { cache: 'disabled' });
    this.version(1).stores({
      feeds: 'id, dueAt',
      items:
        '[feedId+id], order, [feedId+order], [unread+order], [starred+order], [feedId+unread+order], [feedId+pending]',
      indexed: '[feedId+id], *stories',
      postings: 'key',
      interactions: '[feedId+id+signal], at',
      articles: '[feedId+id], feedId',
      destinations: 'id',
      tallies: 'day',
      subscriptions: 'url',
      dismissals: '[feedId+id], feedId',
      sites: 'host',
      pauses: 'host',
      runs: '++id, feedId',
      versions: '++id, feedId',
      remotes: 'id',
      publications: 'name, *feedIds, remoteId',
      outbox: 'key, dueAt',
      trash: 'id, deletedAt',
      settings: 'key',
    });
    this.version(2)
      .stores({
        feeds: 'id, dueAt, [state.health.state+state.health.since]',
        outbox: 'key, dueAt, [dueAt+lane], lane, job.feedId, job.destinationId',
      })
      .upgrade(async (transaction) => {
        const { recordStartPages, upgradeTrust } = await Dexie.waitFor(loadRuleTools());
        await recordStartPages(transaction);
        await upgradeOutbox(transaction);
        await upgradeTrust(transaction);
      });
  }
}

export const db = new Database();

type TableName = Exclude<keyof Database, keyof Dexie>;

/**
 * All of `work` is stored, or none of it. It may use only `tables`, which are locked meanwhile; screens and other
 * transactions go on using the rest.
 */
export function atomically<T>(tables: readonly TableName[], work: () => Promise<T>): Promise<T> {
  // Dexie follows a transaction through nested awaits only if it is given an async function.
  return db.transaction('rw', [...new Set(tables)], async () => await work());
}
