import { dumpDatabase } from './support/database.ts';
import { expect, feedRow, test } from './support/fixtures.ts';
import { button, rowOf, serveStories, storyPage } from './support/reading.ts';

const DAY = 86_400_000;
/** Newest first, a day apart. */
const numbered = (last, length) =>
  Array.from({ length }, (_, index) => ({
    title: `Notice ${last - index}`,
    date: new Date(Date.UTC(2020, 0, 1) + (last - index) * DAY).toISOString(),
  }));

/** The entries that each row of the search index has for a term. */
async function indexRows(user, term) {
  const rows = JSON.parse(await dumpDatabase(user)).stores.postings.rows.map(({ orders }) => new Map(orders.$map));
  return rows.filter((orders) => orders.has(term)).map((orders) => orders.get(term).trim().split(' '));
}

test('a word that is common on one day fills several rows of the index, and leaves them all', async ({
  user,
  site,
}) => {
  const onOneDay = (word) => numbered(120, 120).map(({ title }) => ({ title: `${title} ${word}`, date: '2024-05-20' }));
  const page = await user.follow(...['Town', 'Port'].map((name) => serveStories(site, name, onOneDay(name))));
  expect((await indexRows(user, 'notice')).map(({ length }) => length)).toEqual([106, 106, 28]);
  await button(feedRow(page, 'Town'), 'Delete').click();
  await expect(feedRow(page, 'Town')).toBeHidden();
  expect((await indexRows(user, 'notice')).flat()).toHaveLength(120);
  await button(page, 'Undo').click();
  await expect(feedRow(page, 'Town')).toBeVisible();

  for (const name of ['Town', 'Port']) {
    await page.goto(user.browser.optionsUrl(`/read?search=notice 120 ${name}`));
    await expect(page.locator('.item-title')).toHaveText([`Notice 120 ${name}`]);
  }
  await page.goto(user.browser.optionsUrl('/feeds'));
  for (const name of ['Town', 'Port']) await button(feedRow(page, name), 'Delete').click();
  await expect.poll(() => user.stored('postings')).toEqual([]);
});

test('a long feed scrolls, takes news quietly and is pruned for good', async ({ user, site }) => {
  const page = await user.follow(serveStories(site, 'Town', numbered(250, 250)));
  const titles = page.locator('.item-title');
  const unread = page.getByRole('link', { name: /^Unread/ });
  const storedTitles = async () => (await user.stored('items')).map(({ title }) => title).sort();
  async function scrollTo(title) {
    await expect(async () => {
      await page.locator('.reader-scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
      await expect(titles.last()).toHaveText(title, { timeout: 100 });
    }).toPass({ intervals: [0], timeout: 30_000 });
  }

  await test.step('scrolling reaches the end with few rows drawn, in a search too', async () => {
    for (const route of ['/read?search=notice&layout=cards', '/read']) {
      await page.goto(user.browser.optionsUrl(route));
      await expect(titles.first()).toHaveText('Notice 250');
      await scrollTo('Notice 1');
      // Up to ten rows in sight and five on either side, of four cards each.
      expect(await titles.count()).toBeLessThanOrEqual(80);
    }
  });

  await test.step('news moves nothing, and is not marked read unseen', async () => {
    const row = rowOf(page, /Notice 2(?!\d)/);
    await row.hover();
    await button(row, 'Star').click();
    const before = await row.boundingBox();
    site.routes['/town'] = storyPage(numbered(251, 3));
    await button(page, 'Refresh now').click();
    await expect(button(page, 'Show new items')).toBeVisible();
    expect(await row.boundingBox()).toEqual(before);
    await button(page, 'Mark all as read').click();
    await expect(unread).toHaveText('Unread1');
    await button(page, 'Undo').click();
    await expect(unread).toHaveText('Unread11');
    await button(page, 'Mark all as read').click();
    await expect(unread).toHaveText('Unread1');
    await button(rowOf(page, /Notice 3(?!\d)/), 'Mark as unread').click();
    await button(page, 'Show new items').click();
    await expect(titles.first()).toHaveText('Notice 251');
  });

  await test.step('a common word is found among a few items, however far apart', async () => {
    await page.goto(user.browser.optionsUrl('/read?search=notice&state=unread'));
    await expect(titles).toHaveText(['Notice 251', 'Notice 3']);
    await page.goto(user.browser.optionsUrl('/read?search=notice&state=read&feed=town&sort=oldest'));
    await expect(titles.nth(2)).toHaveText('Notice 4');
    await scrollTo('Notice 250');
  });

  const apply = async (label, value) => {
    await page.getByLabel(label).fill(value);
    await button(page, 'Apply limits').click();
  };

  await test.step('the count spares starred and unread items', async () => {
    await page.getByRole('link', { name: 'Settings' }).click();
    await apply('Items per feed', '5');
    await expect.poll(storedTitles).toEqual([2, 247, 248, 249, 250, 251, 3].map((number) => `Notice ${number}`));
  });

  await test.step('age counts from arrival, and spares as many as the page shows', async () => {
    await user.inExtension(async (age) => {
      const opening = indexedDB.open('gleaner');
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const transaction = opening.result.transaction('items', 'readwrite');
      const items = transaction.objectStore('items');
      items.getAll().onsuccess = ({ target }) => {
        for (const item of target.result)
          if (item.title !== 'Notice 247') items.put({ ...item, firstSeenAt: item.firstSeenAt - age });
      };
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    }, 40 * DAY);
    await page.getByLabel('Remove unread items too').check();
    await apply('Days to keep', '30');
    await expect.poll(storedTitles).toEqual([2, 247, 249, 250, 251].map((number) => `Notice ${number}`));
  });

  await test.step('a pruned item does not return, and leaves the index', async () => {
    site.routes['/town'] = storyPage(numbered(252, 252));
    await page.getByRole('link', { name: 'Feeds', exact: true }).click();
    await feedRow(page, 'Town').getByRole('button', { name: 'Refresh' }).click();
    await expect(feedRow(page, 'Town')).toContainText('2 of 6 unread');
    expect((await indexRows(user, 'notice')).flat()).toHaveLength(6);
  });
});
