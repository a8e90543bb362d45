// Whether anything has come from elsewhere, without the code that it takes to say what.
import { db } from './database.ts';
import type { Feed } from './records.ts';
import { getSetting } from './settings.ts';

export async function mayAwaitReview(feeds: Feed[]): Promise<boolean> {
  if (feeds.some(({ awaitsApproval, pending }) => awaitsApproval || pending.device || pending.publisher)) return true;
  return Object.keys(await getSetting('pendingSites')).length > 0;
}

export const hasSubscriptions = async (): Promise<boolean> => (await db.subscriptions.count()) > 0;
