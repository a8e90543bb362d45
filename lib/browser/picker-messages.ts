import type { DeclaredFeeds } from '../discover/declared-feeds.ts';
import type { Page } from '../extract/types.ts';
import type { ArticleRule } from '../rule/article-schema.ts';
import type { Rule } from '../rule/schema.ts';
import { defineMessage } from './messages.ts';
import type { Invitation } from './picker-invitation.ts';

/** Whatever the panel and the content script ask of the worker carries their session's token. */
type InSession<Data = unknown> = Data & { token: string };

export const startPickerMessage = defineMessage<{
  url: string;
  /** Without one, the page is opened in a new tab. */
  tabId?: number;
  /** The feed to change. */
  editing?: string;
  /** The item whose article is to be fixed. */
  articleOf?: [feedId: string, id: string];
}>('startPicker', ['screen']);

export const inviteMessage = defineMessage<Invitation>('invite', ['worker']);
export const accessGrantedMessage = defineMessage('accessGranted', ['worker']);

/** The page as a run would get it. With `rendering`, its scripts are run until those items are there. */
export const fetchPageMessage = defineMessage<
  InSession<{ url: string; rendering?: Pick<Rule, 'items' | 'fields' | 'render'> }>,
  Page
>('fetchPage', ['page', 'panel']);

/** The first of the addresses that the site's robots.txt closes to a check, if any. */
export const robotsMessage = defineMessage<InSession<{ urls: string[] }>, string | null>('robots', ['panel']);

/** The user has left the page under "Use the page". The picker follows to the next one of the same site. */
export const leavingMessage = defineMessage<InSession>('leaving', ['page']);

export const joinMessage = defineMessage<InSession>('join', ['panel']);
export const openLinkMessage = defineMessage<InSession<{ url: string }>>('openLink', ['panel']);
export const saveMessage = defineMessage<InSession<{ rule: Rule }>>('save', ['panel']);
export const saveArticleRuleMessage = defineMessage<InSession<{ rule: ArticleRule }>>('saveArticleRule', ['panel']);

/** Opens one of Gleaner's own pages for the feed that has been saved. */
export const openSavedMessage = defineMessage<InSession<{ section: 'read' | 'publishing' }>>('openSaved', ['panel']);
/** Returns whether the saved feed's new items are announced on the desktop, after setting that if it is given. */
export const notifyMessage = defineMessage<InSession<{ notify?: boolean }>, boolean>('notify', ['panel']);

/** Reads the feeds that the page names, and says which of them the user follows, by name. */
export const pageFeedsMessage = defineMessage<
  InSession<{ urls: string[] }>,
  DeclaredFeeds & { followed: Record<string, string> }
>('pageFeeds', ['panel']);
