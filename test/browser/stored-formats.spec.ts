import { readFile } from 'node:fs/promises';
import { dumpDatabase, loadDatabase } from './support/database.ts';
import { downloaded, expect, feedRow, test, User } from './support/fixtures.ts';
import { goTo } from './support/services.ts';

/** Every sample holds the same: one paused feed with three items, of which one is read, starred and has its article. */
async function expectSampleToBeWhole(user, page) {
  await goTo(user, page, '/feeds');
  await expect(feedRow(page, 'Notices')).toContainText('Paused · 2 of 3 unread · Town');
  await expect(page.getByText('1 article rule')).toBeVisible();
  await goTo(user, page, '/feeds/notices');
  await expect(page.getByText('1 earlier version')).toBeVisible();
  await goTo(user, page, '/alerts');
  await expect(page.getByLabel('Notify me of new items')).toHaveValue('ferry');
  await goTo(user, page, '/read');
  await page.getByRole('link', { name: /^Starred/ }).click();
  await page.getByRole('searchbox').fill('engineers');
  // A search begins after a pause in typing, and replaces the list under the click.
  await expect(page).toHaveURL(/search=engineers/);
  await page.getByText('Bridge closed for repairs').first().click();
  await expect(page.locator('.article')).toContainText('Engineers expect the bridge');
}

async function openWith(user, database) {
  for (const open of user.context.pages().filter((page) => page.url().includes('options.html'))) await open.close();
  await user.stopWorker();
  await loadDatabase(user, database);
  // After an update the worker is the first to open the database, with no screen to migrate it.
  await user.inExtension(() => chrome.runtime.sendMessage({ type: 'wake' }).catch(() => {}));
  await expect
    .poll(() => user.inExtension(() => indexedDB.databases()))
    .toContainEqual({ name: 'gleaner', version: 20 });
  return user.options();
}

async function chooseBackup(user, page, buffer) {
  await goTo(user, page, '/settings');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Restore a backup' }).click();
  await (await choosing).setFiles({ name: 'backup.jsonl', mimeType: 'text/plain', buffer });
}

async function restore(user, page, buffer) {
  await user.browser.agreeTo('http://news.test');
  await chooseBackup(user, page, buffer);
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByText('The backup is restored')).toBeVisible();
}

test('the database of version 1 opens whole, and its backup restores whole and holds no secret', async ({
  user,
}, testInfo) => {
  const sample = await readFile('test/samples/database-1.json', 'utf8');
  const page = await openWith(user, sample);
  await expectSampleToBeWhole(user, page);

  await goTo(user, page, '/settings');
  const backup = await readFile((await downloaded(page, page.getByRole('button', { name: 'Back up' }))).path);
  const { remotes, publications, destinations, settings } = JSON.parse(sample).stores;
  const secrets = [
    remotes.rows[0].config.token,
    publications.rows[0].name,
    destinations.rows[0].destination.url,
    settings.rows.find(({ key }) => key === 'model').value.key,
  ];
  expect(secrets.filter((secret) => !secret || backup.includes(secret))).toEqual([]);

  const fresh = await new User(testInfo.outputPath('fresh')).install();
  await restore(fresh, await fresh.options(), backup);
  const [before, after] = [JSON.parse(await dumpDatabase(user)).stores, JSON.parse(await dumpDatabase(fresh)).stores];
  for (const table of ['items', 'articles', 'sites', 'interactions', 'tallies'])
    expect(after[table].rows, table).toEqual(before[table].rows);
  await fresh.context.close();
});

test('the database of version 2 opens whole', async ({ user }) => {
  await expectSampleToBeWhole(user, await openWith(user, await readFile('test/samples/database-2.json', 'utf8')));
});

test('a backup of version 1 restores, also as Windows would save it, and a damaged one changes nothing', async ({
  user,
}) => {
  const sample = await readFile('test/samples/backup-1.jsonl', 'utf8');
  const page = await user.options();
  for (const [text, sentence] of [
    [sample.slice(0, sample.lastIndexOf('{"rows"')), 'cut short'],
    [sample.replace(/^\["items".*\n/m, ''), 'lines before it are missing'],
    [sample.replace('"version":1', '"version":2'), 'newer Gleaner'],
    [sample.replace('"link":"http:', '"link":"javascript:'), 'is damaged'],
    ['{"version":1,"rules":[]}', 'not a Gleaner backup'],
  ]) {
    await chooseBackup(user, page, Buffer.from(text));
    await expect(page.getByRole('alert')).toContainText(sentence);
  }
  expect(await user.stored('feeds')).toEqual([]);
  await restore(user, page, Buffer.from(`\ufeff${sample.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expectSampleToBeWhole(user, page);
});
