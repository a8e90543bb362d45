// Things a user does on the options page, done by the same clicks.
import type { Page } from '@playwright/test';
import type { ExtensionBrowser } from './launch.ts';

export async function pair(browser: ExtensionBrowser, page: Page, pairingLine: string): Promise<void> {
  await page.goto(browser.optionsUrl('/settings'));
  await page.getByLabel('Pairing line').fill(pairingLine);
  await page.getByRole('button', { name: 'Pair', exact: true }).click();
  await page.getByText('The relay works').waitFor();
}

export async function chooseImport(page: Page, buffer: Buffer, name = 'rules.json'): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import rules' }).click();
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await choosing).setFiles({ name, mimeType: 'application/json', buffer });
  await page
    .getByRole('dialog')
    .getByText(/^Read as|Nothing was imported/)
    .waitFor();
}

export async function importRules(page: Page, rules: object[]): Promise<void> {
  await chooseImport(page, Buffer.from(JSON.stringify({ version: 1, rules })));
  const dialog = page.getByRole('dialog');
  await dialog
    .getByRole('button', { name: /^(Import|Close)/ })
    .last()
    .click();
  await dialog.waitFor({ state: 'hidden' });
}

export async function copyFeedUrl(page: Page, feedName: string): Promise<string> {
  const row = page.getByRole('listitem', { name: feedName }).first();
  await row.getByRole('button', { name: 'Copy feed URL' }).click();
  const [url, confirm] = [row.getByText(/^http.*\.xml$/), page.getByRole('button', { name: 'Publish and copy URL' })];
  await url.or(confirm).first().waitFor();
  if (await confirm.isVisible()) await confirm.click();
  // The dialog closes once the URL works. It shows the URL instead if the window, being behind another, may not copy.
  await page.getByRole('dialog').locator('form').waitFor({ state: 'hidden' });
  if (await page.getByRole('dialog').isVisible()) await page.keyboard.press('Escape');
  return url.innerText();
}
