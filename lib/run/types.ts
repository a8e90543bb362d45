import type { Article } from '../article/types.ts';
import type { Item, Page } from '../extract/types.ts';
import type { FailureData } from '../failure/failure.ts';
import type { Note, Warning } from '../failure/warning.ts';
import type { Client } from '../fetch/client.ts';
import type { Validator } from '../fetch/validators.ts';
import type { Model } from '../model/model.ts';
import type { Session } from '../repair/session.ts';
import type { Sketch } from '../repair/sketch.ts';
import type { Fields } from '../rule/field-schema.ts';
import type { Rule } from '../rule/schema.ts';
import type { Sites } from '../rule/site-schema.ts';
import type { Update } from '../watch/changes.ts';
import type { Series } from '../watch/numbers.ts';
import type { Reader } from './reader.ts';

/** An item as a feed keeps it. */
export interface FeedItem extends Item {
  firstSeenAt: number;
  /** Sorts from oldest to newest. */
  order: string;
  /** Set when watched fields last made it news again. */
  update: Update | null;
  /** There if this is no item of the page, but the entry for an earlier change of the item with this id. */
  changeOf?: string;
  /** There once a watched number has changed. */
  series?: Series;
  keywords: string[];
  /** There while the item's own page or the model's answer is still to come: how often that has failed. */
  pending?: number;
  /** There while the model is to be asked again: how often it has failed. */
  modelFailures?: number;
  /** There until the rule's filters have passed the item, which is neither published nor announced meanwhile. */
  held?: { isBacklog: boolean };
}

export type Health =
  | { state: 'fine' }
  /** Until the user has seen it. `before` is the rule that undoing restores. */
  | { state: 'repaired'; since: number; before: Rule }
  /** `guess` is a repair that was too unsure to be made. */
  | ({ state: 'attention'; since: number; guess?: Rule } & FailureData);

/** A page to read. */
export interface Visit {
  url: string;
  /** The page that led here, unless this is a start page. */
  from?: string;
  /** The first page of the list that it belongs to. */
  start: string;
  /** How many pages of the same list come before it. */
  depth: number;
  /** Whether the items of a further page send no alerts. */
  isBacklog?: boolean;
}

/** How a start page was last read. */
export interface StartRecord {
  /** A hash of the parts of the rule that say how the page is requested and what its items are. */
  page: string;
  /** A hash of the parts that say which items are kept, and which further pages are read. */
  selection: string;
  /** The page's ids, where a filter may have dropped some. Null if they are not known. */
  listed: string[] | null;
}

/** What comparing a feed's list with and without cookies has shown. */
export interface LoginCheck {
  /** The fingerprint of the rule that was checked. */
  rule: string;
  at: number;
  /** Without cookies the site shows another list, or less of the items' pages than is stored. */
  isNeeded: boolean;
  /** The items' links are their headlines, and so are no actions. */
  linksHeadlines: boolean;
}

/** When a feed has had news. */
export interface Activity {
  lastNewsAt: number;
  /** How many pauses between items there have been, and the longest of them in milliseconds. */
  pauses: number;
  longestPause: number;
}

/** What the first start page's list was like, for the next run to compare with. */
export interface ListRecord {
  /** The signature of the rows that stood beside the items from the start. */
  leftOut: string;
  /** The signature of the items' parts. */
  template: string;
}

/** What one run hands to the next. */
export interface FeedState {
  health: Health;
  /** Failed runs in a row, and when the first of them began. */
  failing: { count: number; since: number } | null;
  /** Of the rule that last ran well: all of it, and the parts that say what is read. */
  fingerprint: { whole: string; reading: string } | null;
  /** The `ENGINE_VERSION` that read the stored items. Version 0.1 recorded none. */
  engine?: number;
  /** By address. Version 0.1 did not record them. */
  starts?: Record<string, StartRecord>;
  /** Missing until an item's page has been wanted. */
  login?: LoginCheck;
  validators: Record<string, Validator>;
  /** Further pages that could not be read last time. */
  unfinished: Visit[];
  /** The last item of each list's first page, where it was filtered out and so is stored nowhere else. */
  lastIds: Record<string, string>;
  /** What the items looked like when they were last described, which a healthy run does if they have changed. */
  shape: NonNullable<Rule['shape']> | null;
  /** When that was, and the list's sketch at the time. */
  described?: { at: number; sketch: Sketch };
  /** How many items the last healthy run found. */
  size: number;
  /** The fields that nearly every item had. */
  usualFields: string[];
  /** What the user should know although the feed works. Version 0.1 recorded none of these six. */
  notes?: Note[];
  activity?: Activity;
  list?: ListRecord | undefined;
  session?: Session | undefined;
  /** The first pages of the lists that are not newest first. */
  unsorted?: string[];
  /** Fields that the site has gained, with their helper fields. */
  offer?: Fields | undefined;
  /** The index of the renderer that last worked. */
  renderer: number;
  /** The user undid a repair, so none is made unasked until the rule runs well again. */
  refusesRepair: boolean;
  /** The id that a watched region is stored under. */
  regionId?: string;
  pageTitle: string | null;
  language: string | null;
}

export const INITIAL_STATE: FeedState = {
  health: { state: 'fine' },
  failing: null,
  fingerprint: null,
  validators: {},
  unfinished: [],
  lastIds: {},
  shape: null,
  size: 0,
  usualFields: [],
  renderer: 0,
  refusesRepair: false,
  pageTitle: null,
  language: null,
};

/** What a run needs to know of its feed. */
export interface FeedRecord {
  id: string;
  rule: Rule;
  /** Goes up when the rule is edited, so that a run begun before the edit is not committed. */
  revision: number;
  state: FeedState;
}

export type StageName = 'load' | 'render' | 'extract' | 'judge' | 'repair' | 'identify' | 'enrich' | 'filter';

export interface StageLog {
  name: StageName;
  milliseconds: number;
  /** Pages for `load` and `render`; for the others, the items that came out. */
  count: number;
}

export interface RunLog {
  startedAt: number;
  outcome: 'read' | 'unchanged' | 'repaired' | 'offline' | 'failed';
  stages: StageLog[];
  found: number;
  added: number;
  problems: Warning[];
  failure: (FailureData & { stage: StageName | null }) | null;
}

/** An id that no item is stored under, and that must not be taken for new again. */
export interface Dismissal {
  id: string;
  /** The fingerprint of the rule whose filter dropped it: another rule may want it. Null is for good. */
  whileRule: string | null;
  /** The stored item that it is, where a repair or an edit has given that a new id. */
  sameAs?: string;
}

/** What a run does to a feed's items. */
export interface ItemChanges {
  /** New items, and known ones that are news again. */
  news: FeedItem[];
  /** Known items whose details changed quietly. */
  corrected: FeedItem[];
  dismissed: Dismissal[];
  articles: { id: string; article: Article }[];
}

/** Everything that a run wants stored. It is committed whole or not at all. */
export interface RunResult extends ItemChanges {
  /** The ids among the news that are old on the site, and so send no alerts. */
  backlog: Set<string>;
  /** The ids that the pages which were read have, as they are stored or dismissed. */
  listed: Set<string>;
  repairedRule: Rule | null;
  state: FeedState;
  log: RunLog;
  dueAt: number;
}

/** What a feed has stored. */
export interface ItemStore {
  itemsAmong(ids: string[]): Promise<Map<string, FeedItem>>;
  dismissedAmong(ids: string[]): Promise<Dismissal[]>;
  /** Without the entries for earlier changes. */
  newest(limit: number): Promise<FeedItem[]>;
  /** Those that failed least come first. */
  pending(limit: number): Promise<FeedItem[]>;
}

/** Runs a page's scripts. `headers` are those that a plain request for the page got. */
export type Renderer = (rule: Rule, url: string, headers: Headers) => Promise<Page>;

/** What differs between the extension and the command line. */
export interface RunEnvironment {
  now(): number;
  isOnline(): boolean;
  client: Client;
  sites(): Sites | Promise<Sites>;
  reader: Reader;
  /** Only the extension's screens use the keywords of items. */
  skipsKeywords?: boolean;
  /** Only where the user has turned theirs on for this feed. */
  model: Model | null;
  /** The least intrusive first. */
  renderers: Renderer[];
  items: ItemStore;
  /** Only where requests can have the user's cookies. */
  login?: {
    /** The user wants them sent to all of this feed's items' pages. */
    isChosen: boolean;
    storedArticle(itemId: string): Promise<Article | null>;
  };
}
