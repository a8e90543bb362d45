import type { Transaction } from 'dexie';
import { startsOf } from '../../run/context.ts';
import type { Feed } from '../records.ts';

/** Records the start pages as read while the rules still match their states, so that a later edit loses no alert. */
export async function recordStartPages(transaction: Transaction): Promise<void> {
  await transaction
    .table<Feed>('feeds')
    .toCollection()
    .modify(({ rule, state }) => {
      state.starts = startsOf(rule, state);
    });
}
