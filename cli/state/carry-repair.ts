import { homeUrl } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { fingerprintOf } from '../../lib/run/fingerprint.ts';
import { changedKeys } from '../../lib/trust/approval.ts';

/**
 * The user's edit of `given`, with the repair that was made to it. Null if the edit has other selectors or another
 * page, which the repair was not made for. Where both changed a key, the user's value stands.
 */
export function carryRepair(given: Rule, repaired: Rule, edited: Rule): Rule | null {
  const isSameReading = fingerprintOf(given).reading === fingerprintOf(edited).reading;
  if (!isSameReading || ![edited.url].flat().includes(homeUrl(given))) return null;
  const edits = changedKeys(given, edited).map((key) => [key, edited[key]]);
  return { ...repaired, ...Object.fromEntries(edits) };
}
