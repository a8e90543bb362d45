import PQueue from 'p-queue';
import { Failure } from '../failure/failure.ts';
import type { Reply } from './exchange.ts';

const SECOND = 1000;
const PAUSE_WITHOUT_RETRY_AFTER_MS = 60 * SECOND;
const MAX_PAUSE_MS = 24 * 60 * 60 * SECOND;

/** When the pause that each host asked for ends. A Map will do where nothing has to outlive the process. */
export interface Pauses {
  get(host: string): number | undefined | Promise<number | undefined>;
  set(host: string, until: number): unknown;
}

/** When the pause that a reply asks for ends. One without a length does not shorten the pause that is `running`. */
function pauseAskedFor({ status, headers }: Reply, running: number): number | null {
  if (status !== 429 && status !== 503) return null;
  if (headers.get('cf-mitigated') === 'challenge') return null;
  const now = Date.now();
  const retryAfter = headers.get('retry-after')?.trim() ?? '';
  const until = /^\d+$/.test(retryAfter) ? now + Number(retryAfter) * SECOND : Date.parse(retryAfter);
  if (Number.isNaN(until)) return status === 429 ? Math.max(running, now + PAUSE_WITHOUT_RETRY_AFTER_MS) : null;
  return Math.min(until, now + MAX_PAUSE_MS);
}

/** A missing page is no refusal: the host is answering again. */
const isRefusal = ({ status }: Reply): boolean => status === 403 || status === 429 || status >= 500;

function paused(host: string, retryAt: number): Failure {
  const time = new Date(retryAt).toLocaleTimeString(undefined, { timeStyle: 'short' });
  return new Failure('busy', { host, time }, { retryAt });
}

/** One request at a time for each host, at its pace, and none while it has asked for a pause. */
export class Hosts {
  readonly #queues = new Map<string, PQueue>();
  readonly #lastAnswered = new Map<string, number>();
  readonly #pauses: Pauses;

  constructor(pauses: Pauses) {
    this.#pauses = pauses;
  }

  /**
   * `work` is whatever loads from the host. `askedAt` is when the user asked for it: the first request to the host
   * after that is made even during a pause.
   */
  inTurn<T>(host: string, delaySeconds: number, work: () => Promise<T>, askedAt = 0): Promise<T> {
    const queue = this.#queues.get(host) ?? new PQueue({ concurrency: 1 }).on('idle', () => this.#queues.delete(host));
    this.#queues.set(host, queue);
    return queue.add(() => this.#take(host, delaySeconds, work, askedAt), { throwOnTimeout: true });
  }

  async #take<T>(host: string, delaySeconds: number, work: () => Promise<T>, askedAt: number): Promise<T> {
    const until = (await this.#pauses.get(host)) ?? 0;
    const lastAnswered = this.#lastAnswered.get(host) ?? 0;
    if (until > Date.now() && askedAt <= lastAnswered) throw paused(host, until);
    const wait = lastAnswered + delaySeconds * SECOND - Date.now();
    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    return work().finally(() => this.#lastAnswered.set(host, Date.now()));
  }

  /** Throws if the reply asks for a pause, which then holds for the whole host. A reply that is no refusal ends one. */
  async applyRetryAfter(reply: Reply): Promise<Reply> {
    const { hostname } = new URL(reply.url);
    const running = (await this.#pauses.get(hostname)) ?? 0;
    const retryAt = pauseAskedFor(reply, running);
    if (retryAt === null) {
      if (running > Date.now() && !isRefusal(reply)) await this.#pauses.set(hostname, 0);
      return reply;
    }
    await this.#pauses.set(hostname, retryAt);
    throw paused(hostname, retryAt);
  }
}
