import { chooseImport } from '../../scripts/screens.ts';
import { startRelay } from '../support/command.ts';
import { NOTICES, noticePage, noticeRule, status } from '../support/server.ts';
import { startGitHub } from '../support/services/github.ts';
import { expectAccessible } from './support/accessible.ts';
import { expect, panelOf, refresh, test } from './support/fixtures.ts';
import { closeWithEscape } from './support/picking.ts';
import { clipboardOf, refuseOnce } from './support/services.ts';

test('a 404, a page that is not HTML and one that nests too deep are each named, and the items stay', async ({
  user,
  site,
}) => {
  const options = await user.follow(noticeRule(site.url()));
  site.routes['/'] = status(404);
  const row = await refresh(options, 'Notices');
  await expect(row.getByRole('alert')).toContainText('not found on news.test');
  await expect(row.getByRole('button', { name: 'Edit the feed' })).toBeVisible();
  site.routes['/'] = '%PDF-1.7';
  await expect((await refresh(options, 'Notices')).getByRole('alert')).toContainText('a PDF file, not a page');
  site.routes['/'] = '<div>'.repeat(1_000_000);
  await expect((await refresh(options, 'Notices')).getByRole('alert')).toContainText('deeper than the limit');
  await expect(row).toContainText('3 of 3 unread');
});

test('a broken rule file says why, and changes nothing', async ({ user, site }) => {
  const rule = noticeRule(site.url());
  const options = await user.follow(rule);
  const before = await user.stored('feeds');
  await options.bringToFront();
  for (const [content, sentence] of [
    ['{ "version": 1,\n  "rules": [,] }', 'not valid JSON at line 2'],
    [JSON.stringify({ version: 2, rules: [] }), 'Update Gleaner'],
    [
      JSON.stringify({
        version: 1,
        rules: [
          { ...rule, name: 'Good' },
          { ...rule, feilds: {} },
        ],
      }),
      'Did you mean "fields"',
    ],
    [JSON.stringify({ ...rule, items: 'li[' }), 'li['],
  ]) {
    await chooseImport(options, Buffer.from(content));
    await expect(options.getByRole('dialog')).toContainText(sentence);
    await options.getByRole('button', { name: /^(Close|Cancel)/ }).click();
  }
  await chooseImport(
    options,
    Buffer.from(`\ufeff${JSON.stringify(rule, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le'),
  );
  await expect(options.getByRole('dialog')).toContainText('Already here');
  expect(await user.stored('feeds')).toEqual(before);
});

test('without permission the picker says so and saves nothing, until it is given', async ({ user, site }) => {
  const page = await user.open(site.url());
  const panel = await user.pick(page, { allow: false });
  await expect(panel.getByText('needs your permission to check news.test')).toBeVisible();
  await expect(panel.getByRole('button', { name: 'Save feed' })).toBeDisabled();
  await user.browser.agreeTo(site.url());
  await page.bringToFront();
  await panel.getByRole('button', { name: 'Allow' }).click();
  await expect(panel.getByText('it works with this tab closed')).toBeVisible();
});

test('a revoked permission is named, and one click mends it', async ({ user, site }) => {
  const options = await user.follow(noticeRule(site.url()));
  await options.evaluate(() => chrome.permissions.remove({ origins: ['http://news.test/*'] }));
  const row = await refresh(options, 'Notices');
  expect(site.hits('/')).toBe(1);
  await row.getByRole('button', { name: 'Allow news.test' }).click();
  await expect(row.getByRole('alert')).toBeHidden();
});

test('a refused permission and a bad token are named, and a relay that is down is waited for', async ({
  user,
  site,
  relay,
}) => {
  const options = await user.follow(noticeRule(site.url()));
  await options.getByRole('button', { name: 'Copy feed URL' }).click();
  const dialog = options.getByRole('dialog');
  const github = await startGitHub();
  await user.browser.agreeTo(github.input.api);
  await dialog.getByText('Advanced').first().click();
  await dialog.getByLabel('API address').fill(github.input.api);
  await dialog.getByLabel('Paste the token').fill('expired');
  await refuseOnce(options, 'permission');
  await options.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText(`your permission to reach ${new URL(github.input.api).host}`);
  expect(github.requests).toEqual([]);
  await expect(dialog.getByLabel('Paste the token')).toHaveValue('expired');
  await options.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('GitHub refused the token');
  await github.close();

  await dialog.getByRole('radio', { name: 'On this computer' }).check();
  async function publishWith(line) {
    await dialog.getByLabel('Paste the line').fill(line);
    await dialog.getByRole('button', { name: 'Publish and copy URL' }).click();
  }
  await publishWith('hello');
  await expect(dialog.getByRole('alert')).toContainText('not a pairing line');
  await publishWith(`${relay.line}0`);
  await expect(dialog.getByRole('alert')).toContainText('refused the token');
  await relay.stop();
  await publishWith(relay.line);
  await expect(dialog).toContainText('goes on as soon as it answers');
  await expectAccessible(options, 'waiting for the relay');
  const first = await startRelay(relay.data, '--port', relay.port);
  const url = await dialog.getByLabel('URL', { exact: true }).inputValue();
  expect(await clipboardOf(options)).toBe(url);
  expect(await (await fetch(url)).text()).toContain(NOTICES[0]);
  await dialog.getByRole('button', { name: 'Done' }).click();

  await first.stop();
  site.routes['/'] = noticePage(['While it was down', ...NOTICES]);
  const row = await refresh(options, 'Notices');
  await expect(row).toContainText('is not answering. Start it with “gleaner serve”');
  const again = await startRelay(relay.data, '--port', relay.port);
  await row.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(async () => (await fetch(url)).text()).toContain('While it was down');
  await expect(row).not.toContainText('not answering');
  await again.stop();
});

test('on a page that is closed to extensions the popup says so', async ({ user }) => {
  const popup = await user.popup(await user.open('chrome://version/'));
  await expect(popup.getByText('lets no extension work on this page')).toBeVisible();
});

test('the shortcut and the context menu are registered, and start the picker', async ({ user, site }) => {
  const options = await user.follow(noticeRule(site.url('/elsewhere')));
  expect(await options.evaluate(() => chrome.commands.getAll())).toContainEqual(
    expect.objectContaining({ name: 'make-feed', shortcut: 'Alt+Shift+G' }),
  );
  // This rejects unless the entry exists.
  await options.evaluate(() => chrome.contextMenus.update('make-feed', {}));
  const page = await user.open(site.url());
  // A headless browser has no menus or shortcuts to use, so their events are raised in the worker.
  for (const raise of [
    "chrome.commands.onCommand.dispatch('make-feed', tab)",
    "chrome.contextMenus.onClicked.dispatch({ menuItemId: 'make-feed' }, tab)",
  ]) {
    await user.context
      .serviceWorkers()[0]
      .evaluate(`chrome.tabs.query({ url: 'http://news.test/*' }).then(([tab]) => { ${raise} })`);
    await expect((await panelOf(page)).getByRole('button', { name: 'Save feed' })).toBeFocused();
    await closeWithEscape(page);
  }
});
