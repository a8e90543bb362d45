import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import type { ExtensionBrowser } from '../scripts/launch.ts';
import { blankPage, launch } from './browser.ts';
import { type Figure, median } from './figure.ts';
import { withFolder } from './process.ts';
import { wordAt } from './vocabulary.ts';

const ROUNDS = 21;
const MEGABYTE = 2 ** 20;
const SEARCHES = {
  common: wordAt(2),
  rare: wordAt(20_000),
  pair: `${wordAt(40)} ${wordAt(90)}`,
  prefix: wordAt(500).slice(0, 3),
};

type Search = keyof typeof SEARCHES;
type Sample = Record<'empty' | 'popup' | 'reader' | 'mark' | 'memory' | Search, number>;

/** Runs in every page before its own scripts, and notes when it had loaded and when it first held an item. */
function noteOpening(): void {
  addEventListener('load', () => performance.mark('loaded'));
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.item-title')) return;
    performance.mark('items');
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

async function open(browser: ExtensionBrowser, path: string, mark: string): Promise<[Page, number]> {
  const page = await browser.open(`chrome-extension://${browser.id}/${path}`);
  const time = await page.waitForFunction((name) => performance.getEntriesByName(name)[0]?.startTime, mark);
  return [page, (await time.jsonValue()) ?? Number.NaN];
}

/** Runs in the reader: from a search entering the address, or else a click on an unread dot, until the list shows it. */
function timeResponse(search: string | null): Promise<number> {
  const [list, row] = [document.querySelector('.story-list'), document.querySelector('.item.unread')];
  const isShown = (): boolean =>
    search === null ? !row?.matches('.unread') : !list?.isConnected && document.querySelector('.item-title') !== null;
  return new Promise((resolve) => {
    const start = performance.now();
    new MutationObserver((_, observer) => {
      if (!isShown()) return;
      resolve(performance.now() - start);
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true, attributes: true });
    if (search === null) row?.querySelector('button')?.click();
    else location.hash = `/read?search=${search}`;
  });
}

async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / MEGABYTE;
}

async function sample(browser: ExtensionBrowser): Promise<Sample> {
  const [emptyPage, empty] = await open(browser, 'manifest.json', 'loaded');
  await emptyPage.close();
  const [popupPage, popup] = await open(browser, 'popup.html', 'items');
  await popupPage.close();
  const [page, reader] = await open(browser, 'options.html#/read?state=unread', 'items');
  const memory = await heapOf(page);
  const mark = await page.evaluate(timeResponse, null);
  const search = (name: Search): Promise<number> => page.evaluate(timeResponse, SEARCHES[name]);
  const searches = {
    common: await search('common'),
    rare: await search('rare'),
    pair: await search('pair'),
    prefix: await search('prefix'),
  };
  await page.close();
  return { empty, popup, reader, memory, mark, ...searches };
}

async function fill(profile: string, size: number): Promise<void> {
  const { outputFiles } = await build({ entryPoints: ['bench/in-page/library.ts'], bundle: true, write: false });
  const browser = await launch(profile);
  try {
    await browser.untilWelcomed();
    const page = await blankPage(browser);
    // An open screen would query the database again after every batch.
    for (const other of browser.context.pages()) if (other !== page) await other.close();
    await page.evaluate(outputFiles[0]?.text ?? '');
    await page.evaluate(`fillLibrary(${size})`);
  } finally {
    await browser.context.close();
  }
}

/** A profile that an earlier run has filled in `folder` is used again. */
async function withLibrary<T>(
  folder: string,
  size: number,
  work: (browser: ExtensionBrowser) => Promise<T>,
): Promise<T> {
  const profile = join(folder, `gleaner-${size}-items`);
  const mark = join(profile, 'filled');
  if (!existsSync(mark)) {
    await rm(profile, { recursive: true, force: true });
    await fill(profile, size);
    await writeFile(mark, '');
  }
  const browser = await launch(profile);
  await browser.context.addInitScript(noteOpening);
  return work(browser).finally(() => browser.context.close());
}

function figuresOf(small: Sample[], large: Sample[]): Figure[] {
  const usual = (samples: Sample[], name: keyof Sample): number => median(samples.map((each) => each[name]));
  const ratio = (name: string, over: number, under: number, most: number, unit = 'ms'): Figure => ({
    name,
    value: over / under,
    most,
    detail: `${over.toFixed(1)} / ${under.toFixed(1)} ${unit}`,
  });
  const growth = (name: string, measure: keyof Sample, most: number, unit?: string): Figure =>
    ratio(`${name}, at 10× the items`, usual(large, measure), usual(small, measure), most, unit);
  return [
    growth('opening the popup', 'popup', 1.3),
    growth('opening the reader', 'reader', 1.3),
    growth('marking an item read', 'mark', 1.3),
    growth("the reader's heap", 'memory', 1.5, 'MB'),
    growth('searching for a common word', 'common', 3),
    growth('searching for a rare word', 'rare', 3),
    growth('searching for two words', 'pair', 3),
    growth('searching for a prefix', 'prefix', 3),
    ratio("the popup's first items / an empty page", usual(large, 'popup'), usual(large, 'empty'), 3),
  ];
}

/** `size` items against a tenth of them. The two take turns, so that a busy moment of the machine falls on both. */
export function benchReader(size: number, folder?: string): Promise<Figure[]> {
  if (!folder) return withFolder((temporary) => benchReader(size, temporary));
  return withLibrary(folder, size, (largeBrowser) =>
    withLibrary(folder, size / 10, async (smallBrowser) => {
      const [small, large]: [Sample[], Sample[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        small.push(await sample(smallBrowser));
        large.push(await sample(largeBrowser));
      }
      return figuresOf(small, large);
    }),
  );
}
