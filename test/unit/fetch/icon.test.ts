import { afterEach, expect, test } from 'vitest';
import { client } from '../../../cli/network.ts';
import { declaredIcons, findIcon } from '../../../lib/fetch/icon.ts';
import { endlessBody, redirect, serve, status } from '../../support/server.ts';

const HOME = 'https://www.example.org/news/';
const declaredIn = (text) => declaredIcons({ url: HOME, text }, HOME);

test.each([
  ['an old spelling', `<LINK REL='Shortcut Icon' HREF=i.ico>`, [`${HOME}i.ico`]],
  ['a base and an entity', '<base href="/a/"><link href="i?a&amp;b" rel=icon>', ['https://www.example.org/a/i?a&b']],
  ['the site without www', '<link rel=icon href="//example.org/i">', ['https://example.org/i']],
  [
    'the smallest that is sharp first',
    '<link rel=icon sizes=16x16 href=s><link rel=apple-touch-icon href=l><link rel=icon sizes=32x32 href=m>',
    [`${HOME}m`, `${HOME}l`],
  ],
  ['an inline picture', `<link rel=icon href="data:image/svg+xml,<svg a='b'/>">`, [`data:image/svg+xml,<svg a='b'/>`]],
  ['another site', '<link rel=icon href="https://cdn.example.net/i"><link rel=icon href="//example.org.test/i">', []],
  ['another host or port', '<link rel=icon href="//a.example.org/i"><link rel=icon href="//example.org:81/i">', []],
  ['a base elsewhere', '<base href="https://example.net/"><link rel=icon href=i>', []],
  ['no picture', '<link rel=icon href="data:,"><link rel=icon href="javascript:1"><link rel=icon href="">', []],
  ['no icon', '<!-- <link rel=icon href=a> --><link rel=mask-icon href=b><link title="rel=icon" href=c>', []],
])('the icons that a page names: %s', (_, text, addresses) => {
  expect(declaredIn(text)).toEqual(addresses);
});

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close();
});

async function siteWith(routes) {
  servers.push(await serve(routes));
  return servers.at(-1);
}

async function pictureIn(bytes) {
  const text = new TextDecoder().decode(bytes);
  return text.startsWith('picture') ? text : null;
}

const iconOf = (site, paths) =>
  findIcon(client, site.url('/list'), paths?.map((path) => site.url(path)) ?? null, pictureIn);
const asked = (site) => site.requests.map(({ url }) => url);

test('a named icon comes before /favicon.ico, which stands in for one that is missing or no picture', async () => {
  const site = await siteWith({ '/own': 'picture: own', '/page': '<h1>Oops</h1>', '/favicon.ico': 'picture: root' });
  expect(await iconOf(site, ['/own'])).toBe('picture: own');
  expect(await iconOf(site, ['/missing', '/page'])).toBe('picture: root');
  expect(asked(site)).toEqual(['/own', '/missing', '/page']);
});

test('a redirect is followed on the site, and never off it', async () => {
  const other = await siteWith({ '*': 'picture: other' });
  const site = await siteWith({ '/in': redirect('/own'), '/own': 'picture', '/out': redirect(other.url('/i')) });
  expect([await iconOf(site, ['/in']), await iconOf(site, ['/out'])]).toEqual(['picture', null]);
  expect(other.requests).toEqual([]);
});

test('an icon past the limit is left, also behind a redirect', async () => {
  const large = `picture${' '.repeat(300_000)}`;
  const site = await siteWith({ '/large': large, '/moved': redirect('/large'), '/favicon.ico': endlessBody });
  expect(await iconOf(site, ['/large', '/moved'])).toBeNull();
});

test('the front page is read only for a feed without HTML, and as robots.txt allows', async () => {
  const routes = { '/': '<link rel=icon href=/own>', '/own': 'picture' };
  const site = await siteWith(routes);
  expect([await iconOf(site, []), asked(site)]).toEqual([null, []]);
  expect([await iconOf(site, null), asked(site)]).toEqual(['picture', ['/robots.txt', '/', '/own']]);
  const closed = await siteWith({ ...routes, '/robots.txt': 'User-agent: *\nDisallow: /' });
  expect([await iconOf(closed, null), asked(closed)]).toEqual([null, ['/robots.txt']]);
});

test('a site that is down is not taken for one without an icon', async () => {
  const site = await siteWith({ '/own': status(500), '/next': 'picture' });
  await expect(iconOf(site, ['/own', '/next'])).rejects.toThrow('500');
  expect(asked(site)).toEqual(['/own']);
});
