import { failureOf } from '../failure/failure.ts';
import type { Params } from '../failure/sentence.ts';
import { type Note, type NoteCode, type Warning, warning } from '../failure/warning.ts';
import { canonicalJson } from '../rule/canonical.ts';
import { LIMITS } from '../rule/limits.ts';
import type { Rule } from '../rule/schema.ts';
import { assumeStartsRead } from './backlog.ts';
import { fingerprintOf } from './fingerprint.ts';
import { Stages } from './stages.ts';
import type { FeedState, RunEnvironment, StartRecord } from './types.ts';
import { ENGINE_VERSION } from './upgrade.ts';

const PROBLEMS_KEPT = 20;

type RunState = FeedState & Required<Pick<FeedState, 'starts'>>;

/** Of the rule's present start pages only: one that is taken out and put back has a backlog again. */
export function startsOf(rule: Rule, state: FeedState): Record<string, StartRecord> {
  const isUnedited = state.fingerprint?.whole === fingerprintOf(rule).whole;
  const starts = state.starts ?? (isUnedited ? assumeStartsRead(rule) : {});
  return Object.fromEntries(Object.entries(starts).filter(([url]) => [rule.url].flat().includes(url)));
}

/** A run under way: what its stages share. */
export class RunContext {
  readonly environment: RunEnvironment;
  readonly stages = new Stages();
  readonly problems: Warning[] = [];
  /** The state that the run began with, without what an edit of the rule has invalidated. */
  readonly before: RunState;
  /** The state that it will leave. */
  readonly after: RunState;
  /** A repair replaces it. */
  rule: Rule;
  /** A repair that was too unsure to be made. */
  guess: Rule | undefined;
  pagesLeft: number = LIMITS.pagesPerRun;

  constructor(rule: Rule, state: FeedState, environment: RunEnvironment) {
    const { whole, reading } = fingerprintOf(rule);
    this.rule = rule;
    this.environment = environment;
    this.before = {
      ...state,
      starts: startsOf(rule, state),
      ...(state.fingerprint?.whole !== whole && { validators: {}, unfinished: [], lastIds: {}, renderer: 0 }),
      ...(state.fingerprint?.reading !== reading && {
        usualFields: [],
        shape: null,
        notes: [],
        list: undefined,
        session: undefined,
        offer: undefined,
      }),
    };
    this.after = { ...this.before, engine: ENGINE_VERSION, validators: {}, unfinished: [] };
  }

  /** Whether the stored items were read with other selectors, so that a difference is the rule's and not the page's. */
  get readsDifferently(): boolean {
    return this.before.fingerprint?.reading !== fingerprintOf(this.rule).reading;
  }

  /** Whether the stored items were read by an earlier release. */
  get isUpgraded(): boolean {
    return this.before.fingerprint !== null && this.before.engine !== ENGINE_VERSION;
  }

  /** Whether one more page is within the run's limit. If so, it is counted. */
  takePage(): boolean {
    if (this.pagesLeft === 0) return false;
    this.pagesLeft--;
    return true;
  }

  /** Logs what went wrong without ending the run. */
  note(...problems: Warning[]): void {
    for (const problem of problems) {
      const isNew = !this.problems.some((earlier) => canonicalJson(earlier) === canonicalJson(problem));
      if (isNew && this.problems.length < PROBLEMS_KEPT) this.problems.push(problem);
    }
  }

  /** Gives the outcome of a check: the note's parameters, or nothing if all is well. It stands until the next outcome. */
  report<C extends NoteCode>(code: C, params: Params<C> | false | undefined): void {
    const others = (this.after.notes ?? []).filter((note) => note.code !== code);
    this.after.notes = params ? [...others, { code, params } as Note] : others;
  }

  noteFailure(path: string, url: string, error: unknown): void {
    this.note(warning(path, 'page-failed', { url, reason: failureOf(error) }));
  }
}
