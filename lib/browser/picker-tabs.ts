import { browser } from 'wxt/browser';
import { Failure } from '../failure/failure.ts';
import { t } from './i18n.ts';
import type { MessageSender } from './messages.ts';
import type { Invitation } from './picker-invitation.ts';
import { accessGrantedMessage, inviteMessage } from './picker-messages.ts';
import type { Tab } from './tabs.ts';

const MAKE_FEED = 'make-feed';
const SESSION_PREFIX = 'picker:';

/** Kept in session storage, which outlives the worker and which content scripts cannot read. */
export interface PickerSession {
  token: string;
  ruleIds: string[];
  articleOf?: [feedId: string, id: string];
  /** The feed that was saved last, which is the only one that the panel's next steps act on. */
  savedId?: string;
}

async function sessionIn(tabId: number | undefined): Promise<PickerSession | undefined> {
  const key = SESSION_PREFIX + tabId;
  return (await browser.storage.session.get<Record<string, PickerSession | undefined>>(key))[key];
}

export const canPickOn = (url: string): boolean => /^https?:/.test(url);

export async function injectPicker(
  tabId: number,
  work: Pick<Invitation, 'covering' | 'editing' | 'article' | 'isBrowsing'>,
  articleOf?: PickerSession['articleOf'],
): Promise<void> {
  // A picker that is open already keeps its token.
  const token = (await sessionIn(tabId))?.token ?? crypto.randomUUID();
  const session: PickerSession = { token, ruleIds: work.covering.flatMap((rule) => rule.id ?? []), articleOf };
  await browser.storage.session.set({ [SESSION_PREFIX + tabId]: session });
  try {
    await browser.scripting.executeScript({ target: { tabId }, files: ['/picker.js'] });
  } catch (cause) {
    throw new Failure('cannot-pick', {}, { cause });
  }
  const panelUrl = browser.runtime.getURL('/panel.html');
  await inviteMessage.send({ token, panelUrl, panelOrigin: location.origin, ...work }, tabId);
}

/** Throws unless the sender is part of a picker that the user started in its tab. */
export async function requireSession(sender: MessageSender, token: string): Promise<PickerSession> {
  const session = await sessionIn(sender.tab?.id);
  if (session?.token !== token) throw new Failure('picker-expired');
  return session;
}

export async function rememberSaved(sender: MessageSender, savedId: string): Promise<void> {
  const session = await sessionIn(sender.tab?.id);
  await browser.storage.session.set({ [SESSION_PREFIX + sender.tab?.id]: { ...session, savedId } });
}

export async function tellPickersOfAccess(): Promise<void> {
  const keys = Object.keys(await browser.storage.session.get()).filter((key) => key.startsWith(SESSION_PREFIX));
  // Most of these tabs have long closed their picker.
  await Promise.allSettled(
    keys.map((key) => accessGrantedMessage.send(undefined, Number(key.slice(SESSION_PREFIX.length)))),
  );
}

/** The shortcut and the context menu. The listener is called within the user's gesture. */
export function onPickRequested(listener: (tab: Tab) => void): void {
  const call = (tab?: { id?: number; url?: string }): void => {
    if (tab?.id !== undefined) listener({ id: tab.id, url: tab.url ?? '' });
  };
  browser.commands.onCommand.addListener((command, tab) => command === MAKE_FEED && call(tab));
  browser.contextMenus.onClicked.addListener(({ menuItemId }, tab) => menuItemId === MAKE_FEED && call(tab));
  browser.runtime.onInstalled.addListener(async () => {
    await browser.contextMenus.removeAll();
    browser.contextMenus.create({
      id: MAKE_FEED,
      title: t('extension.makeFeed'),
      contexts: ['page', 'link', 'image', 'selection'],
      documentUrlPatterns: ['*://*/*'],
    });
  });
}

export async function pickShortcut(): Promise<string | undefined> {
  return (await browser.commands.getAll()).find(({ name }) => name === MAKE_FEED)?.shortcut || undefined;
}
