// Makes the pictures of the manual and the stores from the demo site, with the built extension.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { listen } from '../cli/relay/listen.ts';
import type { Rule } from '../lib/rule/schema.ts';
import { createDemoSite, demoRule } from './demo/site.ts';
import { ExtensionBrowser } from './launch.ts';
import { importRules } from './screens.ts';

/** What the Chrome Web Store asks for. */
const SIZE = { width: 1280, height: 800 };
const MINUTE = 60_000;
const GAZETTE = 'http://gazette.test/';

const section = (id: string, name: string, category: string, word: string): Rule => ({
  ...demoRule(`http://${id}.test/?page=2`),
  id,
  name,
  category,
  schedule: { minutes: 60 },
  include: [{ field: ['title', 'author'], contains: word }],
});

const RULES: Rule[] = [
  section('harbour', 'Harbour notices', 'Town', 'harbour'),
  section('council', 'Town hall', 'Town', 'town'),
  section('culture', 'What’s on', 'Leisure', 'culture'),
  section('rowing', 'Rowing club', 'Leisure', 'rowing'),
  section('library', 'Library', 'Leisure', 'library'),
  { ...section('market', 'Saturday market', 'Town', 'market'), url: 'http://market.test/moved' },
  {
    version: 1,
    id: 'pool',
    name: 'Pool hours',
    category: 'Leisure',
    url: 'http://pool.test/pool',
    items: '.hours',
    fields: { title: 'h2', summary: '.', content: '.' },
    watch: ['summary'],
  },
];

// An even minute, which the pool's page goes by. The clock stands still, so that every screen shows the same stories.
let now = Date.now() - (Date.now() % (2 * MINUTE)) - 2 * MINUTE;
const demo = await listen(
  createDemoSite(() => now),
  0,
);
const profile = await mkdtemp(join(tmpdir(), 'gleaner-pictures-'));
const browser = await ExtensionBrowser.launch(profile, {
  viewport: SIZE,
  args: [`--host-resolver-rules=MAP *.test ${new URL(demo.origin).host}, MAP * ~NOTFOUND`],
});
await browser.untilWelcomed();
for (const url of [GAZETTE, ...RULES.flatMap((rule) => rule.url)]) await browser.agreeTo(url);

async function take(page: Page, name: string): Promise<void> {
  await page.bringToFront();
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

const page = await browser.open(GAZETTE);
await (await browser.openPopup(page)).getByRole('button', { name: 'Make a feed' }).click();
const panel = await page.waitForEvent('framenavigated', (frame) => frame.url().endsWith('panel.html'));
await panel.getByText('Tested').waitFor();
await page.locator('h2 a').nth(1).click({ force: true });
await panel.getByText('Click what is missing').waitFor();
await panel.getByLabel('Full text').check();
await panel.getByText('Tested').waitFor();
await take(page, 'picker');
await panel.getByRole('button', { name: 'Save feed' }).click();
await panel.getByText('is saved').waitFor();

const options = await browser.open(browser.optionsUrl('/feeds'));
await importRules(options, RULES);
await options
  .getByText(/^Checked|^Check failed/)
  .nth(RULES.length)
  .waitFor();
now += MINUTE;
const pool = options.getByRole('listitem', { name: 'Pool hours' });
const lastRun = await pool.locator('[data-run]').getAttribute('data-run');
await pool.getByRole('button', { name: 'Refresh' }).click();
await pool.locator(`[data-run]:not([data-run="${lastRun}"])`).waitFor();
await options.reload();
await pool.hover();
await take(options, 'feeds');

await options.getByRole('listitem', { name: 'Gazette' }).getByRole('button', { name: 'Copy feed URL' }).click();
await options.getByText('same items to visitors').waitFor();
await take(options, 'feed-url');

async function read(feed: string, shown: string): Promise<void> {
  await options.goto(browser.optionsUrl('/read'));
  await options.reload();
  await options.getByRole('link', { name: feed }).first().click();
  await options.getByRole('heading', { name: feed }).first().waitFor();
  await options.locator('main li, main [role=listitem]').first().waitFor();
  await options.keyboard.press('j');
  await options.locator(shown).first().waitFor();
}

await read('Gazette', '.article-html');
await take(options, 'reader');
await read('Pool hours', 'main ins');
await take(options, 'difference');

await Promise.all([browser.context.close(), demo.close()]);
await rm(profile, { recursive: true });
