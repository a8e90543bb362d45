import { isTransient } from '../failure/codes.ts';
import { Failure } from '../failure/failure.ts';
import { FORMATS } from '../feed/formats.ts';
import { callService, type ServiceCall, type ServiceReply, transientFailure } from '../fetch/service/client.ts';
import { randomToken } from '../fetch/service/token.ts';
import type { Folder, Remote } from './remote.ts';

/** A new file can take a moment to reach the servers that readers use. */
const WAITS_MS = [500, 2000];
/** A public share of Nextcloud may list its files only for a request that has the second, as anyone can send. */
const LISTING_HEADERS = { depth: '1', 'x-requested-with': 'XMLHttpRequest' };
/** What a login page or a host's catch-all page begins with. */
const HTML_START = /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|!--|html|head|body|meta|title|script|h1)/i;

/**
 * Requests without credentials. Null when it redirects out of reach, as to another site's login page. Transient
 * failures are thrown, since they do not show who may read.
 */
async function fetchAnonymously(url: string, call?: ServiceCall): Promise<ServiceReply | null> {
  const service = { name: new URL(url).host };
  const reply = await callService(service, url, { ...call, followsRedirects: true })
    .catch(() => callService(service, url, call))
    .catch((error: unknown) => {
      if (error instanceof Failure && !isTransient(error)) return null;
      throw error;
    });
  const failure = reply && reply.status !== 501 && transientFailure(service, reply);
  if (failure) throw failure;
  return reply;
}

async function fetchNewFile(url: string): Promise<ServiceReply | null> {
  let reply = await fetchAnonymously(url);
  for (const wait of WAITS_MS) {
    if (reply?.status !== 404) break;
    await new Promise((resolve) => setTimeout(resolve, wait));
    reply = await fetchAnonymously(url);
  }
  return reply;
}

async function withTestFile<Result>(
  remote: Remote,
  folder: Folder,
  use: (name: string, marker: string) => Promise<Result>,
): Promise<Result> {
  const name = `check-${randomToken()}.txt`;
  const marker = randomToken();
  await remote.write(folder, name, marker);
  try {
    return await use(name, marker);
  } finally {
    await remote.remove(folder, name);
  }
}

/** Throws unless the sync folder works, and only with the credentials. */
export function checkSync(remote: Remote): Promise<void> {
  return withTestFile(remote, 'sync', async (name, marker) => {
    if ((await remote.read('sync', name)) !== marker || !(await remote.list('sync')).includes(name)) {
      throw new Failure('remote-lost-file');
    }
    for (const folder of new Set(remote.probes?.syncFolders)) {
      if (!(await fetchAnonymously(folder + name))?.text.includes(marker)) continue;
      throw new Failure('remote-exposed', { folder });
    }
  });
}

function whyUnreadable(reply: ServiceReply | null): Failure {
  if (!reply) return new Failure('feeds-redirected');
  const { ok, status, text } = reply;
  // R2's endpoint calls a request without a signature a bad one.
  const needsLogin = status === 401 || status === 403 || (status === 400 && /authorization/i.test(text));
  if (needsLogin) return new Failure('feeds-need-login', { status });
  return ok ? new Failure('feeds-other-page') : new Failure('feeds-error', { status });
}

/** Writes a file and reads it back as a feed reader would. Says why feeds cannot be published here, if so. */
export function findPublishProblem(remote: Remote): Promise<Failure | undefined> {
  return withTestFile(remote, 'feeds', async (name, marker) => {
    const reply = await fetchNewFile(remote.feedUrl(name));
    if (reply?.text !== marker) return whyUnreadable(reply);
    for (const { url, method } of remote.probes?.feedListings ?? []) {
      const listing = await fetchAnonymously(url, method && { method, headers: LISTING_HEADERS });
      if (!listing?.text.includes(name)) continue;
      return new Failure('feeds-listed');
    }
    return undefined;
  });
}

/** Throws unless feeds can be published here. */
export async function checkRemote(remote: Remote): Promise<void> {
  const problem = await findPublishProblem(remote);
  if (problem) throw problem;
}

/** Throws unless a feed reader gets a file there. A cache may serve an older version, so the text is not compared. */
export async function checkFeedUrl(url: string): Promise<void> {
  const reply = await fetchNewFile(url);
  if (reply?.status === 404) throw new Failure('feed-url-unreadable');
  const isOtherPage = !url.endsWith(`.${FORMATS.template.extension}`) && HTML_START.test(reply?.text ?? '');
  if (!reply?.ok || isOtherPage) throw whyUnreadable(reply);
}
