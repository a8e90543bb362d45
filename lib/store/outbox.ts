import { entriesFor, laneOf, type OutboxEntry } from '../outbox/entry.ts';
import { paceKey } from '../outbox/pace.ts';
import { type AlertJob, type Job, jobKey } from '../run/job.ts';
import { atomically, db } from './database.ts';
import { getSetting } from './settings.ts';

/** Call it inside the transaction whose changes make the jobs necessary. */
export async function enqueue(jobs: Job | Job[], dueAt = Date.now()): Promise<void> {
  const all = [jobs].flat();
  await db.outbox.bulkPut(entriesFor(all, await db.outbox.bulkGet(all.map(jobKey)), dueAt));
}

export async function enqueueSync(): Promise<void> {
  if (await getSetting('syncThrough')) await enqueue({ kind: 'sync' });
}

export const allEntries = (): Promise<OutboxEntry[]> => db.outbox.orderBy('dueAt').toArray();
export const getEntry = (key: string): Promise<OutboxEntry | undefined> => db.outbox.get(key);
export const getEntries = (keys: string[]): Promise<(OutboxEntry | undefined)[]> => db.outbox.bulkGet(keys);

export const countAlerts = (destinationId: string): Promise<number> =>
  db.outbox.where({ 'job.destinationId': destinationId }).count();

/** For a job that has a lane of its own. A pause that its service asked for ends with it. */
export function cancelJob(job: Job): Promise<void> {
  return atomically(['outbox', 'pauses'], async () => {
    await db.outbox.delete(jobKey(job));
    await db.pauses.delete(laneOf(job));
  });
}

/** Returns what undoes it. Alerts that are put back keep their places in the queue. */
export function cancelEntries(keys: string[]): Promise<() => Promise<unknown>> {
  return atomically(['outbox'], async () => {
    const entries = (await db.outbox.bulkGet(keys)).flatMap((entry) => entry ?? []);
    await db.outbox.bulkDelete(keys);
    return () => db.outbox.bulkPut(entries);
  });
}

/** Cancels the waiting alerts of some feeds, or of a destination. Returns what undoes it. */
export async function cancelAlerts(
  of: { feedIds: string[] } | { destinationId: string },
  isCancelled: (job: AlertJob) => boolean = () => true,
): Promise<() => Promise<unknown>> {
  const waiting =
    'feedIds' in of
      ? db.outbox.where('job.feedId').anyOf(of.feedIds)
      : db.outbox.where({ 'job.destinationId': of.destinationId });
  const entries = waiting.filter(({ job }) => job.kind === 'deliver' && isCancelled(job));
  return cancelEntries(await entries.primaryKeys());
}

export const retryJob = (job: Job): Promise<void> => retryLane(laneOf(job));

/** The user's own try goes ahead at once, even if the service has asked for a pause. */
export function retryLane(lane: string): Promise<void> {
  return atomically(['outbox', 'pauses'], async () => {
    await db.pauses.bulkDelete([lane, paceKey(lane)]);
    await db.outbox.where({ lane }).modify({ dueAt: Date.now() });
  });
}
