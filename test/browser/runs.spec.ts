import { gzipSync } from 'node:zlib';
import {
  endlessBody,
  LOGIN_PAGE,
  NOTICES,
  noticePage,
  noticeRule,
  redesigned,
  redirect,
  status,
} from '../support/server.ts';
import { expect, feedRow, panelOf, refresh, test } from './support/fixtures.ts';
import { titlesIn } from './support/picking.ts';

const TITLES = [...NOTICES, 'Market moves to the square', 'Swimming pool gets a new roof'];

test('a login is used, its expiry is named and told once, and logging in mends it', async ({ user, site }) => {
  let session = 'first';
  site.routes['/'] = (request, response) =>
    request.headers.cookie === `session=${session}` ? noticePage(NOTICES) : redirect('/login')(request, response);
  site.routes['/login'] = (request, response) =>
    request.method === 'POST'
      ? status(303, { location: '/', 'set-cookie': `session=${session}; HttpOnly; SameSite=Strict` })(request, response)
      : LOGIN_PAGE;
  const logIn = (page) => page.getByRole('button', { name: 'Log in' }).click();
  await logIn(await user.open(site.url()));
  const options = await user.follow(
    noticeRule(site.url()),
    noticeRule(site.url(), { name: 'Anonymous', request: { cookies: false } }),
  );
  await expect(feedRow(options, 'Notices')).toContainText('3 found');
  await expect(feedRow(options, 'Anonymous').getByRole('alert')).toContainText('login');
  await expect.poll(() => user.takeNotifications()).toHaveLength(1);

  session = 'second';
  const row = await refresh(options, 'Notices');
  await expect(row.getByRole('alert')).toContainText('login may have expired');
  await expect.poll(() => user.takeNotifications()).toHaveLength(1);
  await refresh(options, 'Notices');
  await expect.poll(() => user.stored('outbox')).toEqual([]);
  expect(await user.takeNotifications()).toEqual([]);
  expect(await options.evaluate(() => chrome.action.getTitle({}))).toContain('2 feeds need attention');

  const opening = user.context.waitForEvent('page', (page) =>
    page.waitForURL(/^http/).then(
      () => true,
      () => false,
    ),
  );
  await (await user.popup(options))
    .getByRole('alert')
    .filter({ hasText: 'Notices' })
    .getByRole('button', { name: 'Open the page' })
    .click();
  const login = await opening;
  await logIn(login);
  await login.getByText(NOTICES[0]).waitFor();
  await row.getByRole('button', { name: 'Try again' }).click();
  await expect(row.getByRole('alert')).toBeHidden();
});

test('loops, endless bodies, bombs and stalls are named, and delay no other feed', async ({ user, site }) => {
  Object.assign(site.routes, {
    '/stall': (_, response) => void response.write('<html>'),
    '/loop': redirect('/loop'),
    '/endless': endlessBody,
    '/bomb': (_, response) =>
      void response.setHeader('content-encoding', 'gzip').end(gzipSync(Buffer.alloc(100 * 2 ** 20))),
  });
  const options = await user.follow(
    ...['/loop', '/endless', '/bomb'].map((path) => noticeRule(site.url(path), { name: path })),
  );
  await expect(feedRow(options, '/loop')).toContainText('keeps redirecting');
  await expect(feedRow(options, '/endless')).toContainText('limit of 20 MB');
  await expect(feedRow(options, '/bomb')).toContainText('limit of 20 MB');
  await user.untilIdle();
  await user.takeNotifications();

  const stalled = Array.from({ length: 7 }, (_, index) =>
    noticeRule(site.url('/stall', `slow${index}.test`), { name: `Slow ${index}` }),
  );
  await user.import(options, [...stalled, noticeRule(site.url())]);
  await expect(feedRow(options, 'Notices')).toContainText('3 found');
  await expect(options.getByText('Checking…')).toHaveCount(7);
  await expect(feedRow(options, 'Slow 0')).toContainText('longer than 25 seconds', { timeout: 40_000 });
  // Three feeds had failed already, so these seven are told as one.
  await user.untilIdle();
  expect(await user.takeNotifications()).toEqual(['/status']);
});

test('links and redirects are followed only to allowed hosts, and never from a public site to this computer', async ({
  user,
  site,
}) => {
  const [elsewhere, loopback] = [site.url('/secret', 'other.test'), site.url('/secret', '127.0.0.1')];
  Object.assign(site.routes, {
    '/own': noticePage(NOTICES),
    '/to-elsewhere': redirect(elsewhere),
    '/to-loopback': redirect(loopback),
    '/secret': noticePage(['Secret']),
    '/notices/linked': redirect(loopback),
    '/links': noticePage(['Linked', 'Away'], { after: `<a rel="next" href="${loopback}">Next</a>` }).replace(
      '/notices/away',
      elsewhere,
    ),
  });
  const options = await user.follow(
    noticeRule(site.url('/own', '127.0.0.1'), { name: 'Loopback is allowed' }),
    noticeRule(site.url('/to-elsewhere'), { name: 'Elsewhere' }),
    noticeRule(site.url('/to-loopback'), { name: 'Inwards' }),
    noticeRule(site.url('/links'), { name: 'Links', next: 'a[rel=next]', detail: { fields: { summary: 'h2' } } }),
  );
  await expect(feedRow(options, 'Loopback is allowed')).toContainText('3 found');
  await expect(feedRow(options, 'Inwards')).toContainText('does not follow a public site there');
  await expect(feedRow(options, 'Links')).toContainText('2 found');
  expect(site.hits('/secret')).toBe(0);

  await user.browser.agreeTo(elsewhere);
  await feedRow(options, 'Elsewhere').getByRole('button', { name: 'Allow other.test' }).click();
  await expect(feedRow(options, 'Elsewhere')).toContainText('1 found');
});

test("a 304 is taken, and a host's pause outlasts the worker", async ({ user, site }) => {
  site.routes['/'] = (request, response) =>
    request.headers['if-none-match'] === '"1"'
      ? status(304)(request, response)
      : response.setHeader('etag', '"1"') && noticePage(NOTICES);
  const options = await user.follow(noticeRule(site.url()));
  await refresh(options, 'Notices');
  expect([site.requests.at(-1).headers['if-none-match'], (await user.stored('runs')).at(-1).outcome]).toEqual([
    '"1"',
    'unchanged',
  ]);

  site.routes['/'] = status(429, { 'retry-after': '600' });
  await refresh(options, 'Notices');
  await user.stopWorker();
  // A resumed feed is due like any other, and waits. Only Refresh tries.
  for (const name of ['Pause', 'Resume']) await feedRow(options, 'Notices').getByRole('button', { name }).click();
  await expect.poll(async () => (await user.stored('runs')).length).toBe(4);
  expect(site.hits('/')).toBe(3);
  await expect(await refresh(options, 'Notices')).toContainText('asked for a pause');
  expect(site.hits('/')).toBe(4);
  site.routes['/'] = noticePage(['Newcomer', ...NOTICES]);
  await expect(await refresh(options, 'Notices')).toContainText('4 found, 1 new');
});

test('two refreshes at once do the work once', async ({ user, site }) => {
  const options = await user.follow(noticeRule(site.url()));
  const answer = Promise.withResolvers();
  site.routes['/'] = () => answer.promise;
  const other = await user.options();
  for (const page of [options, other, options]) await page.getByRole('button', { name: 'Refresh' }).click();
  answer.resolve(noticePage(['Newcomer', ...NOTICES]));
  await expect(feedRow(options, 'Notices')).toContainText('4 found, 1 new');
  await user.untilIdle();
  expect([site.hits('/'), (await user.stored('runs')).length]).toEqual([2, 2]);
});

test("a site's settings override its robots.txt", async ({ user, site }) => {
  Object.assign(site.routes, {
    '/robots.txt': 'User-agent: *\nDisallow: /',
    '/?page=2': noticePage(['From page two']),
  });
  const options = await user.follow(noticeRule(site.url(), { pages: { url: '?page={page}', limit: 2 } }));
  await options.getByRole('button', { name: 'Edit', exact: true }).click();
  await options.getByText('Recent checks').click();
  await expect(options.getByText(/robots\.txt of news\.test/)).toBeVisible();
  await expect(options.getByText('Found 3 items. 3 are new.')).toBeVisible();
  const stage = options.getByRole('row', { name: /^Reading the items 3 items \d+ ms$/ });
  await expect(stage).toBeHidden();
  await options.getByText('Details', { exact: true }).click();
  await expect(stage).toBeVisible();
  await options.goBack();

  await options.getByRole('button', { name: 'Settings for news.test' }).click();
  await options.getByLabel('Obey robots.txt').uncheck();
  await options.getByLabel('Extra request headers').fill('Cookie: a=b');
  await expect(options.getByText('as a secret header instead')).toBeVisible();
  await options.getByLabel('Extra request headers').fill('X-Edition: north');
  await options.getByRole('button', { name: 'Save' }).click();
  site.routes['/'] = noticePage(['All new']);
  await expect(await refresh(options, 'Notices')).toContainText('2 found, 2 new');
  expect(site.requests.at(-1).headers['x-edition']).toBe('north');
});

test('a redesign is repaired and told; undone, the picker opens on the guess', async ({ user, site }) => {
  site.routes['/'] = noticePage(TITLES);
  const options = await user.follow(noticeRule(site.url()));
  site.routes['/'] = redesigned(['Newcomer to the list', ...TITLES]);
  const row = await refresh(options, 'Notices');
  await expect(row).toContainText('6 found, 1 new');
  await expect(row).toContainText('found the list again');
  await expect.poll(() => user.takeNotifications()).toHaveLength(1);

  await row.getByRole('button', { name: 'Undo the repair' }).click();
  await expect(row.getByRole('alert')).toContainText('No items were found');
  expect((await user.stored('feeds'))[0].rule.items).toBe('article.notice');
  const opening = user.context.waitForEvent('page');
  await row.getByRole('button', { name: 'Pick again' }).click();
  const panel = await panelOf(await opening);
  await expect(titlesIn(panel)).toHaveCount(6);
  await panel.getByRole('button', { name: 'Save changes' }).click();
  await expect(row).toContainText('6 found, 0 new');
});
