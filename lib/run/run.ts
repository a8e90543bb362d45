import { retryOf } from '../failure/codes.ts';
import { failureOf } from '../failure/failure.ts';
import type { Rule } from '../rule/schema.ts';
import { applyModel } from './apply-model.ts';
import { withKeywords } from './article.ts';
import { RunContext } from './context.ts';
import { decide } from './decide.ts';
import { enrich } from './enrich.ts';
import { keepsSoFar } from './filter.ts';
import { fingerprintOf } from './fingerprint.ts';
import { type Gathered, gather } from './gather.ts';
import { afterFailure, afterSuccess } from './health.ts';
import { identify } from './identify.ts';
import { checkActivity, checkOwnPages } from './notes.ts';
import { dueAfterFailure, nextDue, soon } from './schedule.ts';
import type { FeedState, ItemChanges, RunEnvironment, RunLog, RunResult } from './types.ts';

type Changes = ItemChanges & Pick<RunResult, 'backlog' | 'listed'>;

const NO_CHANGES: Changes = {
  news: [],
  corrected: [],
  dismissed: [],
  articles: [],
  backlog: new Set(),
  listed: new Set(),
};

const countNews = ({ news }: ItemChanges): number => news.filter(({ held }) => !held).length;

async function processItems(context: RunContext, gathered: Gathered): Promise<Changes & { hasUntriedPages: boolean }> {
  const { stages, rule } = context;
  const { items, backlog } = gathered;
  const { listed, ...identified } =
    items.length > 0 ? await stages.run('identify', () => identify(context, gathered), countNews) : NO_CHANGES;
  const wanted = await stages.run(
    'filter',
    () => ({ ...identified, news: identified.news.filter((item) => keepsSoFar(rule, item)) }),
    countNews,
  );
  const news = context.environment.skipsKeywords
    ? wanted.news
    : wanted.news.map((item) => (item.update ? item : withKeywords(item, context.after.language)));
  async function enrichAndDecide(): Promise<Changes & { hasUntriedPages: boolean }> {
    const { retried, unanswered, hasUntriedPages, ...changes } = await applyModel(
      context,
      await enrich(context, { ...wanted, news }),
    );
    return { ...decide(rule, changes, { retried, unanswered, backlog }), listed, hasUntriedPages };
  }
  return stages.run('enrich', enrichAndDecide, countNews);
}

/** One attempt to refresh a feed. It stores nothing and never throws: every exit is a result to commit. */
export async function runFeed(rule: Rule, state: FeedState, environment: RunEnvironment): Promise<RunResult> {
  const startedAt = environment.now();
  const context = new RunContext(rule, state, environment);
  const log = (outcome: RunLog['outcome'], more?: Partial<RunLog>): RunLog => ({
    startedAt,
    outcome,
    stages: context.stages.logs,
    found: 0,
    added: 0,
    problems: context.problems,
    failure: null,
    ...more,
  });

  function failed(failure: NonNullable<Gathered['failure']>, from: FeedState): Pick<RunResult, 'state' | 'dueAt'> {
    const now = environment.now();
    const outcome = afterFailure(
      state,
      failure,
      { guess: context.guess, hasWorked: state.fingerprint?.whole === fingerprintOf(rule).whole },
      now,
    );
    return { state: { ...from, ...outcome }, dueAt: dueAfterFailure(rule, failure, outcome.failing?.count ?? 1, now) };
  }

  /** For a run that found nothing: only the failure is stored, and not even that while offline. */
  function failedResult(failure: NonNullable<Gathered['failure']>): RunResult {
    const nothing = { ...NO_CHANGES, repairedRule: null };
    if (retryOf(failure) === 'online' && !environment.isOnline()) {
      return { ...nothing, state, log: log('offline'), dueAt: soon(environment.now()) };
    }
    return { ...nothing, ...failed(failure, state), log: log('failed', { failure }) };
  }

  try {
    const gathered = await gather(context);
    const { items, hasRead, failure } = gathered;
    if (failure && items.length === 0) return failedResult(failure);
    const { hasUntriedPages, ...changes } = await processItems(context, gathered);

    const now = environment.now();
    checkOwnPages(context, changes);
    checkActivity(context, changes.news, now);
    const repairedRule = context.rule === rule ? null : context.rule;
    const after: FeedState = {
      ...context.after,
      fingerprint: fingerprintOf(context.rule),
      size: hasRead ? items.length : state.size,
    };
    const counts = { found: after.size, added: countNews(changes) };
    if (failure)
      return { ...changes, repairedRule, ...failed(failure, after), log: log('failed', { ...counts, failure }) };
    return {
      ...changes,
      repairedRule,
      state: { ...after, health: afterSuccess(state, repairedRule && rule, now), failing: null, refusesRepair: false },
      log: log(repairedRule ? 'repaired' : hasRead ? 'read' : 'unchanged', counts),
      dueAt: Math.min(nextDue(rule, now), hasUntriedPages ? soon(now) : Number.POSITIVE_INFINITY),
    };
  } catch (error) {
    return failedResult({ ...failureOf(error), stage: context.stages.current });
  }
}
