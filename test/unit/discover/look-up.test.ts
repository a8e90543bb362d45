import { afterAll, expect, test } from 'vitest';
import { parser } from '../../../cli/dom.ts';
import { client } from '../../../cli/network.ts';
import { readFeeds } from '../../../lib/discover/declared-feeds.ts';
import { lookUp } from '../../../lib/discover/look-up.ts';
import { extract } from '../../../lib/extract/index.ts';
import { Failure } from '../../../lib/failure/failure.ts';
import { pageOf, requestPage } from '../../../lib/fetch/page.ts';
import { articlePage, LOGIN_PAGE, NOTICES, noticePage, redirect, serve } from '../../support/server.ts';

const site = await serve();
afterAll(site.close);
const context = { parser, now: Date.UTC(2025, 0, 1), timeZone: 'UTC' };
const SHELL = noticePage([], { after: '<script src="/app.js"></script>' });

const rss = (titles) =>
  `<rss version="2.0"><channel><title>Own</title>${titles.map((title) => `<item><title>${title}</title></item>`).join('')}</channel></rss>`;
const naming = (...urls) =>
  urls.map((url) => `<link rel="alternate" type="application/rss+xml" href="${url}">`).join('');

/** `render` gives the page as its scripts leave it. Any other host is one that the user has not allowed. */
function lookAt(page, render = () => expect.unreachable('nothing needs rendering')) {
  site.routes['/'] = page;
  async function load(rule) {
    if (!rule.url.startsWith(site.url())) throw new Failure('permission', { host: 'other' }, { url: rule.url });
    const plain = await pageOf(await requestPage(rule, rule.url, client), rule);
    return rule.render ? { ...plain, text: render(rule) } : plain;
  }
  const read = async (url) => extract({ version: 1, url }, await load({ version: 1, url }), context);
  return lookUp(site.url(), { context, load, readFeeds: (urls) => readFeeds(urls, read) });
}
const kindsOf = ({ candidates }) => candidates.map(({ kind, items }) => `${kind} ${items.length}`);

test("a page's own feed comes first, then its list, then its other feeds, without repeats or dead ones", async () => {
  Object.assign(site.routes, { '/other': rss(['Mayor resigns']), '/rss': rss(NOTICES), '/atom': rss(NOTICES) });
  const head = naming('/dead', '/other', '/rss', '/atom', 'https://elsewhere.example/feed');
  const found = await lookAt(noticePage(NOTICES, { head }));
  expect(kindsOf(found)).toEqual(['ownFeed 3', 'list 3', 'otherFeed 1']);
  expect(found.candidates[0].rule).toEqual({ version: 1, name: 'Own', url: site.url('/rss') });
  expect(found.candidates[1].rule).toMatchObject({
    name: 'Council notices',
    url: site.url(),
    shape: expect.anything(),
  });
  expect(found.unallowed).toBeNull();
});

test('a feed on a site that is not allowed is named beside the list', async () => {
  const found = await lookAt(noticePage(NOTICES, { head: naming('https://elsewhere.example/feed') }));
  expect([kindsOf(found), found.unallowed]).toEqual([['list 3'], 'https://elsewhere.example/feed']);
});

test('a feed keeps the address that was given for it, and may be empty', async () => {
  site.routes['/signed'] = rss([]);
  const found = await lookAt(redirect('/signed?expires=1'));
  expect([found.pageUrl, kindsOf(found), found.candidates[0].rule.url]).toEqual([null, ['feed 0'], site.url()]);
});

test('data is refused, unless the address has a page for browsers', async () => {
  await expect(lookAt('{"total": 3}')).rejects.toMatchObject({ code: 'address-is-data' });
  const negotiated = ({ headers }) => (headers.accept.includes('html') ? noticePage(NOTICES) : '{"total": 3}');
  expect(kindsOf(await lookAt(negotiated))).toEqual(['list 3']);
});

test('a wall is named, also one that scripts draw', async () => {
  await expect(lookAt(LOGIN_PAGE)).rejects.toMatchObject({ code: 'login-page' });
  await expect(lookAt(SHELL, () => LOGIN_PAGE)).rejects.toMatchObject({ code: 'login-page' });
});

test("on an article, the site's feed comes before the paragraphs", async () => {
  site.routes['/rss'] = rss(NOTICES);
  expect(kindsOf(await lookAt(articlePage('Bridge', { head: naming('/rss') })))).toEqual(['otherFeed 3', 'doubtful 4']);
});

test('a menu is no list', async () => {
  expect(kindsOf(await lookAt(noticePage([])))).toEqual([]);
  expect(kindsOf(await lookAt(SHELL, () => SHELL))).toEqual([]);
});

test('a list is rendered only if it needs that, and scrolled only if that brings more', async () => {
  const renderOf = async (...given) => (await lookAt(...given)).candidates[0].rule.render;
  expect(await renderOf(noticePage(NOTICES, { after: '<script></script>' }))).toBeUndefined();
  expect(await renderOf(SHELL, () => noticePage(NOTICES))).toBe(true);
  const windowed = ({ render }) => noticePage(render.scroll ? [...NOTICES, 'Fair returns in May'] : NOTICES);
  expect(await renderOf(SHELL, windowed)).toEqual({ scroll: 1 });
});
