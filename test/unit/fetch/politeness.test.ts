import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { network } from '../../../cli/network.ts';
import { Client } from '../../../lib/fetch/client.ts';
import { redirect, serve, status } from '../../support/server.ts';

const site = await serve();
const from = site.url();
beforeEach(() => {
  site.requests.length = 0;
  for (const path of Object.keys(site.routes)) delete site.routes[path];
  site.routes['*'] = 'ok';
});
afterEach(() => vi.useRealTimers());
afterAll(site.close);

test('one host takes one request at a time, while another host is served meanwhile', async () => {
  const client = new Client(network);
  const released = Promise.withResolvers();
  site.routes['/held'] = () => released.promise;
  const waiting = Promise.all(['/held', '/behind'].map((path) => client.get({ url: site.url(path) })));
  await client.get({ url: site.url('/other', 'localhost') });
  await sleep(50);
  expect(site.hits('/behind')).toBe(0);
  released.resolve('ok');
  await waiting;
  expect(site.hits('/behind')).toBe(1);
});

test.each([
  [429, '120', 120],
  [503, 'Thu, 31 Jan 2030 09:10:00 GMT', 600],
  [429, undefined, 60],
])('a %i with Retry-After %s pauses the whole host', async (code, retryAfter, seconds) => {
  const start = Date.UTC(2030, 0, 31, 9);
  vi.useFakeTimers({ now: start, toFake: ['Date'] });
  const client = new Client(network);
  site.routes['/busy'] = status(code, retryAfter && { 'retry-after': retryAfter });
  const paused = { code: 'busy', retryAt: start + seconds * 1000 };
  await expect(client.get({ url: site.url('/busy') })).rejects.toMatchObject(paused);
  await expect(client.get({ url: site.url('/calm') })).rejects.toMatchObject(paused);
  expect(site.hits('/calm')).toBe(0);
  vi.setSystemTime(paused.retryAt);
  await client.get({ url: site.url('/calm') });
  expect(site.hits('/calm')).toBe(1);
});

const [HOUR, MINUTE] = [3_600_000, 60_000];
const CLICK = Date.UTC(2030, 0, 31, 9, 1);

/** A client whose host asked for an hour's pause a minute before `CLICK`, which is now. */
async function pausedClient() {
  vi.useFakeTimers({ now: CLICK - MINUTE, toFake: ['Date'] });
  const client = new Client(network);
  site.routes['/busy'] = status(503, { 'retry-after': '3600' });
  await expect(client.get({ url: site.url('/busy') })).rejects.toMatchObject({ code: 'busy' });
  vi.setSystemTime(CLICK);
  return client;
}

const getFeed = (client) => client.get({ url: site.url('/feed') }).catch((failure) => failure);

test.each([
  ['a new Retry-After', status(503, { 'retry-after': '7200' }), CLICK + 2 * HOUR],
  ['a shorter Retry-After', status(429, { 'retry-after': '120' }), CLICK + 2 * MINUTE],
  ['a bare 429', status(429), CLICK - MINUTE + HOUR],
  ['a server error', status(500), CLICK - MINUTE + HOUR],
  ['a 403', status(403), CLICK - MINUTE + HOUR],
])('a refresh of 50 feeds tries a paused host once, and after %s the pause goes on', async (_, answer, retryAt) => {
  const client = await pausedClient();
  site.routes['/feed'] = answer;
  const failures = await Promise.all(Array.from({ length: 50 }, () => getFeed(client.askedAt(CLICK))));
  expect(site.hits('/feed')).toBe(1);
  for (const failure of [failures[49], await getFeed(client)]) expect(failure).toMatchObject({ code: 'busy', retryAt });
  vi.setSystemTime(CLICK + 1);
  await getFeed(client.askedAt(CLICK + 1));
  expect(site.hits('/feed')).toBe(2);
});

test.each([
  ['a page', 'ok'],
  ['a 404', status(404)],
])('a scheduled check waits for a paused host until the user’s try has got %s', async (_, answer) => {
  const client = await pausedClient();
  site.routes['/feed'] = answer;
  await Promise.all([getFeed(client), getFeed(client.askedAt(CLICK))]);
  expect(site.hits('/feed')).toBe(1);
  await getFeed(client);
  expect(site.hits('/feed')).toBe(2);
});

test('the user’s try follows a redirect to the host that is paused', async () => {
  const client = await pausedClient();
  site.routes['/moved'] = redirect(site.url('/feed'));
  await client.askedAt(CLICK).get({ url: site.url('/moved', 'localhost') });
  expect(site.hits('/feed')).toBe(1);
});

test('robots.txt rules links and their redirects, but not the page that the user chose', async () => {
  const client = new Client(network);
  Object.assign(site.routes, { '/robots.txt': 'User-agent: *\nDisallow: /closed', '/detour': redirect('/closed') });
  await expect(client.get({ url: site.url('/closed') }, { from })).rejects.toMatchObject({ code: 'robots' });
  await expect(client.get({ url: site.url('/detour') }, { from })).rejects.toMatchObject({ code: 'robots' });
  expect([site.hits('/closed'), site.hits('/robots.txt')]).toEqual([0, 1]);
  await client.get({ url: site.url('/closed') });
  expect(site.hits('/closed')).toBe(1);
});

test('a missing robots.txt allows all, and a failing one nothing yet', async () => {
  site.routes['/robots.txt'] = status(404);
  await new Client(network).get({ url: site.url('/a') }, { from });
  site.routes['/robots.txt'] = status(500);
  await expect(new Client(network).get({ url: site.url('/b') }, { from })).rejects.toMatchObject({ code: 'server' });
  expect([site.hits('/a'), site.hits('/b')]).toEqual([1, 0]);
});

test("a site's settings override robots.txt, add headers and set the pace", async () => {
  const client = new Client(network, () => ({
    '127.0.0.1': { robots: false, delay: 0.2, headers: { 'X-Edition': 'north' } },
  }));
  const arrivals = [];
  Object.assign(site.routes, {
    '/robots.txt': 'User-agent: *\nDisallow: /',
    '/a': () => String(arrivals.push(performance.now())),
  });
  await Promise.all([1, 2].map(() => client.get({ url: site.url('/a') }, { from })));
  expect(site.requests.map(({ headers }) => headers['x-edition'])).toEqual(['north', 'north']);
  expect(arrivals[1] - arrivals[0]).toBeGreaterThan(190);
});
