import { Failure } from '../failure/failure.ts';
import { LIMITS, megabytes } from '../rule/limits.ts';

export interface PageRequest {
  url: string;
  method?: string;
  headers?: Record<string, string>;
  body?: string | null;
  /** Whether to send the user's cookies, where there are any. On by default. */
  cookies?: boolean;
  /** The values of Accept to try in turn, unless `headers` has one. */
  accepts?: string[];
  /** For what should be much smaller than a page. */
  maxBytes?: number;
}

export type NetworkResponse = Pick<Response, 'ok' | 'status' | 'headers' | 'body'>;

export interface Network {
  /** Makes one request. A redirect comes back as it is, so that each hop can be checked before it is taken. */
  send(request: PageRequest, signal: AbortSignal): Promise<NetworkResponse>;
  /** Throws a Failure unless `url` may be requested. `from` is the address that led there, if any. */
  admit(url: URL, from: URL | null): Promise<void>;
}

export interface Reply {
  url: string;
  status: number;
  headers: Headers;
  /** Empty unless the status is a success. */
  bytes: Uint8Array<ArrayBuffer>;
}

/** One request and its reply, within the limits of size and time. */
export async function exchange(
  request: PageRequest,
  network: Network,
  timeoutMs = LIMITS.requestSeconds * 1000,
): Promise<Reply> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await network.send(request, signal);
    const { ok, status, headers } = response;
    if (!ok) await response.body?.cancel();
    const bytes = ok ? await readBody(response, request.maxBytes) : new Uint8Array();
    return { url: request.url, status, headers, bytes };
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const { host } = new URL(request.url);
    throw signal.aborted
      ? new Failure('timeout', { host, seconds: timeoutMs / 1000 })
      : new Failure('unreachable', { host }, { cause });
  }
}

/** Counts as it reads, after decompression, so an endless body or a compression bomb stops at the limit. */
async function readBody(response: NetworkResponse, limit = LIMITS.pageBytes): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  await response.body?.pipeTo(
    new WritableStream<Uint8Array>({
      write(chunk) {
        size += chunk.length;
        if (size > limit) throw pageTooLarge(limit);
        chunks.push(chunk);
      },
    }),
  );

  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function pageTooLarge(limit = LIMITS.pageBytes): Failure {
  return new Failure('too-large', { limit: megabytes(limit) });
}
