import { isIP } from 'node:net';
import { Hono, type MiddlewareHandler } from 'hono';
import { bearerAuth } from 'hono/bearer-auth';
import { bodyLimit } from 'hono/body-limit';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { contentTypeOf } from '../../lib/feed/formats.ts';
import { type Folder, isFileName } from '../../lib/remote/remote.ts';
import { LIMITS, megabytes } from '../../lib/rule/limits.ts';
import { errorCode } from '../files.ts';
import type { FileStore } from './file-store.ts';

const EXTENSION_ORIGIN = /^(chrome|moz)-extension:\/\/[\w-]+$/;

/** A feed that the relay runs itself. */
export interface ServedFeed {
  name: string;
  url: string;
  publishedUrl: string | null;
  errors: string[];
  nextRun: string | null;
}

interface RelayParts {
  files: FileStore;
  token: string;
  /** A host name that the user has said is the relay's. */
  ownName?: string;
  servedFeeds(): ServedFeed[];
}

/** Against DNS rebinding: only an IP address, localhost or the name from --origin may be the Host. */
function isOwnHost(header: string, ownName?: string): boolean {
  const host = header.toLowerCase().replace(/:\d+$/, '');
  return host === 'localhost' || host === ownName || isIP(host.replace(/^\[(.*)\]$/, '$1')) !== 0;
}

/** A web page must not reach the relay: not from its own origin, and not by DNS rebinding. */
const rejectWebPages =
  (ownName?: string): MiddlewareHandler =>
  async (context, next) => {
    const origin = context.req.header('origin');
    if (!isOwnHost(context.req.header('host') ?? '', ownName))
      return context.text('Use the IP address of the relay, or start it with --origin and this name.', 403);
    if (origin && !EXTENSION_ORIGIN.test(origin)) return context.text('Web pages may not use the relay.', 403);
    await next();
    // Feeds hold pages' text. Opened in a browser, they run nothing.
    context.header('content-security-policy', "default-src 'none'; sandbox");
    context.header('x-content-type-options', 'nosniff');
  };

const checkName: MiddlewareHandler = async (context, next) => {
  if (isFileName(context.req.param('name') ?? '')) return next();
  return context.text('A name has letters, digits, - and _, and at most one extension.', 400);
};

function folderRoutes(folder: Folder, files: FileStore, needsToken: MiddlewareHandler): Hono {
  const withinLimit = bodyLimit({
    maxSize: LIMITS.pageBytes,
    onError: (context) => context.text(`A file may be at most ${megabytes(LIMITS.pageBytes)}.`, 413),
  });
  const routes = new Hono();
  if (folder === 'sync') routes.use(needsToken);
  return routes
    .use('/:name', checkName)
    .get('/', needsToken, async (context) => context.json({ files: await files.list(folder) }))
    .get('/:name', etag(), async (context) => {
      const name = context.req.param('name');
      const body = await files.read(folder, name);
      if (!body) return context.notFound();
      const type = contentTypeOf(name, new TextDecoder().decode(body));
      return context.body(body, 200, { 'content-type': type, 'cache-control': 'no-cache' });
    })
    .put('/:name', needsToken, withinLimit, async (context) => {
      await files.write(folder, context.req.param('name'), Buffer.from(await context.req.arrayBuffer()));
      return context.body(null, 204);
    })
    .delete('/:name', needsToken, async (context) => {
      await files.remove(folder, context.req.param('name'));
      return context.body(null, 204);
    });
}

export function createRelayApp({ files, token, ownName, servedFeeds }: RelayParts): Hono {
  const needsToken = bearerAuth({ token });
  return (
    new Hono()
      .use(rejectWebPages(ownName))
      // With CORS the extension needs no host permission for the relay.
      .use(cors({ origin: (origin) => origin, allowHeaders: ['authorization', 'content-type'], maxAge: 600 }))
      .get('/', (context) => context.text("This is Gleaner's relay. To pair, paste its line into Gleaner."))
      .get('/status', needsToken, (context) => context.json({ feeds: servedFeeds() }))
      .route('/feeds', folderRoutes('feeds', files, needsToken))
      .route('/sync', folderRoutes('sync', files, needsToken))
      .notFound((context) => context.text('There is no such file. Copy the feed URL from Gleaner again.', 404))
      .onError((error, context) => {
        if ('getResponse' in error) return error.getResponse();
        console.error(`error: ${error.message}`);
        return errorCode(error) === 'ENOSPC'
          ? context.text("The relay's disk is full. Free some space.", 507)
          : context.text('The relay could not use its data folder. Its terminal says why.', 500);
      })
  );
}
