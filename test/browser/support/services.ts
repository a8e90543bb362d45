import { expect } from './fixtures.ts';

/** Fills in one of the dialogs that set up a service, and saves it. */
export async function setUpService(user, page, { opener, kind, address, fields }) {
  await user.browser.agreeTo(address);
  await page.getByRole('button', { name: opener }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Kind').selectOption(kind);
  for (const advanced of await dialog.getByText('Advanced').all()) await advanced.click();
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(value);
  await dialog.getByRole('button', { name: 'Check and save' }).click();
  return dialog;
}

/** What a paste gives. It takes the focus. */
export async function clipboardOf(page) {
  const field = await page.evaluateHandle(() =>
    (document.querySelector('dialog[open]') ?? document.body).appendChild(document.createElement('textarea')),
  );
  await field.press('ControlOrMeta+V');
  return field.evaluate((element) => element.parentNode.removeChild(element).value);
}

/** Refuses the next call, as the browser would. A test can neither answer its prompts nor lock its clipboard. */
export const refuseOnce = (page, what) =>
  page.evaluate((what) => {
    const [owner, method, refuse] = {
      permission: [chrome.permissions, 'request', () => Promise.resolve(false)],
      clipboard: [navigator.clipboard, 'write', () => Promise.reject(new DOMException('Denied', 'NotAllowedError'))],
    }[what];
    const real = owner[method];
    owner[method] = () => {
      owner[method] = real;
      return refuse();
    };
  }, what);

export const goTo = (user, page, route) => page.goto(user.browser.optionsUrl(route));

export const expectText = (url) => expect.poll(async () => (await fetch(url)).text());
export const expectStatus = (url) => expect.poll(async () => (await fetch(url)).status);

export async function chooseForFeed(page, name, ...labels) {
  await page.getByRole('listitem', { name, exact: true }).getByRole('button', { name: 'Alerts and model' }).click();
  for (const label of labels) await page.getByRole('dialog').getByLabel(label).check();
  return async () => {
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  };
}

/** Edits a rule as JSON in the editor. */
export async function editRule(user, page, id, change) {
  await goTo(user, page, `/feeds/${id}`);
  await page.getByRole('button', { name: 'JSON' }).click();
  const json = page.getByLabel('The rule as JSON');
  await json.fill(JSON.stringify({ ...JSON.parse(await json.inputValue()), ...change }));
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('heading', { name: 'Feeds' }).waitFor();
}
