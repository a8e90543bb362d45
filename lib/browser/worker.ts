import { browser } from 'wxt/browser';
import type { DeclaredFeeds } from '../discover/declared-feeds.ts';
import type { Page } from '../extract/types.ts';
import type { Rule, RuleSet } from '../rule/schema.ts';
import type { ItemKey } from '../store/items.ts';
import { defineMessage } from './messages.ts';

const ALARM = 'wake';
/** The shortest wait that an alarm is sure to honour. */
const ALARM_STEP_MS = 30_000;
const KEEP_ALIVE_MS = 20_000;

/** A screen has changed the database. The worker looks there for what to do. */
export const wakeMessage = defineMessage('wake', ['screen']);

/** A rule's first page as a run would get it, for the editor's preview. */
export const previewMessage = defineMessage<Rule, Page>('preview', ['screen']);

/** Reads the feeds that the page at `from` names. */
export const declaredFeedsMessage = defineMessage<{ urls: string[]; from: string }, DeclaredFeeds>('declaredFeeds', [
  'screen',
]);

/** Has an item's article fetched, or summarised by the user's model. The result appears in the database. */
export const articleMessage = defineMessage<ItemKey>('article', ['screen']);
export const summaryMessage = defineMessage<ItemKey>('summary', ['screen']);

export const ruleSetMessage = defineMessage<string, RuleSet>('ruleSet', ['screen']);

export function onAlarmOrStartup(listener: () => void): void {
  browser.alarms.onAlarm.addListener(listener);
  browser.runtime.onStartup.addListener(listener);
}

export function onInstalled(listener: () => void): void {
  browser.runtime.onInstalled.addListener(listener);
}

/** The alarm repeats, so one that is slept through, or whose worker is killed, comes again. */
export async function setAlarm(time: number | null): Promise<void> {
  if (time === null) return void (await browser.alarms.clear(ALARM));
  // A time in the past means that storing the work failed. Wait, or the worker would retry in a tight loop.
  const when = time > Date.now() ? time : Date.now() + ALARM_STEP_MS;
  await browser.alarms.create(ALARM, { when, periodInMinutes: ALARM_STEP_MS / 60_000 });
}

/** Keeps the worker up during `work`, and has it woken again should it be killed all the same. */
export async function whileAwake<T>(work: () => Promise<T>): Promise<T> {
  // Any extension call resets the worker's idle timer.
  const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), KEEP_ALIVE_MS);
  try {
    await setAlarm(Date.now() + ALARM_STEP_MS);
    return await work();
  } finally {
    clearInterval(heartbeat);
  }
}
