import { LOGIN_PAGE, NOTICES, noticeRule, status } from '../support/server.ts';
import { expectAccessible } from './support/accessible.ts';
import { expect, test } from './support/fixtures.ts';
import { button, followAll, rowOf, SHOP, storyPage, TOWN, titlesOf } from './support/reading.ts';

const [FERRY, CAFE] = titlesOf(TOWN);

test('the popup’s jobs, and axe on the popup and the reader', async ({ user, site }) => {
  const page = await user.options('/read');
  await page.getByText('No feeds yet').waitFor();
  await expectAccessible(page, 'no feeds');
  await (await followAll(user, site)).close();
  const tab = await user.open(site.url('/town'));
  let popup = await user.popup(tab);
  const titles = () => popup.locator('.item-title');

  await test.step('unread items by feed, to mark, star and filter', async () => {
    const town = popup.locator('section').filter({ has: popup.getByRole('heading', { name: 'Town' }) });
    await expect(town.locator('.item-title')).toHaveText(titlesOf(TOWN).slice(0, 3));
    await expect(rowOf(popup, 'Chair')).toBeVisible();
    await button(town, 'Show 3 more').press('Enter');
    await expect(town.locator('.item-title')).toHaveText(titlesOf(TOWN));
    await expect(town.locator('.item-title').nth(3)).toBeFocused();
    await button(rowOf(popup, CAFE), 'Mark as read').click();
    await button(rowOf(popup, CAFE), 'Star').click();
    await expect(town.getByRole('heading')).toHaveText('Town5');
    await expect(town.locator('.item-title')).toHaveText(titlesOf(TOWN));
    await button(town, 'Show fewer').press('Enter');
    await expect(town.locator('.item-title')).toHaveText(titlesOf(TOWN).slice(0, 3));
    await expect(town.getByRole('heading').getByRole('link')).toBeFocused();
    await popup.getByRole('searchbox').fill('lam');
    await expect(titles()).toHaveText(['Lamp']);
    await popup.getByRole('searchbox').fill('');
    await popup.getByLabel('Show').selectOption('Starred');
    await expect(titles()).toHaveText([CAFE]);
    await popup.getByLabel('Show').selectOption('Unread');
    await button(popup, 'Mark all as read').click();
    await expect(popup.getByText('All caught up')).toBeVisible();
    await button(popup, 'Undo').click();
    await expect(titles()).toHaveCount(8);
  });

  await test.step('a feed in trouble comes first', async () => {
    site.routes['/shop'] = storyPage(SHOP).replace('$80', '$65');
    site.routes['/wire'] = status(401);
    await button(popup, 'Refresh now').click();
    await expect(popup.locator('.popup-top > :first-child')).toContainText('Wire');
    await expect(rowOf(popup, 'Chair')).toContainText('$80 → $65');
    await expectAccessible(popup, 'popup');
  });

  await test.step('it opens an item, and this site’s feeds for editing', async () => {
    const isOpen = (ending) => () => user.context.pages().some((each) => each.url().endsWith(ending));
    await popup.getByRole('link', { name: 'Lamp' }).click();
    await expect.poll(isOpen('/stories/Lamp')).toBe(true);
    await expect.poll(user.badge).toBe('9');
    popup = await user.popup(tab);
    await button(popup, 'Edit “Town”').click();
    await expect.poll(isOpen('#/feeds/town')).toBe(true);
  });

  await test.step('the reader, wide and at 360 px', async () => {
    await page.bringToFront();
    const show = async (route, name) => {
      await page.goto(user.browser.optionsUrl(route));
      await page.getByRole('heading', { level: 1, name }).waitFor();
    };
    await show('/read?state=unread&sort=score&from=2020-01-01', 'For you');
    await page.getByRole('link', { name: 'Chair' }).click();
    await button(page, 'Less like this').click();
    await page.getByRole('list', { name: 'Keywords' }).waitFor();
    await expectAccessible(page, 'list and article');
    await show('/read?layout=table&column=price', 'All items');
    await page.getByRole('table').waitFor();
    await expectAccessible(page, 'table');
    await page.keyboard.press('?');
    await expectAccessible(page, 'shortcuts');
    await page.keyboard.press('Escape');
    await show('/settings', 'Settings');
    await page.getByText('Weights', { exact: true }).click();
    await expectAccessible(page, 'settings');

    await page.setViewportSize({ width: 360, height: 640 });
    await show('/read?layout=cards', 'All items');
    await button(page, 'Feeds and sections').click();
    await expectAccessible(page, 'cards and sidebar');
    await page.getByRole('link', { name: /^Town/ }).click();
    await page.getByRole('heading', { level: 1, name: 'Town' }).waitFor();
    await page.getByRole('link', { name: FERRY }).click();
    await page.getByRole('region', { name: 'Similar items' }).waitFor();
    await expectAccessible(page, 'narrow article');
    await page.keyboard.press('/');
    await expect(page.getByRole('searchbox')).toBeFocused();
  });
});

test('of many feeds that need attention, one is shown and the rest are a click away', async ({ user, site }) => {
  site.routes['/login'] = LOGIN_PAGE;
  const broken = ['/a', '/login', '/c'].map((path) => noticeRule(site.url(path), { name: `Broken ${path}` }));
  const popup = await user.popup(await user.follow(noticeRule(site.url()), ...broken));
  await expect(popup.getByRole('alert')).toHaveCount(1);
  await expect(popup.getByText(NOTICES[0]).first()).toBeInViewport();
  await popup.getByText('2 more feeds need attention').click();
  await expect(popup.getByRole('alert')).toHaveCount(3);
});
