// Every way to a feed's URL. Each returns it only once a feed reader would find the file there.
import { requestServiceAccess } from '../../lib/browser/data-consent.ts';
import { wakeMessage } from '../../lib/browser/worker.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { checkFeedUrl } from '../../lib/remote/check.ts';
import type { Connection, RemoteInput } from '../../lib/remote/config.ts';
import { connect } from '../../lib/remote/connect.ts';
import { remoteOrigins } from '../../lib/remote/describe.ts';
import { connectionFor, setUpRemote } from '../../lib/remote/set-up.ts';
import { fileKey } from '../../lib/run/job.ts';
import { getFeed } from '../../lib/store/feeds.ts';
import { getEntry, retryLane } from '../../lib/store/outbox.ts';
import { getPublication, publishAfresh, publishOnce, type Wish } from '../../lib/store/publications.ts';
import type { StoredRemote } from '../../lib/store/records.ts';
import { saveRemote } from '../../lib/store/remotes.ts';

const POLL_MS = 100;
const RELAY_POLL_MS = 1000;

export type Stage = 'connect' | 'relay' | 'firstCheck' | 'upload' | 'test';

export interface Attempt {
  signal: AbortSignal;
  /** `obstacle` is what the stage waits for the user to remove. */
  onStage(stage: Stage, obstacle?: Failure): void;
}

const hasCode = (error: unknown, code: Failure['code']): error is Failure =>
  error instanceof Failure && error.code === code;

async function until(holds: () => Promise<boolean>, signal: AbortSignal, pollMs = POLL_MS): Promise<void> {
  while (!signal.aborted && !(await holds())) await new Promise((resolve) => setTimeout(resolve, pollMs));
  signal.throwIfAborted();
}

async function hasHadFirstCheck(feedId: string): Promise<boolean> {
  const feed = await getFeed(feedId);
  return !feed || feed.lastRun !== null || feed.dueAt === null || feed.dueAt > Date.now();
}

async function isRunning(relay: Connection, { onStage }: Attempt): Promise<boolean> {
  try {
    await connect(relay).list('feeds');
    return true;
  } catch (error) {
    if (!hasCode(error, 'service-down')) throw error;
    onStage('relay', error);
    return false;
  }
}

/**
 * Asks for the place's permission, if Gleaner lacks it, and waits for the user to start a relay that is not running.
 * Must be called straight from a click or key press.
 */
export async function reachPlace(input: RemoteInput, attempt: Attempt): Promise<void> {
  // The relay lets extensions call it without a permission.
  await requestServiceAccess(input.kind === 'relay' ? [] : remoteOrigins(input));
  attempt.signal.throwIfAborted();
  if (input.kind !== 'relay') return;
  const relay = await connectionFor(input);
  await until(() => isRunning(relay, attempt), attempt.signal, RELAY_POLL_MS);
  attempt.onStage('connect');
}

/** Tries a place, and stores it if feed readers can read from it and the user is still waiting. */
export async function setUpPlace(input: RemoteInput, { signal }: Attempt): Promise<StoredRemote> {
  const config = await setUpRemote(input);
  if (config.publishProblem) throw Failure.from(config.publishProblem);
  signal.throwIfAborted();
  const id = await saveRemote(config);
  await wakeMessage.send();
  return { id, config };
}

/** Waits until a file is uploaded or removed, and throws if that fails. The outbox goes on trying all the same. */
async function untilSent(name: string, { signal, onStage }: Attempt): Promise<void> {
  onStage('upload');
  const earlierAttempts = (await getEntry(fileKey(name)))?.attempts ?? 0;
  let hasSkippedWait = false;
  await wakeMessage.send();
  await until(async () => {
    const entry = await getEntry(fileKey(name));
    if (!entry) return true;
    if (entry.dueAt <= Date.now()) return false;
    if (entry.failure && (entry.attempts > earlierAttempts || hasSkippedWait)) throw Failure.from(entry.failure);
    if (hasSkippedWait) return false;
    // The user is waiting, so this upload waits neither for the place's pace nor for its next retry.
    hasSkippedWait = true;
    await retryLane(entry.lane);
    await wakeMessage.send();
    return false;
  }, signal);
}

/** The URL of a file that is published. One that the place has lost is uploaded again. */
export async function publishedUrl({ config }: StoredRemote, name: string, attempt: Attempt): Promise<string> {
  const url = connect(config).feedUrl(name);
  function test(): Promise<void> {
    attempt.onStage('test');
    return checkFeedUrl(url);
  }
  if ((await getPublication(name))?.role === 'claiming') await untilSent(name, attempt);
  await test().catch(async (error: unknown) => {
    const publication = await getPublication(name);
    if (!hasCode(error, 'feed-url-unreadable') || publication?.role !== 'uploader') throw error;
    await publishAfresh(publication);
    await untilSent(name, attempt);
    await test();
  });
  return url;
}

/** The URL that replaces `oldName`, once that file is gone. */
export async function replacementUrl(
  remote: StoredRemote,
  oldName: string,
  name: string,
  attempt: Attempt,
): Promise<string> {
  await untilSent(oldName, attempt);
  return publishedUrl(remote, name, attempt);
}

/** Publishes, unless the same is published there already. */
export async function newUrl(remote: StoredRemote, wish: Omit<Wish, 'remoteId'>, attempt: Attempt): Promise<string> {
  const { scope } = wish;
  attempt.onStage('firstCheck');
  // Readers and caches would keep an empty file for minutes.
  await until(async () => scope.kind !== 'feed' || hasHadFirstCheck(scope.id), attempt.signal);
  const { name } = await publishOnce({ ...wish, remoteId: remote.id });
  await untilSent(name, attempt);
  return publishedUrl(remote, name, attempt);
}
