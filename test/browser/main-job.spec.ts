import { readFile } from 'node:fs/promises';
import { chooseImport, copyFeedUrl, pair } from '../../scripts/screens.ts';
import { feedparser, newsboat } from '../support/readers.ts';
import { NOTICES, noticePage } from '../support/server.ts';
import { clickThrough, downloaded, expect, feedRow, pointAt, refresh, test } from './support/fixtures.ts';

const AWKWARD = 'Fish & chips <b>if</b> a < b ]]> 🎉 bell\u0007 escape\u001b';
const AWKWARD_IN_XML = 'Fish & chips <b>if</b> a < b ]]> 🎉 bell escape';
const NAME = 'Town hall';

test('one click on a headline becomes a scheduled feed with a URL', async ({ user, site, relay }) => {
  test.setTimeout(240_000);
  const grantedSites = () => user.inExtension(async () => (await chrome.permissions.getAll()).origins);
  let feedUrl = '';

  await test.step('pick, name and save', async () => {
    expect(await grantedSites()).toEqual([]);
    const page = await user.open(site.url());
    const panel = await user.pick(page);
    const headline = page.getByRole('link', { name: NOTICES[1] });
    await pointAt(page, headline);
    await expect(panel.locator('.outline-target')).toBeAttached();
    await clickThrough(page, headline);

    await expect(panel.getByText('Click what is missing')).toBeVisible();
    await expect(panel.locator('.outline-items')).toHaveAttribute('d', /^(M[^M]+){3}$/);
    await expect(panel.locator('.preview-title')).toHaveText(NOTICES);
    await expect(panel.getByText('/notices/bridge-closed-for-repairs')).toBeVisible();
    await panel.getByLabel('Name', { exact: true }).fill(NAME);
    await panel.getByLabel('Check', { exact: true }).selectOption('Every minute');
    await panel.getByRole('button', { name: 'Save feed' }).click();
    await expect(panel.getByText(`“${NAME}” is saved`)).toBeVisible();
    expect(page.url()).toBe(site.url());
    await page.close();
    expect(await grantedSites()).toEqual(['http://news.test/*']);
  });

  await test.step('the popup lists the items, and follows a refresh live', async () => {
    await expect.poll(user.badge).toBe('3');
    const popup = await user.popup(await user.open('about:blank#popup'));
    await expect(popup.locator('.unread .item-title')).toHaveText(NOTICES);
    await popup.getByRole('button', { name: 'Mark as read' }).first().click();
    site.routes['/'] = noticePage([AWKWARD, ...NOTICES]);
    await popup.getByRole('button', { name: 'Refresh now' }).click();
    await expect(popup.locator('.item-title')).toHaveText([/^Fish & chips <b>/, ...NOTICES]);
    await expect(popup.locator('.unread')).toHaveCount(3);
    await expect.poll(user.badge).toBe('3');
  });

  await test.step('real readers take the download and the feed URL', async () => {
    const options = await user.options();
    const file = await downloaded(options, options.getByRole('button', { name: 'Download RSS' }));
    const titles = [AWKWARD_IN_XML, ...NOTICES];
    expect(file.name).toBe('Town-hall.xml');
    expect(await feedparser(file.path)).toMatchObject({ complaint: null, version: 'rss20', titles });

    await pair(user.browser, options, relay.line);
    await options.getByRole('link', { name: 'Feeds' }).click();
    feedUrl = await copyFeedUrl(options, NAME);
    await expect(options.getByText('Copied.')).toBeVisible();
    expect(feedUrl).toMatch(/\/feeds\/[0-9a-f]{32}\.xml$/);
    await expect.poll(async () => (await fetch(feedUrl)).status).toBe(200);
    expect(await feedparser(feedUrl)).toMatchObject({ complaint: null, version: 'rss20', titles });
    const read = await newsboat(feedUrl);
    expect(read.complaint).toBeNull();
    expect(read.titles).toHaveLength(4);
    expect(read.titles).toEqual(
      expect.arrayContaining([...NOTICES, expect.stringMatching(/^Fish & chips.*]]> 🎉 bell escape$/)]),
    );

    await options.getByRole('link', { name: 'Settings' }).click();
    await options.getByLabel('Pairing line').press('ControlOrMeta+V');
    await expect(options.getByLabel('Pairing line')).toHaveValue(feedUrl);
    await options.close();
  });

  await test.step('after a restart, and with the worker stopped, an alarm brings a new item to the URL', async () => {
    await user.restart();
    await expect.poll(user.badge).toBe('3');
    await user.stopWorker();
    site.routes['/'] = noticePage(['Arrived by alarm', AWKWARD, ...NOTICES]);
    await expect.poll(async () => (await fetch(feedUrl)).text(), { timeout: 100_000 }).toContain('Arrived by alarm');
    expect(await user.stored('items')).toHaveLength(5);
  });

  await test.step('edit, pause, refresh, export, delete with undo, import', async () => {
    const options = await user.options();
    await expect(options.getByRole('button', { name: 'Settings for news.test' })).toBeVisible();
    await feedRow(options, NAME).getByRole('button', { name: 'Edit' }).click();
    await options.getByLabel('Name', { exact: true }).fill('Council');
    await options.getByRole('button', { name: 'Save', exact: true }).click();
    const row = feedRow(options, 'Council');
    await expect(row).toContainText('5 found, 0 new');
    await expect.poll(async () => (await fetch(feedUrl)).text()).toContain('<title>Council</title>');

    await row.getByRole('button', { name: 'Pause' }).click();
    await expect(row).toContainText('Paused');
    await expect.poll(() => user.inExtension(() => chrome.alarms.getAll())).toEqual([]);
    site.routes['/'] = noticePage(['Asked for by hand']);
    await expect(await refresh(options, 'Council')).toContainText('1 found, 1 new · Paused · 5 of 6 unread');
    const exported = await downloaded(options, options.getByRole('button', { name: 'Export rules' }));

    await row.getByRole('button', { name: 'Delete' }).click();
    await expect(options.getByText('No feeds yet')).toBeVisible();
    await expect.poll(async () => (await fetch(feedUrl)).status).toBe(404);
    await options.getByRole('button', { name: 'Undo' }).click();
    await expect(row).toContainText('5 of 6 unread');
    await expect.poll(async () => (await fetch(feedUrl)).text()).toContain('Asked for by hand');

    await row.getByRole('button', { name: 'Delete' }).click();
    await expect(row).toBeHidden();
    await chooseImport(options, await readFile(exported.path));
    await options.getByRole('button', { name: 'Import 1 rule' }).click();
    await expect(row).toContainText('1 found, 1 new · Every minute');
  });
});
