import { Failure } from '../failure/failure.ts';
import { isActionUrl, isCertainAction } from '../links/actions.ts';
import type { Rule } from '../rule/schema.ts';
import { type Sites, sitesFor } from '../rule/site-schema.ts';
import { type SecretHeader, secretHeadersFor, withPublicHeaders } from '../trust/secret-headers.ts';
import { negotiate } from './accept.ts';
import { CookieJar } from './cookies.ts';
import { exchange, type Network, type PageRequest, type Reply } from './exchange.ts';
import { Hosts, type Pauses } from './hosts.ts';
import { followRedirects } from './redirects.ts';
import { Robots } from './robots.ts';
import { failureForStatus } from './status.ts';

const NOT_MODIFIED = 304;

export interface Origin {
  /** The page on which the address was found. Without one, the user chose it. */
  from?: string;
  /** The user opened this link, so robots.txt does not apply. */
  isAskedFor?: boolean;
  /** A web page is wanted, whatever the rule reads. */
  isPage?: boolean;
  /** The rule that asks, which may have secret headers of its own. */
  rule?: Rule;
  /** Where a redirect may lead, if not to every host that is allowed. */
  mayRedirectTo?(url: URL): boolean;
}

/** Gleaner only reads. Every request for a page comes by here, and so does each of its redirects. */
function refuseAction({ href, host }: URL, wasFound: boolean): void {
  if (wasFound ? isActionUrl(href) : isCertainAction(href)) throw new Failure('action', { host });
}

/** Fetches politely. One client serves all feeds, so that they share each host's queue. */
export class Client {
  readonly #network: Network;
  readonly #sites: () => Sites | Promise<Sites>;
  readonly #secrets: () => SecretHeader[] | Promise<SecretHeader[]>;
  #hosts: Hosts;
  #robots = new Robots();
  #askedAt = 0;

  constructor(
    network: Network,
    sites: () => Sites | Promise<Sites> = () => ({}),
    pauses: Pauses = new Map(),
    secrets: () => SecretHeader[] | Promise<SecretHeader[]> = () => [],
  ) {
    this.#network = network;
    this.#sites = sites;
    this.#secrets = secrets;
    this.#hosts = new Hosts(pauses);
  }

  /** This client, for work that the user asked for at `time`. It tries a paused host once. */
  askedAt(time: number): Client {
    const client = new Client(this.#network, this.#sites, undefined, this.#secrets);
    client.#hosts = this.#hosts;
    client.#robots = this.#robots;
    client.#askedAt = time;
    return client;
  }

  /** Anything but a success or a 304 is a Failure that names its cause. */
  async get(request: PageRequest, origin: Origin = {}): Promise<Reply> {
    const reply = await this.#follow(request, origin);
    if (reply.status >= 300 && reply.status !== NOT_MODIFIED) throw failureForStatus(reply);
    return reply;
  }

  /** Does `work` when it is the turn of the address's host. */
  async inTurn<T>(url: string, work: () => Promise<T>): Promise<T> {
    const delay = sitesFor(await this.#sites(), url).findLast((site) => site.delay !== undefined)?.delay ?? 0;
    return this.#hosts.inTurn(new URL(url).hostname, delay, work, this.#askedAt);
  }

  #send(request: PageRequest): Promise<Reply> {
    return this.inTurn(request.url, async () => this.#hosts.applyRetryAfter(await exchange(request, this.#network)));
  }

  /** Whether robots.txt would keep a run from an address that it found. Only that file is requested. */
  isClosedByRobots(url: string): Promise<boolean> {
    return this.#checkRobots(new URL(url)).then(
      () => false,
      (error: unknown) => (error instanceof Failure && error.code === 'robots') || Promise.reject(error),
    );
  }

  async #checkRobots(url: URL, rule?: Rule): Promise<void> {
    const applies =
      sitesFor(await this.#sites(), url.href).findLast((site) => site.robots !== undefined)?.robots ?? true;
    if (applies) await this.#robots.check(url, (address) => this.#follow({ url: address, cookies: false }, { rule }));
  }

  #follow(first: PageRequest, { from, isAskedFor, rule, mayRedirectTo }: Origin): Promise<Reply> {
    const jar = new CookieJar();
    return followRedirects(first, async (request, redirectedFrom) => {
      const url = new URL(request.url);
      if (redirectedFrom && mayRedirectTo?.(url) === false)
        throw new Failure('bad-redirect', { host: redirectedFrom.host });
      // A chosen address that only looks like an action may redirect to its like.
      refuseAction(url, redirectedFrom ? !isActionUrl(redirectedFrom.href) : Boolean(from));
      await this.#network.admit(url, redirectedFrom ?? (from ? new URL(from) : null));
      const sites = sitesFor(await this.#sites(), request.url);
      if (from && !isAskedFor) await this.#checkRobots(url, rule);

      const named = [...sites, request].flatMap((holder) => Object.entries(withPublicHeaders(holder).headers ?? {}));
      const headers = {
        ...Object.fromEntries(named.map(([name, value]) => [name.toLowerCase(), value])),
        // Looked up for each hop, so that none follows a redirect to another origin.
        ...secretHeadersFor(url, await this.#secrets(), rule),
      };
      const accepts = 'accept' in headers ? [] : (request.accepts ?? []);
      const reply = await negotiate(accepts, (accept) =>
        this.#send({ ...request, headers: jar.addTo({ accept, ...headers }, url) }),
      );
      jar.store(url, reply.headers);
      return reply;
    });
  }
}
