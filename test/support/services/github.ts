// A stand-in for GitHub's gist API and its host of raw files, after https://docs.github.com/rest/gists/gists.
// The hourly limit on updates and the 409 for overlapping ones are in no document, and follow users' reports.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Hono } from 'hono';
import { listen } from '../../../cli/relay/listen.ts';

const [MINUTE, HOUR] = [60_000, 3_600_000];
const CONTENT_BYTES = 1_000_000;
const FILES_LISTED = 300;
/** An update is a commit, which takes a moment. */
const COMMIT_MS = 5;
const hex = (bytes) => randomBytes(bytes).toString('hex');

/** `limits` may be changed while it runs. With `sharesHost`, raw files are on the API's origin, as one permission. */
export async function startGitHub({ sharesHost = true } = {}) {
  const [token, tokenWithoutScope] = [`ghp_${hex(18)}`, `ghp_${hex(18)}`];
  const limits = { requestsPerHour: 5000, writesPerMinute: 80, writesPerHour: 500, updatesPerHour: 100 };
  const windows = { core: { used: 0, endsAt: 0 }, gist_update: { used: 0, endsAt: 0 } };
  /** The gists that are being updated. A test adds one to stand for another device. */
  const updating = new Set();
  /** An update with a file that holds one of these words is refused whole. */
  const refusedWords = new Set();
  const gists = new Map();
  const revisions = new Map();
  const [requests, rawRequests] = [[], []];

  function addGist({ description = null, public: isPublic = false, files }) {
    const created_at = new Date(Date.UTC(2020, 0, 1) + gists.size * 1000).toISOString();
    const gist = { id: hex(16), description, public: isPublic, created_at, files: new Map() };
    gists.set(gist.id, gist);
    return change(gist, files);
  }

  function change(gist, files) {
    for (const [name, file] of Object.entries(files)) {
      if (file === null) {
        gist.files.delete(name);
        continue;
      }
      const revision = hex(20);
      revisions.set(revision, file.content);
      gist.files.set(name, revision);
    }
    return gist;
  }

  function show({ files, ...gist }, hasContent) {
    const names = [...files.keys()].sort().slice(0, FILES_LISTED);
    const shown = names.map((filename) => {
      const bytes = Buffer.from(revisions.get(files.get(filename)));
      const raw_url = `${raw.origin}/octo/${gist.id}/raw/${files.get(filename)}/${filename}`;
      const content = { content: bytes.toString('utf8', 0, CONTENT_BYTES), truncated: bytes.length > CONTENT_BYTES };
      return [filename, { filename, raw_url, size: bytes.length, ...(hasContent && content) }];
    });
    return {
      ...gist,
      owner: { login: 'octo' },
      files: Object.fromEntries(shown),
      truncated: files.size > FILES_LISTED,
    };
  }

  function rateLimit(context) {
    const now = Date.now();
    const isUpdate = context.req.method === 'PATCH';
    const [resource, limit] = isUpdate ? ['gist_update', limits.updatesPerHour] : ['core', limits.requestsPerHour];
    if (windows[resource].endsAt <= now) windows[resource] = { used: 0, endsAt: now + HOUR };
    const used = ++windows[resource].used;
    context.header('date', new Date().toUTCString());
    context.header('x-ratelimit-resource', resource);
    context.header('x-ratelimit-remaining', String(Math.max(0, limit - used)));
    context.header('x-ratelimit-reset', String(Math.ceil(windows[resource].endsAt / 1000)));
    if (used > limit) return context.json({ message: 'API rate limit exceeded for user ID 1.' }, 403);
    const writes = requests.filter(({ at, method }) => at > now - HOUR && method !== 'GET');
    const isTooFast =
      writes.length > limits.writesPerHour ||
      writes.filter(({ at }) => at > now - MINUTE).length > limits.writesPerMinute;
    if (context.req.method === 'GET' || !isTooFast) return null;
    return context.json({ message: 'You have exceeded a secondary rate limit.' }, 403, { 'retry-after': '120' });
  }

  const notFound = (context) => context.json({ message: 'Not Found' }, 404);
  const invalid = (context) => context.json({ message: 'Validation Failed' }, 422);
  const isBlank = (file) => !file?.content?.trim();

  const rawApp = new Hono().get('/octo/:id/raw/:path{.+}', (context) => {
    rawRequests.push(context.req.header());
    context.header('access-control-allow-origin', '*');
    const [name, revision] = context.req.param('path').split('/').reverse();
    const text = revisions.get(revision ?? gists.get(context.req.param('id'))?.files.get(name));
    return text === undefined ? context.text('404: Not Found', 404) : context.text(text);
  });

  const app = new Hono()
    .use('/gists/*', async (context, next) => {
      const { method } = context.req;
      requests.push({ method, path: context.req.path, at: Date.now() });
      const given = context.req.header('authorization')?.replace(/^(Bearer|token) /, '');
      if (!context.req.header('user-agent')) return context.text('Request forbidden by administrative rules.', 403);
      if (given !== token && given !== tokenWithoutScope) return context.json({ message: 'Bad credentials' }, 401);
      if (given !== token)
        return method === 'GET' && context.req.path === '/gists' ? context.json([]) : notFound(context);
      return rateLimit(context) ?? next();
    })
    .get('/gists', (context) => {
      const size = Math.min(Number(context.req.query('per_page') ?? 30), 100);
      const start = (Number(context.req.query('page') ?? 1) - 1) * size;
      const page = [...gists.values()].reverse().slice(start, start + size);
      return context.json(page.map((gist) => show(gist, false)));
    })
    .post('/gists', async (context) => {
      const wanted = await context.req.json();
      const files = Object.values(wanted.files ?? {});
      return files.length === 0 || files.some(isBlank)
        ? invalid(context)
        : context.json(show(addGist(wanted), true), 201);
    })
    .get('/gists/:id', (context) => {
      const gist = gists.get(context.req.param('id'));
      return gist ? context.json(show(gist, true)) : notFound(context);
    })
    .patch('/gists/:id', async (context) => {
      const gist = gists.get(context.req.param('id'));
      if (!gist) return notFound(context);
      const { files = {} } = await context.req.json();
      const isWrong = ([name, file]) =>
        file === null
          ? !gist.files.has(name)
          : isBlank(file) || [...refusedWords].some((word) => file.content.includes(word));
      if (Object.entries(files).some(isWrong)) return invalid(context);
      if (updating.has(gist.id)) return context.json({ message: 'Gist cannot be updated.' }, 409);
      updating.add(gist.id);
      await sleep(COMMIT_MS);
      updating.delete(gist.id);
      return context.json(show(change(gist, files), true));
    })
    .route('/', rawApp);

  const api = await listen(app, 0);
  const raw = sharesHost ? api : await listen(rawApp, 0);
  return {
    input: { kind: 'gist', token, api: api.origin },
    tokenWithoutScope,
    limits,
    gists,
    addGist,
    updating,
    refusedWords,
    /** What a reader would get at a file's URL. */
    textAt: (id, name) => revisions.get(gists.get(id).files.get(name)),
    updates: () => requests.filter(({ method }) => method === 'PATCH'),
    requests,
    rawRequests,
    close: () => Promise.all([...new Set([api, raw])].map((server) => server.close())),
  };
}
