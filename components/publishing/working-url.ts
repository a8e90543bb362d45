import { wakeMessage } from '../../lib/browser/worker.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { checkFeedUrl } from '../../lib/remote/check.ts';
import { connect } from '../../lib/remote/connect.ts';
import { fileKey } from '../../lib/run/job.ts';
import { getFeed } from '../../lib/store/feeds.ts';
import { getEntry, retryLane } from '../../lib/store/outbox.ts';
import { publishOnce, type Wish } from '../../lib/store/publications.ts';
import type { StoredRemote } from '../../lib/store/records.ts';

const POLL_MS = 100;

export type Stage = 'setUp' | 'firstCheck' | 'upload';

async function until(holds: () => Promise<boolean>, signal: AbortSignal): Promise<void> {
  while (!(await holds()) && !signal.aborted) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  signal.throwIfAborted();
}

async function hasHadFirstCheck(feedId: string): Promise<boolean> {
  const feed = await getFeed(feedId);
  return !feed || feed.lastRun !== null || feed.dueAt === null || feed.dueAt > Date.now();
}

/** Throws the upload's failure. The outbox goes on trying all the same. */
async function untilUploaded(name: string, signal: AbortSignal): Promise<void> {
  let hasSkippedWait = false;
  await wakeMessage.send();
  await until(async () => {
    const entry = await getEntry(fileKey(name));
    if (!entry) return true;
    if (entry.dueAt <= Date.now()) return false;
    if (entry.failure && (entry.attempts > 0 || hasSkippedWait)) throw Failure.from(entry.failure);
    if (hasSkippedWait) return false;
    // The user is waiting, so this upload does not wait for the place's pace.
    hasSkippedWait = true;
    await retryLane(entry.lane);
    await wakeMessage.send();
    return false;
  }, signal);
}

/** Publishes, and returns the URL only once a feed reader would find the items there. */
export async function workingUrl(
  { id: remoteId, config }: StoredRemote,
  wish: Omit<Wish, 'remoteId'>,
  onStage: (stage: Stage) => void,
  signal: AbortSignal,
): Promise<string> {
  const { scope } = wish;
  onStage('firstCheck');
  // Readers and caches would keep an empty file for minutes.
  await until(async () => scope.kind !== 'feed' || hasHadFirstCheck(scope.id), signal);
  onStage('upload');
  const { name } = await publishOnce({ ...wish, remoteId });
  await untilUploaded(name, signal);
  const url = connect(config).feedUrl(name);
  await checkFeedUrl(url);
  signal.throwIfAborted();
  return url;
}
