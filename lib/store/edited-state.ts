import { Dexie } from 'dexie';
import { loadRuleTools } from '#rule-tools';
import type { Rule } from '../rule/schema.ts';
import { fingerprintOf } from '../run/fingerprint.ts';
import { withRulesChanged } from '../run/health.ts';
import type { FeedState, Health } from '../run/types.ts';
import { changedKeys } from '../trust/approval.ts';

/** Keys that have no bearing on what a run finds. */
const BOOKKEEPING: (keyof Rule)[] = ['$schema', 'name', 'category', 'schedule'];
/** Keys that only concern items once they have been read from the page. */
const AFTER_READING: (keyof Rule)[] = [
  'include',
  'exclude',
  'identity',
  'watch',
  'changes',
  'detail',
  'fullText',
  'ask',
];

/** Undoing a repair, or taking a guess, must not undo this edit. */
async function healthAfterEdit(health: Health, before: Rule, after: Rule): Promise<Health> {
  if (health.state === 'fine') return health;
  const { updateSubscribed } = await Dexie.waitFor(loadRuleTools());
  return withRulesChanged(health, (rule) => updateSubscribed(before, after, rule));
}

/** A feed's state after an edit. Its health stands unless the edit changes how the page is read. */
export async function stateAfterEdit(state: FeedState, before: Rule, after: Rule): Promise<FeedState> {
  const changed = changedKeys(before, after).filter((key) => !BOOKKEEPING.includes(key));
  if (changed.some((key) => !AFTER_READING.includes(key)))
    return { ...state, health: { state: 'fine' }, failing: null };

  const health = await healthAfterEdit(state.health, before, after);
  const hasRunWell = changed.length === 0 && state.fingerprint?.whole === fingerprintOf(before).whole;
  return { ...state, health, ...(hasRunWell && { fingerprint: fingerprintOf(after) }) };
}
