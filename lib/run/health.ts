import { isTransient } from '../failure/codes.ts';
import type { FailureData } from '../failure/failure.ts';
import type { Rule } from '../rule/schema.ts';
import type { FeedState, Health } from './types.ts';

/** A transient failure is reported only after this many runs and this long, so a hiccup or a tunnel alarms nobody. */
const PATIENCE = { runs: 3, milliseconds: 60 * 60_000 };

export function afterFailure(
  state: FeedState,
  failure: FailureData,
  { guess, hasWorked }: { guess?: Rule; hasWorked: boolean },
  now: number,
): Pick<FeedState, 'health' | 'failing'> {
  const { health } = state;
  const failing = { count: (state.failing?.count ?? 0) + 1, since: state.failing?.since ?? now };
  const isLasting = failing.count >= PATIENCE.runs && now - failing.since >= PATIENCE.milliseconds;
  // A rule that has never worked was just saved, so its failure is reported at once.
  if (isTransient(failure) && hasWorked && (!isLasting || health.state === 'attention')) return { health, failing };
  return {
    health: { ...failure, state: 'attention', since: health.state === 'attention' ? health.since : now, guess },
    failing,
  };
}

export function afterSuccess({ health }: FeedState, replacedRule: Rule | null, now: number): Health {
  if (replacedRule) return { state: 'repaired', since: now, before: replacedRule };
  return health.state === 'repaired' ? health : { state: 'fine' };
}

/** A rule that is only an address gets its selectors as a repair, though nothing was broken. */
export const hasFoundFirstList = (health: Health): boolean => health.state === 'repaired' && !health.before.items;

/** Whether the user should be told, which happens once for each series of failures and each repair. */
export function isNewsworthy(before: Health, after: Health): boolean {
  return (
    after.state !== 'fine' &&
    !hasFoundFirstList(after) &&
    (before.state !== after.state || before.since !== after.since)
  );
}

/** Applies a change to the rule that undoing a repair restores, or to a guess. */
export function withRulesChanged(health: Health, change: (rule: Rule) => Rule): Health {
  if (health.state === 'repaired') return { ...health, before: change(health.before) };
  return health.state === 'attention' && health.guess ? { ...health, guess: change(health.guess) } : health;
}
