import { build } from 'esbuild';
import type { ExtensionBrowser } from '../scripts/launch.ts';
import { blankPage, launch } from './browser.ts';
import type { Figure } from './figure.ts';
import { withFolder } from './process.ts';
import { compare } from './rounds.ts';

const [FEW, MANY] = [50, 500];

/** A screen is open once it has something that matches each selector. */
const SCREENS = [
  { name: 'opening Feeds', path: '/options.html#/feeds', selectors: ['.feed'] },
  { name: 'opening the reader', path: '/options.html#/read', selectors: ['.item-title', '.sidebar-feeds a'] },
  { name: 'opening the popup', path: '/popup.html', selectors: ['.item-title'] },
];

/** Runs in every page before its own scripts, and notes the end of the first frame that shows a screen. */
function noteOpening(screens: typeof SCREENS): void {
  const { selectors } = screens.find(({ path }) => location.pathname + location.hash === path) ?? {};
  if (!selectors) return;
  new MutationObserver((_, observer) => {
    if (!selectors.every((selector) => document.querySelector(selector))) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => performance.mark('open')));
  }).observe(document, { childList: true, subtree: true });
}

async function timeOpening(browser: ExtensionBrowser, path: string): Promise<number> {
  const page = await browser.open(`chrome-extension://${browser.id}${path}`);
  const time = await page.waitForFunction(() => performance.getEntriesByName('open')[0]?.startTime);
  const milliseconds = (await time.jsonValue()) ?? Number.NaN;
  await page.close();
  return milliseconds;
}

/** Deletes every feed as a user would, and undoes that. */
async function timeDeleting(browser: ExtensionBrowser, count: number): Promise<number> {
  const page = await browser.open(browser.optionsUrl('/feeds'));
  page.setDefaultTimeout(0);
  await page.getByLabel('Select all').check();
  const start = performance.now();
  await page.getByRole('button', { name: 'Remove the selected' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: `All ${count}` }).waitFor();
  return performance.now() - start;
}

async function fill(profile: string, count: number): Promise<void> {
  const { outputFiles } = await build({ entryPoints: ['bench/in-page/feed-library.ts'], bundle: true, write: false });
  const browser = await launch(profile);
  try {
    await browser.untilWelcomed();
    for (const page of browser.context.pages()) await page.goto('about:blank');
    const page = await blankPage(browser);
    await page.evaluate(outputFiles[0]?.text ?? '');
    await page.evaluate(`fillFeeds(${count})`);
  } finally {
    await browser.context.close();
  }
}

function withFeeds<T>(count: number, work: (browser: ExtensionBrowser) => Promise<T>): Promise<T> {
  return withFolder(async (profile) => {
    await fill(profile, count);
    const browser = await launch(profile);
    await browser.context.addInitScript(noteOpening, SCREENS);
    return work(browser).finally(() => browser.context.close());
  });
}

export function benchFeeds(): Promise<Figure[]> {
  return withFeeds(MANY, (many) =>
    withFeeds(FEW, async (few) => {
      const figures: Figure[] = [];
      for (const { name, path } of SCREENS) {
        const { value, times } = await compare(
          () => timeOpening(many, path),
          () => timeOpening(few, path),
        );
        figures.push({ name: `${name}, ${MANY} feeds / ${FEW}`, value, most: 1.3, detail: times });
      }
      const [ofMany, ofFew] = [await timeDeleting(many, MANY), await timeDeleting(few, FEW)];
      figures.push({
        name: `deleting and restoring, time per feed, ${MANY} feeds / ${FEW}`,
        value: ofMany / MANY / (ofFew / FEW),
        most: 0.75,
        detail: `${Math.round(ofMany)} ms / ${Math.round(ofFew)} ms`,
      });
      return figures;
    }),
  );
}
