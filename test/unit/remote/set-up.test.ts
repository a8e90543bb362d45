import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { remedyOf } from '../../../lib/failure/codes.ts';
import { checkFeedUrl } from '../../../lib/remote/check.ts';
import { connect } from '../../../lib/remote/connect.ts';
import { setUpRemote } from '../../../lib/remote/set-up.ts';
import { endlessBody, redirect, serve, status } from '../../support/server.ts';
import { startRelay } from '../../support/services/relay.ts';
import { startS3 } from '../../support/services/s3.ts';
import { startWebdav } from '../../support/services/webdav.ts';
import { has, need } from '../../support/tools.ts';

const [webdav, s3, relay] = await Promise.all([has('apache') ? startWebdav() : null, startS3(), startRelay()]);
afterAll(() => Promise.all([webdav?.close(), s3.close(), relay.close()]));

async function serveAll(route) {
  const server = await serve({ '*': route });
  onTestFinished(server.close);
  return server;
}

describe.each([
  ['WebDAV', (place) => ({ ...webdav.input, url: webdav.url(`/${place}`) }), 'apache'],
  ['S3', (bucket) => ({ ...s3.input, bucket })],
])('%s', (_, at, tool) => {
  if (tool) beforeEach(async () => void (await need(tool)));

  test('that takes a login for feeds serves for sync only, and says why', async () => {
    const config = await setUpRemote(at('closed'));
    expect(config).toMatchObject({ canPublish: false, publishProblem: { code: 'feeds-need-login' } });
  });

  test('whose sync folder anyone can read is refused, and left empty', async () => {
    await expect(setUpRemote(at('open'))).rejects.toMatchObject({ code: 'remote-exposed' });
    expect(await connect({ prefix: 'gleaner', ...at('open') }).list('sync')).toEqual([]);
  });

  test('whose feeds anyone can list does not publish', async () => {
    const config = await setUpRemote(at('listed'));
    expect(config).toMatchObject({ canPublish: false, publishProblem: { code: 'feeds-listed' } });
  });

  test('is not taken for private because its public address is silent', async () => {
    const site = await serveAll((request) => void request.destroy());
    await expect(setUpRemote({ ...at('closed'), publicUrl: site.url('/feeds') })).rejects.toThrow('not answering');
  });

  test('with a public address that shows another page does not publish', async () => {
    const site = await serveAll('<h1>Welcome</h1>');
    const { publishProblem } = await setUpRemote({ ...at('closed'), publicUrl: site.url('/feeds') });
    expect(publishProblem.code).toBe('feeds-other-page');
    expect(site.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  });
});

test.each([
  ['a.xml', '<?xml version="1.0"?>\n<rss/>', undefined],
  ['a.html', '<!doctype html><p>My template', undefined],
  ['a.xml', '\n<!DOCTYPE html><title>Log in</title>', 'feeds-other-page'],
  ['a.xml', status(403), 'feeds-need-login'],
  ['a.xml', status(410), 'feeds-error'],
])('a published URL is tested as a reader would: %s, case %#', async (name, route, code) => {
  const failure = await checkFeedUrl((await serveAll(route)).url(`/${name}`)).catch((thrown) => thrown);
  expect(failure?.code).toBe(code);
});

test('WebDAV feeds can be read at another address', async () => {
  await need('apache');
  const config = await setUpRemote({
    ...webdav.input,
    url: webdav.url('/closed/'),
    publicUrl: webdav.url('/published/'),
  });
  expect([config.canPublish, connect(config).feedUrl('a.xml')]).toEqual([true, webdav.url('/published/a.xml')]);
});

test('WebDAV makes folders at any depth and of any name, and does not list them', async () => {
  await need('apache');
  const url = webdav.url('/usual/My files/ü & co');
  const outer = connect(await setUpRemote({ ...webdav.input, url }));
  await setUpRemote({ ...webdav.input, url: `${url}/sync/inner` });
  expect(await outer.list('sync')).toEqual([]);
});

test('a wholly public bucket publishes when sync has a bucket of its own', async () => {
  expect(await setUpRemote({ ...s3.input, bucket: 'open', syncBucket: 'closed' })).toMatchObject({ canPublish: true });
});

test('S3 names a wrong key, and does not take a missing bucket for an empty one', async () => {
  await expect(setUpRemote({ ...s3.input, accessKeyId: 'OTHER' })).rejects.toThrow('access key ID');
  const missing = connect({ ...s3.input, prefix: 'gleaner', bucket: 'missing' });
  await expect(missing.read('sync', 'a')).rejects.toThrow('no such bucket');
});

test('S3 names the region of a bucket that is elsewhere', async () => {
  await expect(setUpRemote({ ...s3.input, bucket: 'abroad' })).rejects.toThrow('the bucket is in eu-north-1');
  const error = '<Error><Code>AuthorizationHeaderMalformed</Code><Region>ap-south-1</Region></Error>';
  const server = await serveAll((_, response) => void response.writeHead(400).end(error));
  await expect(setUpRemote({ ...s3.input, endpoint: server.url('') })).rejects.toThrow('the bucket is in ap-south-1');
});

test("R2's ways are understood: the bucket in the endpoint, 401 for a wrong key and 400 for none", async () => {
  const { endpoint } = s3.input;
  expect(await setUpRemote({ ...s3.input, endpoint: `${endpoint}/usual` })).toMatchObject({
    endpoint,
    canPublish: true,
  });
  const r2 = await serveAll(({ headers }, response) => {
    response.statusCode = headers.authorization ? 401 : 400;
    return headers.authorization
      ? '<Error><Code>Unauthorized</Code></Error>'
      : '<Error><Code>InvalidArgument</Code><Message>Authorization</Message></Error>';
  });
  expect(remedyOf(await setUpRemote({ ...s3.input, endpoint: r2.url('') }).catch((error) => error))).toBe(
    'check-credentials',
  );
  const { publishProblem } = await setUpRemote({ ...s3.input, publicUrl: r2.url('/feeds') });
  expect(publishProblem.code).toBe('feeds-need-login');
});

test("a share that lists its files only for a script's request does not publish", async () => {
  const config = await setUpRemote({ ...webdav.input, url: webdav.url('/share') });
  expect(config).toMatchObject({ canPublish: false, publishProblem: { code: 'feeds-listed' } });
});

// S3rver's continuation tokens need a cipher that Node no longer has, so this one lists by itself.
test('S3 follows a listing from page to page', async () => {
  const token = 'a+b/c==';
  const page = (name, more = '') =>
    `<ListBucketResult><Contents><Key>gleaner/sync/${name}</Key></Contents>${more}</ListBucketResult>`;
  const server = await serveAll(({ url }) =>
    new URLSearchParams(url.split('?')[1]).get('continuation-token') === token
      ? page('b')
      : page('a', `<NextContinuationToken>${token}</NextContinuationToken>`),
  );
  expect(await connect({ ...s3.input, prefix: 'gleaner', endpoint: server.url('') }).list('sync')).toEqual(['a', 'b']);
});

test.each([
  ['relay', relay],
  ['S3', s3],
])('the %s serves each format with its type', async (_, { input }) => {
  const remote = connect(await setUpRemote(input));
  for (const [name, text, type] of [
    ['a.xml', '<rss/>', 'application/rss+xml'],
    ['a.atom', '<feed/>', 'application/atom+xml'],
    ['a.json', '{\n  "version": "https://jsonfeed.org/version/1.1"}', 'application/feed+json'],
    ['b.json', '{"version": 1}', 'application/json'],
    ['a.csv', 'a', 'text/csv'],
    ['a.opml', '<opml/>', 'text/x-opml'],
    ['a.html', '<p>', 'text/html'],
    ['a.svg', '<svg/>', 'text/plain'],
  ]) {
    await remote.write('feeds', name, text);
    expect((await fetch(remote.feedUrl(name))).headers.get('content-type')).toBe(`${type}; charset=utf-8`);
  }
});

describe.each([
  ['relay', (origin) => ({ kind: 'relay', origin, token: 'the-secret' })],
  ['gist', (api) => ({ kind: 'gist', api, token: 'the-secret' })],
  ['webdav', (url) => ({ kind: 'webdav', url, username: 'ada', password: 'the-secret' })],
  ['s3', (endpoint) => ({ kind: 's3', endpoint, bucket: 'news', accessKeyId: 'the-secret', secretAccessKey: 'b' })],
])('%s at the wrong server', (_, at) => {
  const failureAt = async (route) => setUpRemote(at((await serveAll(route)).url())).catch((failure) => failure);

  test('follows no redirect', async () => {
    const elsewhere = await serveAll('ok');
    expect((await failureAt(redirect(elsewhere.url(), 307))).message).toContain('redirects');
    expect(elsewhere.requests).toEqual([]);
  });

  test('is not fooled by a site that accepts everything', async () => {
    expect(remedyOf(await failureAt('<h1>Welcome</h1>'))).toBe('check-settings');
  });

  test('does not repeat credentials that the server echoes', async () => {
    const failure = await failureAt((_, response) => void response.writeHead(400).end('{"message":"the-secret?"}'));
    expect(failure.message).toContain('error 400');
    expect(failure.message).not.toContain('the-secret');
  });

  test('passes on when to come back', async () => {
    const { code, retryAt } = await failureAt(status(429, { 'retry-after': '3600' }));
    expect([code, Math.round((retryAt - Date.now()) / 600_000)]).toEqual([
      expect.stringMatching(/^(service|github)-busy$/),
      6,
    ]);
  });

  test('names a full disk, an endless answer and silence', async () => {
    expect((await failureAt(status(507))).code).toBe('remote-full');
    expect((await failureAt(endlessBody)).message).toContain('20 MB');
    expect((await failureAt((request) => void request.destroy())).code).toBe('service-down');
  });
});
