import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { pair } from '../../scripts/screens.ts';
import { startRelay } from '../support/command.ts';
import { feedparser } from '../support/readers.ts';
import { articlePage, LOGIN_PAGE, NOTICES, noticePage, noticeRule } from '../support/server.ts';
import { startGitHub } from '../support/services/github.ts';
import { expectAccessible } from './support/accessible.ts';
import { downloaded, expect, feedRow, refresh, test } from './support/fixtures.ts';
import { clipboardOf, expectStatus, expectText, goTo, setUpService } from './support/services.ts';

async function publish(page, what, format) {
  await page.getByRole('button', { name: 'Publish or download' }).click();
  await page.getByLabel('What').selectOption(what);
  await page.getByLabel('Format').selectOption(format);
  await page.getByRole('button', { name: 'Publish and copy URL' }).click();
  const row = feedRow(page, what.replace('Category: ', ''));
  await expect(row).toContainText('Up to date');
  return { row, url: await row.locator('code').innerText() };
}

test('a category is published with consent, replaced and withdrawn', async ({ user, site, relay }) => {
  site.routes['/members'] = (request) => (request.headers.cookie ? noticePage(['For members only']) : LOGIN_PAGE);
  site.routes['*'] = articlePage('Story', { inside: '<img src="/x" onerror="document.title = \'ran\'">' });
  await user.context.addCookies([{ name: 'session', value: '1', url: site.url() }]);
  const page = await user.follow(noticeRule(site.url(), { category: 'Town', fullText: true }));
  await pair(user.browser, page, relay.line);
  await goTo(user, page, '/publishing');
  const { row, url } = await publish(page, 'Category: Town', 'Atom');
  expect(await feedparser(url)).toMatchObject({ complaint: null, version: 'atom10', titles: NOTICES });
  await expectText(url).toContain('Engineers expect the bridge');

  await test.step('a rule that joins the category is not published until the user agrees', async () => {
    await goTo(user, page, '/feeds');
    await user.import(page, [noticeRule(site.url('/members'), { name: 'Members', category: 'Town' })]);
    await expect(feedRow(page, 'Members')).toContainText('1 found');
    site.routes['/'] = noticePage(['Newcomer', ...NOTICES]);
    await refresh(page, 'Notices');
    await expectText(url).toContain('Newcomer');
    await expectText(url).not.toContain('For members only');

    await feedRow(page, 'Members').getByRole('button', { name: 'Copy feed URL' }).click();
    await expect(page.getByRole('dialog')).toContainText('Only programs on this computer');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Without your login');
    await page.getByLabel('What').selectOption('Notices');
    await expect(page.getByRole('dialog')).toContainText('same items to visitors');
    await page.getByLabel('Format').selectOption('CSV');
    const csv = await downloaded(page, page.getByRole('button', { name: 'Download', exact: true }));
    expect([csv.name, await readFile(csv.path, 'utf8')]).toEqual(['Notices.csv', expect.stringContaining('Newcomer')]);

    await goTo(user, page, '/publishing');
    await row.getByRole('button', { name: 'Publish these too' }).click();
    await expectText(url).toContain('For members only');
  });

  await test.step('a template is used, and a browser runs no script from it', async () => {
    await page.getByText('Advanced: my template').click();
    await page.getByLabel('Template').fill('{{#items}');
    await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
    await page
      .getByLabel('Template')
      .fill("<title>still</title><script>document.title = 'ran'</script>{{#items}}<p>{{title}}</p>{{/items}}");
    await page.getByRole('button', { name: 'Save' }).click();
    const opened = await user.open((await publish(page, 'Everything', 'My template')).url);
    await expect(opened.getByText('Newcomer')).toBeVisible();
    expect(await opened.title()).toBe('still');
    await opened.close();
  });

  await test.step('OPML, a new URL, and withdrawing', async () => {
    expect(
      await readFile((await downloaded(page, page.getByRole('button', { name: 'Download OPML' }))).path, 'utf8'),
    ).toContain(`xmlUrl="${url}"`);
    const before = await clipboardOf(page);
    await relay.stop();
    await row.getByRole('button', { name: 'Replace the URL' }).click();
    await expect(page.getByRole('dialog')).toContainText('is not answering');
    await expectAccessible(page, 'waiting to replace a URL');
    expect(await clipboardOf(page)).toBe(before);
    const again = await startRelay(relay.data, '--port', relay.port);
    await page.getByText('The new URL is copied').waitFor();
    const replacement = await clipboardOf(page);
    expect([(await fetch(url)).status, (await fetch(replacement)).status]).toEqual([404, 200]);
    await expect(row.locator('code')).toHaveText(replacement);

    // A file that the place has lost is put back before its URL is copied.
    await fetch(replacement, { method: 'DELETE', headers: { authorization: `Bearer ${relay.token}` } });
    await row.getByRole('button', { name: 'Copy feed URL' }).click();
    await page.getByText('Copied. Paste').waitFor();
    expect((await fetch(replacement)).status).toBe(200);

    await row.getByRole('button', { name: 'Withdraw the URL' }).click();
    await expectStatus(replacement).toBe(404);
    await again.stop();
  });
});

test('a gist is set up from a token, and an unchanged feed is not uploaded again', async ({ user, site }) => {
  const github = await startGitHub();
  const { api, token } = github.input;
  const page = await user.follow(noticeRule(site.url()));
  await goTo(user, page, '/settings');
  const dialog = await setUpService(user, page, {
    opener: 'Add a place',
    kind: 'gist',
    address: api,
    fields: { Token: 'wrong', 'API address': api },
  });
  await expect(dialog.getByRole('alert')).toContainText('token');
  await dialog.getByLabel('Token').fill(token);
  await dialog.getByRole('button', { name: 'Check and save' }).click();
  await expect(feedRow(page, 'GitHub gists of octo')).toContainText('earlier versions');

  await goTo(user, page, '/publishing');
  const { url } = await publish(page, 'Notices', 'JSON Feed');
  expect((await (await fetch(url)).json()).items.map(({ title }) => title)).toEqual(NOTICES);
  const requests = github.requests.length;
  await goTo(user, page, '/feeds/');
  await feedRow(page, 'Notices').getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Check', { exact: true }).selectOption('Every day');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(feedRow(page, 'Notices')).toContainText('Every day');
  await user.untilIdle();
  expect(github.requests).toHaveLength(requests);

  await test.step('the feeds of one pass go in one request, even if one is slow', async () => {
    Object.assign(site.routes, { '/slow': noticePage(NOTICES) });
    await user.import(page, [noticeRule(site.url('/slow', 'slow.test'), { name: 'Slow' })]);
    await expect(feedRow(page, 'Slow')).toContainText('Checked');
    await goTo(user, page, '/publishing');
    const slow = await publish(page, 'Slow', 'JSON Feed');
    await user.untilIdle();
    const updates = github.updates().length;
    const changed = noticePage(['Market moves']);
    Object.assign(site.routes, { '/': changed, '/slow': () => sleep(1500, changed) });
    await goTo(user, page, '/feeds');
    await page.getByLabel('Select all').check();
    await page.getByRole('button', { name: 'Check the selected now' }).click();
    for (const each of [url, slow.url]) await expectText(each).toContain('Market moves');
    expect(github.updates()).toHaveLength(updates + 1);
  });
  await github.close();
});
