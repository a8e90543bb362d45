import { writeFile } from 'node:fs/promises';
import { gleaner } from '../support/command.ts';
import { NOTICES, noticePage, noticeRule, scriptedPage } from '../support/server.ts';
import { clickThrough, expect, feedRow, panelOf, test } from './support/fixtures.ts';
import { closeWithEscape, headline, save, titlesIn } from './support/picking.ts';

const JOBS = ['Harbour pilot wanted', 'Librarian for the winter', 'Cook at the school', 'Gardener for the orchard'];
const job = (
  title,
  index,
) => `<li class="job${index === 2 ? ' partner' : ''}"><h3><a href="/jobs/${index}">${title}</a></h3>
  <span class="place">Pier ${index}</span> ${index > 0 ? `<time datetime="2024-05-0${index}">${index} May 2024</time>` : ''}</li>`;
const JOB_BOARD = `<!doctype html><html lang="en"><title>Jobs</title><body style="max-width: 40em">
  <main><h1>Jobs</h1><ul class="jobs">${JOBS.map(job).join('')}</ul><a class="onward" href="/?more">Yet more</a></main>
  <aside><h2>Courses</h2><ol>${['Rowing for beginners', 'First aid in a day', 'Knots and ropes'].map((title, index) => `<li><a href="/courses/${index}">${title}</a></li>`).join('')}</ol></aside>
  <div id="hours"><p class="today">Open until 17:00</p></div>`;

test.beforeEach(({ site }) => {
  site.routes['/'] = JOB_BOARD;
});

test('it opens on the best list, and one key accepts it', async ({ user, site }) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await expect(titlesIn(panel)).toHaveText(JOBS);
  await expect(panel.getByRole('button', { name: 'Date 3 of 4' })).toBeVisible();
  await expect(panel.getByRole('button', { name: 'Save feed' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(panel.getByText('“Jobs” is saved')).toBeVisible();
  await expect.poll(user.badge).toBe('4');
});

test('real clicks give the same rule as the command', async ({ user, site }, testInfo) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await clickThrough(page, headline(page, JOBS[1]));
  const { id, name, ...rule } = await save(user, panel);
  await writeFile(testInfo.outputPath('page.html'), JOB_BOARD);
  const { stdout } = await gleaner(
    'suggest',
    testInfo.outputPath('page.html'),
    '--url',
    site.url(),
    '--click',
    'a[href="/jobs/1"]',
  );
  expect(rule).toEqual(JSON.parse(stdout));
});

test('further clicks add and reject, with undo and redo', async ({ user, site }) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await clickThrough(page, headline(page, JOBS[0]));
  await clickThrough(page, headline(page, JOBS[2]));
  await expect(titlesIn(panel)).toHaveText(JOBS.toSpliced(2, 1));
  await clickThrough(page, headline(page, 'Knots and ropes'));
  await expect(titlesIn(panel)).toHaveCount(6);
  await page.keyboard.press('ControlOrMeta+Z');
  await panel.getByRole('button', { name: 'Undo' }).click();
  await expect(titlesIn(panel)).toHaveText(JOBS);
  await panel.getByRole('button', { name: 'Redo' }).click();
  await expect(titlesIn(panel)).toHaveCount(3);
  await panel.getByRole('button', { name: 'Start over' }).click();
  await expect(panel.getByRole('button', { name: 'Save feed' })).toBeDisabled();
});

test('fields are added, removed and typed, and outlast a further click', async ({ user, site }) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await panel.getByRole('button', { name: 'Add a field' }).click();
  await panel.getByLabel('Your own field').fill('Place');
  await panel.getByRole('button', { name: 'Pick it' }).click();
  await clickThrough(page, page.getByText('Open until'));
  await expect(panel.getByText('outside the items')).toBeVisible();
  await clickThrough(page, page.getByText('Pier 1'));
  await expect(panel.getByRole('button', { name: 'Place 4 of 4' })).toBeVisible();
  await panel.getByRole('button', { name: 'Remove Date' }).click();
  await panel.getByRole('button', { name: 'Add a field' }).click();
  await panel.getByRole('button', { name: 'Next page', exact: true }).click();
  await clickThrough(page, page.getByText('Yet more'));
  await clickThrough(page, headline(page, JOBS[2]));
  await expect(panel.getByRole('button', { name: 'Place 3 of 3' })).toBeVisible();

  await panel.getByText('Advanced').click();
  const items = panel.getByRole('textbox', { name: 'Items' });
  await items.fill('li[');
  await items.press('Enter');
  await expect(panel.getByRole('alert')).toContainText('li[');
  await items.fill('li.partner');
  await items.press('Enter');
  await expect(titlesIn(panel)).toHaveText([JOBS[2]]);
  const rule = await save(user, panel);
  expect([Object.keys(rule.fields).sort(), rule.items, Boolean(rule.next)]).toEqual([
    ['Place', 'content', 'link', 'title'],
    'li.partner',
    true,
  ]);
});

test('a region is watched, widened, and reported with its old and new text', async ({ user, site }) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await panel.getByRole('button', { name: 'Watch a region' }).click();
  await clickThrough(page, page.getByText('Open until'));
  await panel.getByRole('button', { name: 'Wider' }).click();
  await expect(panel.getByText('Tested')).toBeVisible();
  await save(user, panel);
  await expect.poll(user.badge).toBe('1');
  site.routes['/'] = JOB_BOARD.replace('17:00', '19:00');
  const popup = await user.popup(page);
  await popup.getByRole('button', { name: 'Refresh now' }).click();
  await expect(popup.getByText(/17:00.*→.*19:00/)).toBeVisible();
});

test('everything works from the keyboard, and Escape leaves no trace', async ({ user, site }) => {
  const page = await user.open(site.url());
  const untouched = await page.content();
  await headline(page, JOBS[0]).focus();
  const panel = await user.pick(page);
  const pressUntil = (key, holds) =>
    expect
      .poll(
        () =>
          page.keyboard
            .press(key)
            .then(() => page.waitForTimeout(100))
            .then(holds),
        { intervals: [0] },
      )
      .toBe(true);
  await expect(panel.getByRole('button', { name: 'Save feed' })).toBeFocused();
  await pressUntil('Shift+Tab', () => panel.locator('.surface:focus').isVisible());
  await pressUntil(
    'ArrowDown',
    async () => (await panel.locator('p.visually-hidden').innerText()) === 'First aid in a day',
  );
  await page.keyboard.press('Enter');
  await expect(titlesIn(panel)).toHaveText(['Rowing for beginners', 'First aid in a day', 'Knots and ropes']);
  await closeWithEscape(page);
  await expect.poll(() => page.content()).toBe(untouched);
  await expect(headline(page, JOBS[0])).toBeFocused();
});

test('"Use the page" hands the page back, and the panel can be moved', async ({ user, site }) => {
  site.routes['/'] =
    `${JOB_BOARD}<button style="position: fixed; inset: 0; width: 100%" onclick="this.remove()">Accept cookies</button>`;
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await panel.getByRole('button', { name: 'Use the page' }).click();
  await page.getByRole('button', { name: 'Accept cookies' }).click();
  await panel.getByRole('button', { name: 'Move to the other side' }).click();
  await expect.poll(async () => (await panel.locator('.panel').boundingBox()).x).toBeLessThan(20);
  await panel.getByRole('heading', { level: 1 }).hover();
  await page.mouse.down();
  await page.mouse.move(900, 200, { steps: 12 });
  await page.mouse.up();
  await expect.poll(async () => (await panel.locator('.panel').boundingBox()).x).toBeGreaterThan(600);
  await panel.getByRole('button', { name: 'Go on picking' }).click();
  await clickThrough(page, headline(page, 'Knots and ropes'));
  await expect(titlesIn(panel)).toHaveCount(3);
});

test('selectors hold without the classes that scripts add', async ({ user, site }) => {
  const bare = noticePage(NOTICES).replaceAll(' class="notice"', '');
  site.routes['/'] =
    `${bare}<script>for (const one of document.querySelectorAll('article')) one.className = 'hydrated-item'</script>`;
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await clickThrough(page, headline(page, NOTICES[0]));
  await expect(panel.getByText('it works with this tab closed')).toBeVisible();
  expect((await save(user, panel)).render).toBeUndefined();
  await expect.poll(user.badge).toBe('3');
});

test('a list that scripts build is said to be one, and its feed works', async ({ user, site }) => {
  site.routes['/'] = scriptedPage(NOTICES);
  const page = await user.open(site.url());
  await headline(page, NOTICES[0]).waitFor();
  const panel = await user.pick(page);
  await expect(panel.getByText('Tested: the items need the page’s scripts')).toBeVisible();
  expect((await save(user, panel)).render).toBe(true);
  await expect.poll(user.badge).toBe('3');
});

test('a rule that covers the page is named, reopened and changed in place', async ({ user, site }) => {
  const exclude = [{ contains: 'volunteer' }];
  const options = await user.follow(
    noticeRule(site.url(), { items: 'li.job', fields: { title: 'h3', link: 'a' }, exclude }),
  );
  const page = await user.open(site.url());
  let panel = await user.pick(page);
  await expect(panel.getByText('You already follow this page as “Notices”')).toBeVisible();
  await panel.getByRole('button', { name: 'Change it' }).click();
  await clickThrough(page, headline(page, JOBS[2]));
  await expect(titlesIn(panel)).toHaveCount(3);
  expect(await save(user, panel)).toMatchObject({ name: 'Notices', exclude });
  expect(await user.stored('feeds')).toHaveLength(1);

  await feedRow(options, 'Notices').getByRole('button', { name: 'Edit' }).click();
  const opening = user.context.waitForEvent('page');
  await options.getByRole('button', { name: 'Change by clicking' }).click();
  panel = await panelOf(await opening);
  await expect(panel.getByRole('heading', { name: 'Change the feed' })).toBeVisible();
  await expect(titlesIn(panel)).toHaveCount(3);
});

test('filter words and full text go from the picker to the editor and back', async ({ user, site }) => {
  const other = (name, items) => noticeRule(site.url(), { name, items, fields: { title: 'a', link: 'a' } });
  const options = await user.follow(other('Courses', 'aside li'), other('Lessons', 'ol li'));
  const page = await user.open(site.url());
  let panel = await user.pick(page);
  const only = () => panel.getByLabel('Only items that mention');
  const without = () => panel.getByLabel('Not those that mention');
  await expect(panel.getByText('You already follow this page')).toHaveText(/in 2 feeds/);
  await panel.getByRole('button', { name: 'Filter' }).click();
  await page.keyboard.type('plumber');
  await expect(panel.getByText('Nothing on the page passes')).toBeVisible();
  await only().fill('PILOT, pier 2, orchard');
  await clickThrough(page, headline(page, JOBS[1]));
  await expect(titlesIn(panel)).toHaveText(JOBS.toSpliced(1, 1));
  await expect(panel.locator('.outline-left-out')).toHaveAttribute('d', /^M[^M]+$/);
  await expect(titlesIn(panel).first()).toBeInViewport({ ratio: 1 });
  await panel.getByRole('switch', { name: 'Full text' }).click();
  await without().fill('gardener');
  await save(user, panel);
  await expect
    .poll(async () =>
      (await user.stored('items'))
        .map(({ title }) => title)
        .filter((title) => JOBS.includes(title))
        .sort(),
    )
    .toEqual([JOBS[2], JOBS[0]]);

  await feedRow(options, 'Jobs').getByRole('button', { name: 'Edit' }).click();
  await expect(options.getByLabel('full text')).toBeChecked();
  const words = options.getByRole('group', { name: 'Keep only items' }).getByLabel('Value');
  await expect(words).toHaveValue('PILOT, pier 2, orchard');
  await words.fill('"Smith, John", winter');
  await options.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(async () => JSON.stringify(await user.stored('feeds'))).toContain('["Smith, John","winter"]');

  await page.reload();
  panel = await user.pick(page);
  await expect(panel.getByRole('button', { name: 'Change it' })).toBeInViewport({ ratio: 1 });
  await panel.getByLabel('Feed to change').selectOption('Jobs');
  await panel.getByRole('button', { name: 'Change it' }).click();
  await expect(only()).toHaveValue('"Smith, John", winter');
  await expect(without()).toHaveValue('gardener');
  await expect(panel.getByRole('switch', { name: 'Full text' })).toBeChecked();
  await expect(titlesIn(panel)).toHaveText([JOBS[1]]);
});

test('the panel keeps clear of the headlines until the user places it', async ({ user, site }) => {
  const titles = ['BBC تفتتح مكتبها الجديد', 'تأجيل مباراة النهائي', 'ارتفاع أسعار القمح', 'افتتاح المكتبة العامة'];
  const story = (title, index) =>
    `<article><h2><a href="/news/${'a-long-way-down/'.repeat(6)}${index}">${title}</a></h2></article>`;
  site.routes['/'] = `<!doctype html><html lang="ar" dir="rtl"><title>News</title><main>${titles.map(story).join('')}`;
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  const frame = panel.locator('.panel');
  const left = async () => (await frame.boundingBox()).x;
  expect(await left()).toBeLessThan(20);
  await expect(titlesIn(panel).first()).toHaveCSS('direction', 'rtl');
  const link = panel.locator('.address bdi').first();
  const [text, row] = [await link.boundingBox(), await frame.boundingBox()];
  expect(text.x).toBeLessThan(row.x);
  expect(text.x + text.width).toBeLessThan(row.x + row.width);

  const turn = (dir) => page.evaluate((to) => Object.assign(document, { dir: to }) && null, dir);
  const outlines = () => panel.locator('.outline-field').getAttribute('d');
  async function turnAndSettle(dir) {
    const before = await outlines();
    await turn(dir);
    await expect.poll(outlines).not.toBe(before);
    // Longer than the panel waits for a page to be still.
    await page.waitForTimeout(500);
  }
  await panel.getByRole('heading', { level: 2 }).hover();
  await turnAndSettle('ltr');
  expect(await left()).toBeLessThan(20);
  await page.mouse.move(640, 500, { steps: 2 });
  await expect.poll(left).toBeGreaterThan(600);

  await page.mouse.move(1, 1);
  await page.setViewportSize({ width: 420, height: 800 });
  await expect.poll(async () => (await frame.boundingBox()).y).toBeGreaterThan(300);
  await expect(titlesIn(panel).first()).toBeInViewport({ ratio: 1 });
  await expect(panel.getByRole('button', { name: 'Save feed' })).toBeInViewport({ ratio: 1 });

  await panel.getByRole('button', { name: 'Move to the other side' }).click();
  await page.mouse.move(1, 600);
  await turnAndSettle('rtl');
  expect((await frame.boundingBox()).y).toBeLessThan(20);
});
