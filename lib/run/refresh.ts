import { type Plan, planCommit, type Snapshot } from './plan.ts';
import { runFeed } from './run.ts';
import type { FeedRecord, ItemStore, RunEnvironment, RunResult } from './types.ts';

/** One feed's storage: the extension's database, or a file of the command. */
export interface FeedStore extends ItemStore {
  /**
   * Reads a snapshot and stores what `plan` makes of it, all or nothing. It does nothing if the feed is gone or the
   * plan is null.
   */
  commit(result: RunResult, plan: (before: Snapshot) => Plan | null): Promise<void>;
}

/**
 * Runs a feed and commits the result. It throws only if the store does, and the feed is then still due.
 * `onRead` is called once the site is no longer needed.
 */
export async function refreshFeed(
  { rule, state, revision }: FeedRecord,
  store: FeedStore,
  environment: Omit<RunEnvironment, 'items'>,
  onRead?: () => void,
): Promise<RunResult> {
  const result = await runFeed(rule, state, { ...environment, items: store });
  onRead?.();
  await store.commit(result, (before) => planCommit(before, revision, result));
  return result;
}
