import AxeBuilder from '@axe-core/playwright';
import axe from 'axe-core';
import { copyFeedUrl, pair } from '../../scripts/screens.ts';
import { NOTICES, noticePage, noticeRule } from '../support/server.ts';
import { expect, feedRow, test } from './support/fixtures.ts';
import { goTo } from './support/services.ts';

test("other tools' files are dropped or pasted, previewed with their notes, and imported once", async ({
  user,
  site,
}) => {
  await user.browser.agreeTo(site.url());
  const page = await user.options();
  const yaml = `channel:\r\n  url: ${site.url()}\r\n  title: From html2rss\r\nselectors:\r\n  items:\r\n    selector: article\r\n  title:\r\n    selector: h2\r\nstylesheets:\r\n  - href: /feed.xsl\r\n`;
  const dialog = page.getByRole('dialog');
  async function drop() {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'no-extension'));
        return transfer;
      },
      [...Buffer.from(`\ufeff${yaml}`, 'utf16le')],
    );
    await page.getByRole('heading', { name: 'Feeds', exact: true }).dispatchEvent('drop', { dataTransfer });
  }
  await drop();
  await expect(dialog).toContainText(/Read as html2rss.*stylesheets/s);
  await dialog.getByRole('button', { name: 'Import 1 rule' }).click();
  await expect(feedRow(page, 'From html2rss')).toContainText('3 found');
  await drop();
  await expect(dialog).toContainText('Already here');
  await dialog.getByRole('button', { name: 'Close' }).click();

  await feedRow(page, 'From html2rss').getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('button', { name: 'Copy rule' }).click();
  await page.getByText('Copied.').waitFor();
  await page.goBack();
  await page.getByRole('heading', { name: 'Feeds', exact: true }).click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(dialog).toContainText('Already here');
  await dialog.getByLabel('Or paste text').fill(site.url('/?bare'));
  await dialog.getByRole('button', { name: 'Import 1 rule' }).click();
  await expect(feedRow(page, 'Council notices')).toContainText('3 found');
});

test('feeds are managed in bulk, with progress and cancel, and the status page adds up', async ({ user, site }) => {
  const names = ['One', 'Two', 'Three'];
  const page = await user.follow(...names.map((name) => noticeRule(site.url(`/?${name}`), { name })));
  await page.getByLabel('Select all').check();
  await page.getByLabel('Category').fill('Town');
  await page.getByRole('button', { name: 'Move', exact: true }).click();
  await expect(page.getByText('3 of 3 unread · Town')).toHaveCount(3);
  await user.untilIdle();

  const answer = Promise.withResolvers();
  site.routes['/'] = () => answer.promise;
  site.requests.length = 0;
  await page.getByRole('button', { name: 'Check the selected now' }).click();
  await expect(page.getByText('0 of 3 checked')).toBeVisible();
  await expect.poll(() => site.requests.length).toBe(1);
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  answer.resolve(noticePage(['Newcomer', ...NOTICES]));
  await expect.poll(user.badge).toBe('10');
  expect(site.requests).toHaveLength(1);

  await page.getByLabel('Select One').uncheck();
  await page.getByRole('button', { name: 'Stop checking the selected' }).click();
  await expect(page.getByText('Paused')).toHaveCount(2);
  await page.getByRole('button', { name: 'Remove the selected' }).click();
  await expect(page.locator('.feed')).toHaveCount(1);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('.feed')).toHaveCount(3);
  await feedRow(page, 'One').getByRole('button', { name: 'Settings for news.test' }).click();
  await page.getByRole('button', { name: 'Withdraw permission' }).click();
  await expect(page.getByRole('button', { name: 'Give permission' })).toBeVisible();

  await goTo(user, page, '/status');
  await expect(page.getByRole('definition')).toHaveText(['1', '0', '2', '10', /MB/]);
  await expect(page.getByRole('img', { name: '10 in 30 days' })).toBeVisible();
});

test('axe finds nothing on the managing screens and the picker, in either theme, and they fit 360 px', async ({
  user,
  site,
  relay,
}) => {
  test.setTimeout(240_000);
  const page = await user.follow(
    noticeRule(site.url(), { id: 'notices' }),
    noticeRule(site.url('/absent'), { name: 'Broken' }),
  );
  await pair(user.browser, page, relay.line);
  await goTo(user, page, '/feeds');
  await copyFeedUrl(page, 'Notices');

  async function check(shown, name) {
    for (const colorScheme of ['light', 'dark']) {
      await shown.emulateMedia({ colorScheme });
      const { violations } = await new AxeBuilder({ page: shown }).setLegacyMode().analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          `${name}, ${colorScheme}`,
        )
        .toEqual([]);
    }
  }
  await page.setViewportSize({ width: 360, height: 800 });
  for (const [route, heading, opener] of [
    ['/feeds', 'Feeds', 'Import rules'],
    ['/feeds/notices', 'Notices'],
    ['/publishing', 'Publishing', 'Publish or download'],
    ['/sync', 'Sync and sharing'],
    ['/alerts', 'Alerts', 'Add a service'],
    ['/status', 'Status'],
    ['/settings', 'Settings'],
    ['/welcome', 'Follow any page'],
  ]) {
    await goTo(user, page, route);
    await page.getByRole('heading', { level: 1, name: heading }).waitFor();
    await page.evaluate(() =>
      document.querySelectorAll('details').forEach((details) => void details.setAttribute('open', '')),
    );
    await check(page, route);
    expect
      .soft(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${route} fits`)
      .toBe(true);
    if (!opener) continue;
    await page.getByRole('button', { name: opener }).click();
    await check(page, opener);
    await page.keyboard.press('Escape');
  }

  const listed = await user.open(site.url());
  const panel = await user.pick(listed);
  await panel.getByText('Tested').waitFor();
  await panel.getByRole('button', { name: 'Filter' }).click();
  await panel.getByLabel('Not those that mention').fill('bridge');
  await panel.getByRole('switch').click();
  await panel.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await listed.emulateMedia({ colorScheme });
    expect
      .soft(
        await panel.evaluate(async () =>
          (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ),
      )
      .toEqual([]);
  }
});
