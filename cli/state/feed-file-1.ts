// Version 1 of a feed's file, and its migration.
import { z } from 'zod';
import type { Message } from '../../lib/notify/message.ts';
import { entriesFor } from '../../lib/outbox/entry.ts';
import { type Rule, ruleSchema } from '../../lib/rule/schema.ts';
import { assumeStartsRead } from '../../lib/run/backlog.ts';
import { fingerprintOf } from '../../lib/run/fingerprint.ts';
import type { Job } from '../../lib/run/job.ts';
import { type FeedFile, type FeedItems, feedItemsShape } from './feed-file.ts';

export interface FeedFile1 {
  version: 1;
  /** The fingerprint of the rule as its source had it. */
  given: string;
  repairedRule: Rule | null;
  dueAt: number;
  /** Oldest first. */
  alerts: { to: string; message: Message; mayHaveBeenSent: boolean }[];
  published: { url: string; hash: string } | null;
  ledger: FeedItems;
}

export const feedFile1Shape = z.object({
  version: z.literal(1),
  given: z.string(),
  repairedRule: ruleSchema.nullable(),
  dueAt: z.number(),
  alerts: z.array(z.object({ to: z.string(), message: z.object({ key: z.string() }), mayHaveBeenSent: z.boolean() })),
  published: z.object({ url: z.string(), hash: z.string() }).nullable(),
  ledger: feedItemsShape,
});

/** Version 1 kept only a hash of the rule. `candidates` are the rules that it may be the hash of. */
export function migrateFeedFile(old: FeedFile1, feedId: string, candidates: Rule[]): FeedFile {
  const { given, repairedRule, dueAt, alerts, published, ledger } = old;
  const givenRule = candidates.find((rule) => fingerprintOf(rule).whole === given) ?? null;
  const lastRule = repairedRule ?? givenRule;
  const hasRun = lastRule && fingerprintOf(lastRule).whole === ledger.state.fingerprint?.whole;
  const jobs = alerts.map(
    ({ to, message }): Job => ({ kind: 'deliver', destinationId: to, feedId, about: 'news', message }),
  );
  return {
    ...ledger,
    state: hasRun ? { ...ledger.state, starts: assumeStartsRead(lastRule) } : ledger.state,
    givenRule,
    repairedRule,
    dueAt,
    outbox: entriesFor(jobs, [], 0).map((entry, index) => ({
      ...entry,
      attempts: alerts[index]?.mayHaveBeenSent ? 1 : 0,
    })),
    published: published && { ...published, role: 'uploader' },
  };
}
