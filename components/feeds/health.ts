import { isActionWarning, type Note, type Warning } from '../../lib/failure/warning.ts';
import { notesOf } from '../../lib/store/notes.ts';
import type { Feed } from '../../lib/store/records.ts';

export const HEALTH_GROUPS = ['attention', 'warning', 'resting', 'fine'] as const;
export type HealthGroup = (typeof HEALTH_GROUPS)[number];

/** Whether items may be missing from the feed, and not just a part of them. */
export const warnsOfLoss = ({ code }: Note): boolean =>
  code === 'note-rows' || code === 'note-logged-out' || code === 'note-unsorted' || code === 'note-robots-pages';

/** The feed works, but its rule reads addresses that Gleaner leaves alone. */
export const actionWarningOf = ({ state, lastRun }: Feed): Warning | undefined =>
  state.health.state === 'fine' ? lastRun?.problems.find(isActionWarning) : undefined;

export function healthGroupOf(feed: Feed): HealthGroup {
  const { state } = feed.state.health;
  if (feed.paused || feed.awaitsApproval) return 'resting';
  if (state === 'attention') return 'attention';
  const isDoubtful = feed.lastRun?.failure || actionWarningOf(feed) || notesOf(feed).some(warnsOfLoss);
  return state === 'repaired' || isDoubtful ? 'warning' : 'fine';
}
