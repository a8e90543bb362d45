import { lockTable } from './support/database.ts';
import { expect, test } from './support/fixtures.ts';
import { button, followAll, rowOf, SHOP, storyPage, TOWN, titlesOf } from './support/reading.ts';

const [FERRY, CAFE, LIBRARY, ARABIC, FARES, FISH] = titlesOf(TOWN);

test('reading, searching and rating', async ({ user, site }) => {
  const page = await followAll(user, site);
  const titles = page.locator('.item-title');
  const pane = page.getByRole('region', { name: 'Article' });
  const heading = pane.locator('header h1');
  const place = (name) => page.getByRole('navigation', { name: 'Feeds' }).getByRole('link', { name });
  const search = page.getByRole('searchbox');
  await page.getByRole('link', { name: 'Reader' }).click();

  await test.step('a story from two feeds shows once, and is read in both', async () => {
    await expect(place('Unread')).toHaveText('Unread11');
    await place('News').click();
    await expect(titles).toHaveText([/ferry timetable/, CAFE, LIBRARY, ARABIC, FARES, FISH]);
    await expect(rowOf(page, FISH)).toContainText('also in Wire');
    await place('Town').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Town');
    await page.getByRole('link', { name: FERRY }).click();
    await expect(place('Wire')).toHaveText('Wire1');
    await expect(pane).toContainText(/1 minute to read.*cormorant/s);
    await expect(pane.getByRole('list', { name: 'Keywords' })).toContainText('ferry');
    await expect(pane.getByRole('region', { name: 'Other sources' })).toContainText('Wire');
    await expect(pane.getByRole('region', { name: 'Similar items' }).getByRole('link')).toHaveText([FARES]);
  });

  await test.step('keys, reload and Back', async () => {
    for (const key of 'jjk') await page.keyboard.press(key);
    await expect(heading).toHaveText(CAFE);
    await expect(place('Town')).toHaveText('Town3');
    for (const key of 'sm') await page.keyboard.press(key);
    await expect(button(pane, 'Star')).toHaveAttribute('aria-pressed', 'true');
    await expect(rowOf(page, CAFE)).toHaveClass(/unread/);
    const opening = user.context.waitForEvent('page');
    await page.keyboard.press('v');
    await expect(await opening).toHaveURL(/stories\/Caf/);
    await (await opening).close();
    // The list needs this table and the article does not, so the article is closed before its row is there.
    const release = await lockTable(user, 'indexed');
    await page.bringToFront();
    await page.reload();
    await expect(heading).toHaveText(CAFE);
    await page.keyboard.press('?');
    await button(page.getByRole('dialog', { name: 'Keyboard shortcuts' }), 'Close').click();
    await page.goBack();
    await expect(pane).toBeHidden();
    await expect(titles).toHaveCount(0);
    await release();
    await expect(page.getByRole('link', { name: CAFE })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(heading).toHaveText(CAFE);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('link', { name: CAFE })).toBeFocused();
    await place('Starred').click();
    await expect(titles).toHaveText([CAFE]);
  });

  await test.step('search and filters', async () => {
    await place('All items').click();
    await page.keyboard.press('/');
    await expect(search).toBeFocused();
    for (const [words, found] of [
      ['cafe crep', [CAFE]],
      ['図書館', [LIBRARY]],
      ['cormorant timetable spring', [FERRY]],
      ['9.50', ['Lamp']],
      ['zeppelin', []],
    ]) {
      await search.fill(words);
      await expect(titles).toHaveText(found);
    }
    await expect(page.getByText('Nothing found')).toBeVisible();
    await search.fill('');
    await expect(page).toHaveURL(/#\/read$/);
    await button(page, 'Filter and sort').click();
    await page.getByLabel('From', { exact: true }).fill('2024-02-10');
    await page.getByLabel('To', { exact: true }).fill('2024-04-10');
    await expect(titles).toHaveText([LIBRARY, ARABIC, FARES]);
    await page.getByLabel('Sort', { exact: true }).selectOption('Oldest first');
    await expect(titles).toHaveText([FARES, ARABIC, LIBRARY]);
    await page.getByLabel('Show', { exact: true }).selectOption('Read');
    await expect(titles).toHaveText([LIBRARY]);
  });

  await test.step('the table sorts prices by amount, and a change is shown with the marks kept', async () => {
    await place('Shop').click();
    await expect(titles).toHaveText(titlesOf(SHOP));
    await button(page, 'Table').click();
    await button(page, 'Price').click();
    await expect(titles).toHaveText(['Lamp', 'Chair', 'Oak desk']);
    await button(page, 'Price').click();
    await expect(titles).toHaveText(['Oak desk', 'Chair', 'Lamp']);
    await button(page, 'List').click();
    await rowOf(page, 'Chair').getByRole('link').click();
    await button(pane, 'Less like this').click();
    site.routes['/shop'] = storyPage(SHOP).replace('$80', '$65');
    await button(page, 'Refresh now').click();
    await expect(pane.getByRole('region', { name: 'What changed' })).toContainText('Price: $80 → $65');
    await expect(button(pane, 'Less like this')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('For you follows thumbs and weights, and can be reset', async () => {
    await place('Town').click();
    await page.getByRole('link', { name: FERRY }).click();
    await button(pane, 'More like this').click();
    await expect(button(pane, 'More like this')).toHaveAttribute('aria-pressed', 'true');
    await place('For you').click();
    await expect(rowOf(page, FARES)).toContainText(/You read about (ferry|harbour)/);
    await expect(titles.first()).toHaveText(FARES);
    await page.getByRole('link', { name: 'See your interests' }).click();
    const feeds = page.getByRole('list', { name: 'Feeds' });
    await expect(feeds.getByRole('listitem')).toHaveText(['Town +8', 'Shop -2']);
    await page.getByText('Weights', { exact: true }).click();
    await page.getByLabel('More like this').fill('10');
    await expect(feeds).toContainText('Town +13');
    await button(page, 'Reset interests').click();
    await expect(feeds).toBeHidden();
    await button(page, 'Undo').click();
    await expect(feeds).toContainText('Town +13');
  });

  await test.step('the theme is set before the screen’s script runs', async () => {
    await page.getByLabel('Theme').selectOption('Dark');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    await page.addInitScript(() =>
      document.addEventListener('readystatechange', () => {
        globalThis.firstTheme ??= document.documentElement.dataset.theme;
      }),
    );
    await page.reload();
    expect(await page.evaluate('firstTheme')).toBe('dark');
  });
});

test('nothing of an item is said twice, and a summary of its own stays', async ({ user, site }) => {
  const OPENING = 'The slipway is closed until May, while its rails are replaced.';
  const row = (title, summary, body) => `<article><h2>${title}</h2><p>${summary}</p><div>${body}</div></article>`;
  site.routes['/'] = [
    row('Slipway closed', 'The slipway is  closed until May, wh… Read more', `<h3>Slipway closed</h3>${OPENING}`),
    row('Use the steps', 'A detour for rowers.', `<p>${OPENING}</p>`),
    row('The slipway is closed…', OPENING, ''),
    row('Crane for sale', 'Crane for sale: one owner', '<b>Crane for sale</b> by auction.'),
  ].join('');
  const fields = { title: 'h2', summary: 'h2 + p', content: 'div' };
  const page = await user.follow({ version: 1, name: 'Quay', url: site.url(), items: 'article', fields });
  await page.goto(user.browser.optionsUrl('/read'));
  await expect(page.locator('.item-text > p.two-lines')).toHaveText([
    /^The slipway is closed/,
    'A detour for rowers.',
    '…until May, while its rails are replaced.',
    'one owner',
  ]);
  for (const [hasHeading, ...parts] of [
    [true, OPENING],
    [true, 'A detour for rowers.', OPENING],
    [false, OPENING],
    [true, 'one owner', 'Crane for sale by auction.'],
  ]) {
    await page.keyboard.press('j');
    await expect(page.locator('.article-summary, .article-html')).toHaveText(parts);
    await expect(page.locator('.pane-text h1')).toHaveCSS('position', hasHeading ? 'static' : 'absolute');
  }
});
