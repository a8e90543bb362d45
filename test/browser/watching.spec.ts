import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { eventsInTexts } from '../support/readers.ts';
import { clickThrough, downloaded, expect, feedRow, refresh, test } from './support/fixtures.ts';
import { save } from './support/picking.ts';

const html = (title, body) =>
  `<!doctype html><html lang="en"><title>${title}</title><body style="font-family: sans-serif; max-width: 40em">${body}`;

async function openNewest(user, query = '') {
  const reader = await user.options(`/read${query}`);
  await reader.locator('.item-title').first().click();
  return reader;
}

test('a text is watched without its noise, and its versions are compared', async ({ user, site }) => {
  const shown = { term: 'four', host: 'Ann', weather: 'Sunny' };
  const clause = (number) =>
    `<p>Clause ${number}. We store letters for ${number === 7 ? shown.term : 'four'} years.</p>`;
  site.routes['/'] = () =>
    html(
      'Terms',
      `<main style="padding: 24px"><p>${shown.weather}</p><p>Your host is ${shown.host}</p><p>Request r${site.requests.length} served</p>
      ${Array.from({ length: 14 }, (_, index) => clause(index + 1)).join('')}</main>`,
    );
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await panel.getByRole('button', { name: 'Watch a region' }).click();
  await clickThrough(page, page.getByRole('main'));
  await panel.getByRole('button', { name: 'Leave a part out' }).click();
  await clickThrough(page, page.getByText('Sunny'));
  await expect(panel.getByText(/differs at every visit.*r\d/)).toBeVisible();
  await panel.getByRole('button', { name: 'Only tell me when' }).click();
  await panel.getByRole('combobox', { name: 'Condition' }).selectOption('the removed text contains');
  await panel.getByLabel('Value').fill('four years');
  expect((await save(user, panel)).changes.when).toEqual([{ removed: 'four years' }]);

  const options = await user.options();
  await expect(feedRow(options, 'Terms')).toContainText('Checked');
  async function change(part) {
    Object.assign(shown, part);
    await refresh(options, 'Terms');
    return (await user.stored('items')).filter(({ update }) => update).length;
  }
  expect([await change({ host: 'Bo' }), await change({ term: 'nine' })]).toEqual([0, 1]);
  await feedRow(options, 'Terms').getByRole('button', { name: 'Edit' }).click();
  await options
    .getByRole('group', { name: 'Which changes count' })
    .getByRole('button', { name: /^Remove/ })
    .click();
  await options.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(async () => (await user.stored('feeds'))[0].rule.changes.when).toBeUndefined();
  await user.untilIdle();
  await options.goto(user.browser.optionsUrl('/feeds'));
  expect([await change({ weather: 'Rain' }), await change({ host: 'Cy' })]).toEqual([1, 2]);

  const reader = await openNewest(user);
  const changed = reader.getByRole('region', { name: 'What changed' });
  await expect(changed.locator('ins')).toHaveText(['Cy']);
  await changed.getByRole('button', { name: 'Ignore changes like this' }).click();
  await reader.getByText('are ignored from now on').waitFor();
  await changed.getByRole('radio', { name: 'From: Earliest version' }).check();
  await expect(changed.locator('del, ins')).toHaveText(['four', 'nine']);
  await expect(changed).not.toContainText('Clause 14');
  await changed.getByRole('button', { name: 'Show the unchanged text' }).last().click();
  await expect(changed).toContainText('Clause 14');
  expect((await new AxeBuilder({ page: reader }).include('.history').analyze()).violations).toEqual([]);
  await user.untilIdle();
  await options.bringToFront();
  expect(await change({ host: 'Di' })).toBe(2);
});

const OTHERS = ['Tin lantern with a handle', 'Paper shade in three colours', 'Glass globe for the porch'];
const cards = `<ul>${OTHERS.map((name, index) => `<li><a href="/p/${index}">${name}</a> <b>£${index + 5}.50</b></li>`).join('')}</ul>`;

test("a product's price and stock are proposed, told of on conditions, and drawn", async ({ user, site }) => {
  function sell(price, button = 'Sold out') {
    site.routes['/'] = html(
      'Brass lamp',
      `<div><h1>Brass lamp</h1><p>${price}</p></div><button>${button}</button><h2>You may also like</h2>${cards}`,
    );
  }
  sell('£80');
  const page = await user.open(site.url());
  const panel = await user.pick(page);
  await panel.getByRole('button', { name: 'A list instead' }).click();
  await panel.getByLabel('Also tell me when a price drops').waitFor();
  await panel.getByRole('button', { name: 'Undo' }).click();
  await expect(panel.getByRole('list', { name: 'Preview' })).toContainText('£80.00');
  await panel.getByLabel('Tell me when it is below').fill('60');
  await panel.getByLabel('Tell me when it is back in stock').check();
  await save(user, panel);

  const options = await user.options();
  await expect(feedRow(options, 'Brass lamp')).toContainText('£80.00 · out of stock');
  for (const state of [['£72'], ['<s>£72</s> £55'], ['£65', 'Add to basket']]) {
    sell(...state);
    await refresh(options, 'Brass lamp');
  }
  await expect(feedRow(options, 'Brass lamp')).toContainText('£65.00 · in stock');
  const reader = await openNewest(user);
  await expect(reader.locator('.item ins')).toHaveText(['£65.00', 'in stock', '£55.00']);
  await expect(reader.getByRole('img', { name: /Now £65.00. The lowest was £55.00/ })).toBeVisible();

  site.routes['/lights'] = html('Lights', `<h1>Lights</h1>${cards}`);
  const list = await user.pick(await user.open(site.url('/lights')));
  await list.getByLabel('Also tell me when a price drops').check();
  await save(user, list);
  expect((await user.stored('feeds')).find(({ rule }) => rule.name === 'Lights').rule).toMatchObject({
    watch: ['price'],
    changes: { when: [{ field: 'price', falls: true }] },
  });
});

test('events are listed by what is next, and downloaded or published as a calendar', async ({ user, site, relay }) => {
  const year = new Date().getFullYear();
  const events = { Fair: `${year + 2}-05-01`, Gala: `${year - 1}-03-01`, Concert: `${year + 1}-06-01T19:30Z` };
  site.routes['/'] = html(
    'Hall',
    Object.entries(events)
      .map(([name, date]) => `<p><a href="/${name}">${name}</a> <i>${date}</i>`)
      .join(''),
  );
  const fields = { title: 'a', link: 'a', date: 'i' };
  await user.follow({ version: 1, id: 'hall', name: 'Hall', url: site.url(), items: 'p', fields });
  const reader = await user.options('/read?feed=hall');
  await reader.getByRole('link', { name: 'List by what is next' }).click();
  await expect(reader.locator('.item-title')).toHaveText(['Concert', 'Fair']);

  await reader.getByRole('button', { name: 'Add to my calendar' }).click();
  const { name, path } = await downloaded(reader, reader.getByRole('button', { name: 'Download' }));
  const [read] = await eventsInTexts([readFileSync(path, 'utf8')]);
  expect([name, read.map(({ dtstart }) => dtstart).sort()]).toEqual([
    'Hall.ics',
    [events.Gala, `${year + 1}-06-01T19:30:00+00:00`, events.Fair],
  ]);

  await reader.getByRole('button', { name: 'Add to my calendar' }).click();
  await reader.getByRole('radio', { name: 'On this computer' }).check();
  await reader.getByLabel('Paste the line').fill(relay.line);
  await reader.getByRole('button', { name: 'Publish and copy URL' }).click();
  const url = await reader.getByLabel('URL', { exact: true }).inputValue();
  expect(url).toMatch(/\.ics$/);
  expect(await eventsInTexts([await (await fetch(url)).text()])).toEqual([read]);
});
