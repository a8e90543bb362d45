import { readFileSync } from 'node:fs';
import { chooseImport } from '../../scripts/screens.ts';
import { NOTICES, noticePage, noticeRule, redirect } from '../support/server.ts';
import { expectAccessible } from './support/accessible.ts';
import { expect, feedRow, test } from './support/fixtures.ts';
import { button } from './support/reading.ts';

/** Stores copies of a feed, paused or waiting for approval, without the time that checking each would take. */
function copyFeed({ id, count, waits = false, lastFields }) {
  return new Promise((resolve) => {
    indexedDB.open('gleaner').onsuccess = ({ target: { result: database } }) => {
      const feeds = database.transaction('feeds', 'readwrite').objectStore('feeds');
      feeds.transaction.oncomplete = resolve;
      feeds.get(id).onsuccess = ({ target: { result: feed } }) => {
        const url = 'http://town.test/';
        for (let number = 1; number <= count; number++) {
          const rule = { ...feed.rule, id: `ward-${number}`, name: `Ward ${number}`, category: 'Wards', url };
          if (lastFields && number === count) rule.fields = lastFields;
          feeds.put({
            ...feed,
            id: rule.id,
            rule,
            paused: !waits,
            awaitsApproval: waits,
            dueAt: null,
            unread: 0,
            total: 0,
          });
        }
      };
    };
  });
}

test('hundreds of feeds are found, sorted and managed, under Feeds and from the sidebar', async ({ user, site }) => {
  const withIcon = (href) => noticePage(NOTICES, { head: `<link rel="icon" href="${href}">` });
  Object.assign(site.routes, {
    '/': withIcon('/own.png'),
    '/own.png': () => readFileSync('public/icon/96.png'),
    '/borrows': withIcon(site.url('/own.png?named')),
    '/favicon.ico': redirect(site.url('/own.png?redirected')),
  });
  const page = await user.options();
  const names = () => page.locator('.feed-title a');
  const choose = (name) => page.getByRole('menuitem', { name }).click();

  await test.step('an import leaves out what is unticked', async () => {
    for (const host of ['news.test', 'shop.test']) await user.browser.agreeTo(site.url('/', host));
    const rules = [
      noticeRule(site.url(), { id: 'cafe', name: 'Café' }),
      noticeRule(site.url('/borrows', 'shop.test'), { name: 'Shop' }),
      noticeRule(site.url('/moved'), { name: 'Zoo', category: 'Outings' }),
      // Its site is not allowed, so asking for it would stop the import at the browser's question.
      noticeRule(site.url('/', 'unwanted.test'), { name: 'Unwanted' }),
    ];
    await chooseImport(page, Buffer.from(JSON.stringify({ version: 1, rules })));
    await page.getByRole('checkbox', { name: 'Unwanted' }).uncheck();
    await expectAccessible(page, 'import');
    await button(page, 'Import 3 rules').click();
    await expect(names()).toHaveText(['Café', 'Shop', 'Zoo']);
  });

  await test.step('an icon comes from its own site alone, though the other is allowed too', async () => {
    await expect(feedRow(page, 'Café').locator('img')).toHaveJSProperty('naturalWidth', 32);
    await expect(feedRow(page, 'Zoo')).toContainText('Check failed');
    await expect.poll(() => page.evaluate(iconsLookedFor)).toBe(2);
    await expect(feedRow(page, 'Shop').locator('.site-icon')).toHaveAttribute('data-letter', 'S');
    expect(site.requests.map(({ url }) => url).sort()).toEqual(['/', '/borrows', '/moved', '/own.png']);
  });

  await test.step('the list draws few rows, and is searched, filtered and walked by keyboard', async () => {
    await page.evaluate(copyFeed, { id: 'cafe', count: 300 });
    await page.reload();
    await expect(button(page, 'All 303')).toBeVisible();
    expect(await names().count()).toBeLessThan(40);
    for (const key of ['/', 'ArrowDown', 'End']) await page.keyboard.press(key);
    await expect(page.getByRole('link', { name: 'Zoo' })).toBeFocused();
    await expect(feedRow(page, 'Zoo').getByRole('alert')).toBeInViewport();
    for (const key of ['ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowUp']) await page.keyboard.press(key);
    await expect(page.getByRole('link', { name: 'Ward 298' })).toBeFocused();
    await expect(page.getByLabel('3 selected')).toBeVisible();
    await button(page, 'Clear the selection').click();

    await page.getByRole('searchbox').fill('CAFE');
    await expect(names()).toHaveText(['Café']);
    await page.getByRole('searchbox').fill('ward 9');
    await page.getByLabel('Select all').check();
    await button(page, 'Remove the selected').click();
    await expect(page.getByText('Deleted 57 feeds.')).toBeVisible();
    await button(page, 'Show all feeds').click();
    await page.getByLabel('Sort').selectOption('Trouble first');
    await expect(names().first()).toHaveText('Zoo');
    await button(feedRow(page, 'Zoo'), 'More actions').click();
    await expectAccessible(page, 'the list and a menu');
    await page.keyboard.press('Escape');
    await page.getByLabel('Filter by category').selectOption('No category');
    await expect(names()).toHaveText(['Café', 'Shop']);
    await page.getByLabel('Filter by category').selectOption('All categories');
    await button(page, 'Needs attention 1').click();
    await button(feedRow(page, 'Zoo'), 'Edit').click();
    await page.getByRole('link', { name: 'Back to the feeds' }).click();
    await expect(names()).toHaveText(['Zoo']);
  });

  await test.step('several feeds get alerts at once, and keep the choices that were not touched', async () => {
    await page.goto(user.browser.optionsUrl('/feeds?search=ward+30'));
    const [notify, dialog] = [page.getByLabel('Show a desktop notification'), page.getByRole('dialog')];
    await button(feedRow(page, 'Ward 30'), 'Alerts and model').click();
    await notify.check();
    await button(page, 'Save').click();
    await page.getByLabel('Select all').check();
    for (const isTouched of [false, true]) {
      await button(page, 'Choose alerts for the selected').click();
      await expect(notify).toBeChecked({ indeterminate: true });
      if (isTouched) await notify.check();
      await button(page, 'Save').click();
      await dialog.waitFor({ state: 'hidden' });
    }
    await page.getByRole('link', { name: 'Alerts', exact: true }).click();
    await page.getByRole('link', { name: 'Chosen for 4 feeds' }).click();
    await expect(names().nth(3)).toHaveText('Ward 300');
  });

  await test.step('Recently deleted draws few rows, and restores what is found and ticked', async () => {
    await page.getByRole('link', { name: 'Recently deleted' }).click();
    await expect(feedRow(page, 'Ward 9')).toContainText('30 days left');
    expect(await page.locator('.feed').count()).toBeLessThan(40);
    await page.getByRole('searchbox').fill('29');
    for (const key of ['ArrowDown', 'Shift+ArrowDown']) await page.keyboard.press(key);
    await expectAccessible(page, 'Recently deleted');
    await button(page, 'Restore these').click();
    await expect(page.getByText('Restored 2 feeds.')).toBeVisible();
    await page.getByLabel('Select all').check();
    await button(page, 'Delete these for good').click();
    await button(page, 'Show all deleted feeds').click();
    await page.getByLabel('Select all').check();
    await expect(page.getByLabel('44 selected')).toBeVisible();
  });

  await test.step('the sidebar fixes, renames, moves and pauses', async () => {
    await page.getByRole('link', { name: 'Reader' }).click();
    const links = page.locator('.sidebar-feeds a bdi');
    async function openMenu(name) {
      await button(page, `Actions for ${name}`).click();
      await page.getByRole('menu').waitFor();
    }
    await expect(links).toHaveText(['Outings', 'Wards', 'Café', 'Shop']);
    await button(page, '1 needs attention').click();
    await expect(links).toHaveText(['Zoo']);
    await openMenu('Zoo');
    await expect(page.getByRole('menu')).toHaveAccessibleDescription(/error 404/);
    await expect(page.getByRole('menuitem', { name: 'Edit the feed' })).toBeFocused();
    await expectAccessible(page, 'the sidebar and a menu');
    site.routes['/moved'] = noticePage(NOTICES);
    await choose('Refresh');
    await expect(links).toHaveText(['Outings', 'Wards', 'Café', 'Shop']);

    await openMenu('Shop');
    await choose('Rename');
    await page.keyboard.type('Bakery');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Actions for Bakery')).toBeFocused();
    await openMenu('Bakery');
    await choose('Pause');
    await expect(page.getByRole('link', { name: /^Bakery/ }).getByRole('img', { name: 'Not running' })).toBeVisible();
    await openMenu('Bakery');
    await choose('Move to a category');
    await page.getByLabel('Category', { exact: true }).selectOption('Outings');
    await button(page, 'Move').click();
    await button(page, 'Feeds in Outings').click();
    await page.reload();
    await expect(links).toHaveText(['Outings', 'Bakery', 'Zoo', 'Wards', 'Café']);
    await page.getByLabel('Find a feed').fill('ward 300');
    await expect(links).toHaveText(['Ward 300']);

    // In a narrow window the sidebar closes as the dialog opens.
    await page.setViewportSize({ width: 360, height: 800 });
    await button(page, 'Feeds and sections').click();
    await openMenu('Ward 300');
    await choose('Move to a category');
    await page.getByLabel('Category', { exact: true }).selectOption('New category…');
    await page.getByLabel('Name of the new category').fill('North');
    await expectAccessible(page, 'moving a feed');
    await button(page, 'Move').click();
    await expect(page.getByText('Moved 1 feed.')).toBeVisible();
  });

  await test.step('of many rules that wait, a risky one comes first, and those found are declined', async () => {
    const link = { selector: 'h2', steps: [{ prefix: 'https://elsewhere.test/?' }] };
    await page.evaluate(copyFeed, { id: 'cafe', count: 30, waits: true, lastFields: { title: 'h2', link } });
    await page.goto(user.browser.optionsUrl('/sync'));
    await page.reload();
    await button(page, 'Review').click();
    await expect(page.locator('.review h3').first()).toHaveText('Ward 30');
    await expect(button(page, 'Approve all 30')).toBeInViewport();
    await page.keyboard.type('3');
    await expectAccessible(page, 'many rules to review');
    await button(page, 'Decline these 4').click();
    await expect(page.getByText('26 rules arrived')).toBeVisible();
  });
});

/** How many sites' icons have been looked for to the end, and so are not due for weeks. */
function iconsLookedFor() {
  return new Promise((resolve) => {
    indexedDB.open('gleaner-icons').onsuccess = ({ target: { result: database } }) => {
      const dueAt = database.transaction('icons').objectStore('icons').index('dueAt');
      dueAt.count(IDBKeyRange.lowerBound(Date.now() + 7 * 24 * 60 * 60_000)).onsuccess = ({ target }) =>
        resolve(target.result);
    };
  });
}
