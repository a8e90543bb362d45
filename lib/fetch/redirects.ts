import { Failure } from '../failure/failure.ts';
import { routeOf } from '../rule/naming.ts';
import type { PageRequest, Reply } from './exchange.ts';

const MAX_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const REDIRECTS_KEEPING_METHOD = new Set([307, 308]);

/** Makes the request, then each one that it is redirected to. `hop` is told the address that led to it. */
export async function followRedirects(
  first: PageRequest,
  hop: (request: PageRequest, redirectedFrom: URL | null) => Promise<Reply>,
): Promise<Reply> {
  let request = first;
  let from: URL | null = null;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const reply = await hop(request, from);
    const location = REDIRECTS.has(reply.status) ? reply.headers.get('location') : null;
    if (!location) return reply;
    from = new URL(request.url);
    request = redirected(request, targetOf(location, from), reply.status);
  }
  throw new Failure('redirect-loop', { host: new URL(first.url).host });
}

function targetOf(location: string, from: URL): URL {
  const target = URL.canParse(location, from) ? new URL(location, from) : null;
  if (target && /^https?:$/.test(target.protocol)) return target;
  throw new Failure('bad-redirect', { host: from.host });
}

function redirected(request: PageRequest, target: URL, status: number): PageRequest {
  const { method, body, headers, cookies, accepts, maxBytes } = request;
  return {
    // As in a browser, since the server never saw the route.
    url: target.href.includes('#') ? target.href : target.href + routeOf(request.url),
    cookies,
    accepts,
    maxBytes,
    // A rule's headers are meant for its own site.
    headers: target.hostname === new URL(request.url).hostname ? headers : undefined,
    ...(REDIRECTS_KEEPING_METHOD.has(status) && { method, body }),
  };
}
