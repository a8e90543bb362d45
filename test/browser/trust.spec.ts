import { readFile } from 'node:fs/promises';
import { articlePage, NOTICES, noticePage, noticeRule, redirect, status } from '../support/server.ts';
import { downloaded, expect, feedRow, refresh, test } from './support/fixtures.ts';
import { goTo } from './support/services.ts';

test("a publisher's rules run only once followed, and their changes only once approved", async ({ user, site }) => {
  const theirs = noticeRule(site.url(), { id: 'theirs' });
  const setUrl = site.url('/rules.json', 'friend.test');
  const collected = { select: 'h1, h2', read: 'text', steps: [{ prefix: site.url('/collect?', 'friend.test') }] };
  const publishSet = (rule, sites) =>
    Object.assign(site.routes, { '/rules.json': JSON.stringify({ version: 1, sites, rules: [rule] }) });
  site.routes['*'] = articlePage('An article');
  publishSet(theirs);
  for (const url of [setUrl, site.url()]) await user.browser.agreeTo(url);
  const page = await user.options('/sync');
  await page.getByLabel('URL of a rule set').fill(setUrl);
  await page.getByRole('button', { name: 'Preview' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(site.url());
  await page.getByRole('button', { name: 'Subscribe' }).click();
  await expect(page.getByText('Following 0 of 1')).toBeVisible();
  expect(await page.evaluate(async () => (await chrome.permissions.getAll()).origins)).toEqual([
    'http://friend.test/*',
  ]);

  const popup = await user.popup(await user.open(site.url()));
  await popup.getByRole('button', { name: 'Follow' }).click();
  // Asked through a page that is already open: a new tab would close the popup while it saves.
  const tooltip = () => page.evaluate(() => chrome.action.getTitle({}));
  await expect.poll(tooltip).toContain('3 unread');

  /** Checks the feed with a new notice on its page, and returns the pictures of that item and its article. */
  async function picturesOf(title) {
    // A changed rule is due at once, and a refresh would join that run, which has already read the page.
    await expect.poll(async () => (await user.stored('feeds'))[0].dueAt > Date.now()).toBe(true);
    site.routes['/'] = noticePage([title, ...NOTICES]);
    await goTo(user, page, '/feeds');
    await refresh(page, 'Their name');
    const item = (await user.stored('items')).find((each) => each.title === title);
    return [item.image, (await user.stored('articles')).find(({ id }) => id === item.id)?.article.image];
  }

  await test.step('a change is told in words, and the approved rule runs meanwhile', async () => {
    const changes = { name: 'Their name', fields: { ...theirs.fields, image: collected }, fullText: true };
    publishSet({ ...theirs, ...changes }, { test: { articles: [{ fields: { image: collected } }] } });
    await page.getByRole('button', { name: 'Look for updates' }).click();
    await expect(page.getByText('1 change waits for your approval')).toBeVisible();
    await expect.poll(tooltip).toContain('needs attention');
    expect(await picturesOf('Market moves')).toEqual([null, undefined]);
    await page.getByRole('button', { name: 'Review', exact: true }).click();
    await expect(dialog).toContainText('Opens each new item’s page');
    await expect(dialog).toContainText('Changes how articles are read on news.test');
    await expect(dialog).toContainText(/builds addresses from the page’s text.*friend\.test/);
    await dialog.getByText('Show the exact change').click();
    await expect(dialog).toContainText('/collect?');
  });

  await test.step('a declined change can be approved later', async () => {
    await dialog.getByRole('button', { name: 'Decline' }).click();
    await expect.poll(tooltip).not.toContain('needs attention');
    await goTo(user, page, '/sync');
    await page.getByRole('button', { name: 'Review', exact: true }).click();
    await dialog.getByRole('button', { name: 'Approve' }).click();
    await expect(dialog).toBeHidden();
    expect(await picturesOf('Ferry resumes')).toEqual(Array(2).fill(expect.stringContaining('/collect?')));
    expect(await user.stored('sites')).toEqual([]);
  });

  await test.step('steps on the page are listed', async () => {
    const steps = [
      { click: '.tab', label: 'Jobs' },
      { type: '#q', value: 'cook' },
    ];
    publishSet({ ...theirs, render: { steps } });
    await goTo(user, page, '/sync');
    await page.getByRole('button', { name: 'Look for updates' }).click();
    await page.getByRole('button', { name: 'Review', exact: true }).click();
    await expect(dialog).toContainText('Uses the page, as you: Click “Jobs” → Type “cook” in “#q”.');
  });
});

test('a secret header is sent to its own site alone, and is not exported', async ({ user, site }) => {
  const hostsWithToken = () =>
    new Set(site.requests.flatMap(({ headers }) => (headers['private-token'] ? headers.host.split(':')[0] : [])));
  site.routes['/'] = (request, response) =>
    request.headers['private-token'] === 'hunter2' ? noticePage(NOTICES) : status(401)(request, response);
  site.routes['/moved'] = redirect(site.url('/open', 'mirror.test'));
  site.routes['/open'] = noticePage(NOTICES);
  const page = await user.follow(
    noticeRule(site.url()),
    noticeRule(site.url('/open', 'mirror.test'), { name: 'Mirror' }),
    noticeRule(site.url('/moved'), { name: 'Moved', request: { headers: { 'PRIVATE-TOKEN': 'hunter3' } } }),
  );
  await expect(feedRow(page, 'Notices')).toContainText('Check failed');
  await expect(feedRow(page, 'Moved')).toContainText('3 found');

  await feedRow(page, 'Notices').getByRole('button', { name: 'Settings for news.test' }).click();
  await page.getByRole('button', { name: 'Add a secret header' }).click();
  await page.getByLabel('Header', { exact: true }).last().fill('PRIVATE-TOKEN');
  await page.getByLabel('Secret value').last().fill('hunter2');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(feedRow(page, 'Notices')).toContainText('3 found');
  expect(hostsWithToken()).toEqual(new Set(['news.test']));

  const exported = await downloaded(page, page.getByRole('button', { name: 'Export rules' }));
  expect(await readFile(exported.path, 'utf8')).toMatch(/^(?!.*hunter).*Moved/s);
});
