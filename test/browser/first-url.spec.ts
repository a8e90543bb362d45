// From an address or a page to a feed, and from there to a URL in another reader.
import { setTimeout as sleep } from 'node:timers/promises';
import { feedparser } from '../support/readers.ts';
import { LOGIN_PAGE, NOTICES, noticePage, noticeRule, redirect, scriptedPage, serve } from '../support/server.ts';
import { startGitHub } from '../support/services/github.ts';
import { startS3 } from '../support/services/s3.ts';
import { startWebdav } from '../support/services/webdav.ts';
import { expectAccessible } from './support/accessible.ts';
import { expect, panelOf, test } from './support/fixtures.ts';
import { clipboardOf, refuseOnce } from './support/services.ts';

const GITHUB_API = 'https://api.github.com';
/** For how long after a click a browser lets a page copy. */
const ACTIVATION_MS = 5000;

/** Leads the browser's calls to GitHub to the stand-in. The test browser resolves none of these names. */
async function standInForGitHub({ context }, github) {
  await context.route(`${GITHUB_API}/**`, async (route) => {
    // The set-up outlasts the click that started it, and the URL must be copied all the same.
    if (github.requests.length === 0) await sleep(ACTIVATION_MS + 200);
    const url = route.request().url().replace(GITHUB_API, github.input.api);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  const tokenPage = `<button onclick="getSelection().selectAllChildren(this); document.execCommand('copy')">${github.input.token}</button>`;
  await context.route('https://github.com/settings/tokens/new?*', (route) =>
    route.fulfill({ contentType: 'text/html', body: tokenPage }),
  );
}

async function opened(user, open) {
  const opening = user.context.waitForEvent('page');
  await open();
  return opening;
}

test('a fresh profile gets from a list page to a gist URL in eight clicks and one paste', async ({ user, site }) => {
  const github = await startGitHub();
  await standInForGitHub(user, github);
  // The browser's two questions are answered ahead, and counted where they would be asked.
  for (const url of [site.url(), GITHUB_API, 'https://gist.githubusercontent.com']) await user.browser.agreeTo(url);
  const visited = [];
  user.context.on('page', (tab) => tab.on('framenavigated', (frame) => visited.push(frame.url())));
  const clicks = [];
  async function click(within, role, name) {
    clicks.push(name);
    await within.getByRole(role, { name }).click();
  }

  const page = await user.open(site.url());
  clicks.push('the toolbar button');
  await click(await user.popup(page), 'button', 'Make a feed from this page');
  clicks.push('Allow, for the site');
  const panel = await panelOf(page);
  await click(panel, 'button', 'Save feed');
  await panel.getByText('is saved').waitFor();
  await expectAccessible(page, 'the panel', panel);
  const tab = await opened(user, () => click(panel, 'button', 'Copy feed URL'));

  const dialog = tab.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: 'On any device' })).toBeChecked();
  await expect(dialog).toContainText('same items to visitors');
  await expectAccessible(tab, 'choosing a place');
  const atGitHub = await opened(user, () => click(dialog, 'link', 'Create a token on GitHub'));
  // What it takes to get a token from GitHub is not Gleaner's to count.
  await atGitHub.getByRole('button').click();
  await atGitHub.close();
  await tab.bringToFront();
  await tab.keyboard.press('ControlOrMeta+V');
  await click(dialog, 'button', 'Publish and copy URL');
  clicks.push('Allow, for GitHub');
  await dialog.getByText('Copied.').waitFor({ timeout: 40_000 });

  const url = await dialog.getByLabel('URL', { exact: true }).inputValue();
  // GitHub serves every raw file as plain text, which feedparser notes and then reads.
  const complaint = expect.stringMatching(/^text\/plain.* is not an XML media type$/);
  expect(await feedparser(url)).toMatchObject({ complaint, version: 'rss20', titles: NOTICES });
  expect(url).toMatch(/\/octo\/\w+\/raw\/[0-9a-f]{32}\.xml$/);
  expect(clicks.length, clicks.join(', ')).toBeLessThanOrEqual(8);
  expect(visited.filter((address) => address.includes('#/settings'))).toEqual([]);
  await expectAccessible(tab, 'the URL');

  await test.step('the panel also turns notifications on, and opens the reader, where the URL is pasted', async () => {
    await page.bringToFront();
    await panel.getByLabel('Notify me').check();
    const reader = await opened(user, () => panel.getByRole('button', { name: 'Open in the reader' }).click());
    await expect(reader.locator('.item-title')).toHaveText(NOTICES);
    await reader.getByRole('searchbox').last().press('ControlOrMeta+V');
    await expect(reader.getByRole('searchbox').last()).toHaveValue(url);
    expect((await user.stored('feeds'))[0].choices.notify).toBe(true);
  });
  await github.close();
});

test('WebDAV and S3 are set up in the dialog, and only a URL that works is copied', async ({ user, site }) => {
  const [webdav, s3] = await Promise.all([startWebdav(), startS3()]);
  await user.browser.agreeTo(webdav.input.url);
  const page = await user.follow(noticeRule(site.url()));
  const dialog = page.getByRole('dialog');
  const field = (name) => dialog.getByRole('textbox', { name });
  const open = () => page.getByRole('button', { name: 'Copy feed URL' }).press('Enter');
  const keepIn = (kind) => dialog.getByLabel('Keep the feed in').selectOption(kind);
  /** Each try types only what changes, so it fails if the dialog has lost the rest. */
  async function submit(fields, error) {
    for (const [name, value] of Object.entries(fields)) await field(name).fill(value);
    await page.keyboard.press('Enter');
    if (error) await expect(dialog.getByRole('alert')).toContainText(error);
  }

  await open();
  await keepIn('webdav');
  const gone = await serve();
  gone.close();
  await submit({ 'Folder address': gone.url(), 'User name': 'ada', Password: 'wrong' }, 'is not answering');
  await submit({ 'Folder address': webdav.url('/closed') }, 'refused the user name or password');
  for (const kind of ['s3', 'webdav']) await keepIn(kind);
  await submit({ Password: webdav.input.password }, 'it takes a login');
  await expect(field('Password')).toBeFocused();
  await expectAccessible(page, 'a WebDAV folder that is not public');
  await submit({ 'Public address': webdav.url('/published') });
  await expect(dialog).toContainText(/Copied.*only on your own network/);
  const atWebdav = await clipboardOf(page);
  expect(await feedparser(atWebdav)).toMatchObject({ version: 'rss20', titles: NOTICES });
  await page.keyboard.press('Escape');

  await webdav.close();
  await open();
  await expect(dialog.getByRole('alert')).toContainText('is not answering');
  await dialog.getByRole('button', { name: 'Somewhere else' }).click();
  await keepIn('s3');
  await page.setViewportSize({ width: 380, height: 480 });
  const { endpoint, accessKeyId, secretAccessKey } = s3.input;
  await submit({ Endpoint: endpoint, 'Access key ID': accessKeyId, Secret: 'wrong', Bucket: 'closed' }, 'the secret');
  await expect(dialog.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, 'S3 in a small window');
  await submit({ Secret: secretAccessKey }, 'it takes a login');
  await refuseOnce(page, 'clipboard');
  await submit({ Bucket: 'usual' });
  await expect(dialog).toContainText('would not copy it');
  await expect(field('URL')).toBeFocused();
  await expectAccessible(page, 'a refused clipboard');
  expect(await clipboardOf(page)).toBe(atWebdav);
  await dialog.getByRole('button', { name: 'Copy', exact: true }).click();
  await dialog.getByText('Copied.').waitFor();
  const atS3 = await clipboardOf(page);
  expect(atS3).toContain(`${endpoint}/usual/`);
  expect(await feedparser(atS3)).toMatchObject({ complaint: null, titles: NOTICES });
  expect(await user.stored('remotes')).toHaveLength(2);
  await s3.close();
});

const rss = (title, titles) =>
  `<rss version="2.0"><channel><title>${title}</title>${titles.map((each) => `<item><title>${each}</title></item>`).join('')}</channel></rss>`;
const naming = (...paths) => ({
  head: paths.map((path) => `<link rel="alternate" type="application/rss+xml" href="${path}">`).join(''),
});

test("an address is previewed and followed, and a page's feed is offered only for its own list", async ({
  user,
  site,
}) => {
  Object.assign(site.routes, {
    '/': noticePage(NOTICES, naming('/all.xml', '/notices.xml')),
    '/all.xml': rss('Whole site', ['Mayor resigns', NOTICES[0], 'Cup final tonight', NOTICES[1], NOTICES[2]]),
    '/notices.xml': rss('Only notices', NOTICES),
    '/private': LOGIN_PAGE,
    '/about': `<main><ul>${NOTICES.map((text) => `<li>${text}</li>`).join('')}</ul></main>`,
    '/jobs': redirect(site.url('/jobs/', 'www.news.test')),
    '/jobs/': scriptedPage(['Gardener wanted in the park', 'Two drivers for the night bus', 'Clerk for the library']),
  });
  for (const host of ['news.test', 'www.news.test']) await user.browser.agreeTo(site.url('/', host));
  const reader = await user.options('/read');
  const dialog = reader.getByRole('dialog');
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  async function find(address) {
    if (await dialog.isHidden()) await reader.getByRole('button', { name: 'Add by address' }).first().click();
    await dialog.getByLabel('Address of').fill(address);
    await reader.keyboard.press('Enter');
  }
  const bare = (path) => site.url(path).replace('http://', '');

  await find('town hall');
  await expect(dialog).toContainText('not a web address');
  await find(bare('/private'));
  await expect(dialog.getByRole('alert')).toContainText('shows its login page');

  await find(bare('/about'));
  await expect(dialog).toContainText('log in there and then click Find again');
  await expect(dialog).toContainText('may be no list at all');
  await expect(dialog.getByLabel('Address of')).toBeFocused();

  await find(bare('/jobs'));
  await button('Allow www.news.test').click();
  await expect(dialog).toContainText('need the page’s scripts', { timeout: 40_000 });
  await button('Follow').click();
  await expect(reader.locator('.item-title')).toHaveCount(3, { timeout: 40_000 });

  await find(bare('/'));
  await expect(dialog.getByLabel('What to follow').locator(':checked')).toHaveText('The page’s own feed: Only notices');
  await expect(dialog.locator('.preview-title')).toHaveText(NOTICES);
  await expectAccessible(reader, 'adding by address');
  const panel = await panelOf(await opened(user, () => button('Pick by clicking').click()));
  await panel.getByLabel('Full text').check();
  await panel.getByRole('button', { name: 'Follow it' }).click();
  await panel.getByText('“Only notices” is saved').waitFor();
  expect((await user.stored('feeds')).map(({ rule }) => rule)).toContainEqual(
    expect.objectContaining({ url: site.url('/notices.xml'), fullText: true }),
  );

  await reader.bringToFront();
  await find(`feed://${bare('/notices.xml')}`);
  await expect(dialog.locator('.preview-title')).toHaveText(NOTICES);
  await expect(button('Follow')).toBeHidden();
  await dialog.getByRole('link', { name: 'Open in the reader' }).click();
  await expect(reader.locator('.item-title')).toHaveText(NOTICES);
});
