// `npm start`: the relay, the demo site and a browser with the extension, paired.
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { listen } from '../cli/relay/listen.ts';
import { DEFAULT_PORT, startRelay } from '../cli/relay/start.ts';
import { Failure, messageOf } from '../lib/failure/failure.ts';
import { createDemoSite, demoRule } from './demo/site.ts';
import { BUILD, ExtensionBrowser } from './launch.ts';
import { HOME, hasDisplay, onPortOrAny } from './local.ts';
import { copyFeedUrl, importRules, pair } from './screens.ts';
import { forgetOutdatedWorker } from './worker-cache.ts';

const DEMO_PORT = DEFAULT_PORT + 1;
const FIRST_RUN_TIMEOUT_MS = 60_000;

async function launch(): Promise<ExtensionBrowser> {
  const profile = join(HOME, 'profile');
  try {
    await forgetOutdatedWorker(profile, BUILD);
    return await ExtensionBrowser.launch(profile, {
      headless: !hasDisplay,
      // The user browses with it, so it keeps its sandbox wherever it can have one, and follows the system.
      chromiumSandbox: process.getuid?.() !== 0,
      viewport: null,
      colorScheme: null,
      reducedMotion: null,
      handleSIGINT: false,
      handleSIGTERM: false,
    });
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const advice = `If an earlier start still has ${profile} open, close that one first.`;
    throw new Failure('script', { reason: `The browser did not start. ${advice}\n${messageOf(cause)}` }, { cause });
  }
}

async function welcome(browser: ExtensionBrowser, page: Page, demoUrl: string): Promise<void> {
  // Playwright would keep downloads to itself, and dismiss every page's dialogs.
  await browser.cdp.send('Browser.setDownloadBehavior', { behavior: 'default' });
  browser.context.on('dialog', () => {});
  // A nicety, which not every browser offers.
  await browser.pinToToolbar().catch(() => {});
  await page.goto(browser.optionsUrl(`/welcome?demo=${encodeURIComponent(demoUrl)}`));
  await page.reload();
  for (const other of browser.context.pages()) {
    if (other !== page && /^about:blank|options\.html/.test(other.url())) await other.close();
  }
  console.log('The browser is open on the welcome page. Close it, or press Ctrl+C, to stop.');
}

async function publishDemoFeed(browser: ExtensionBrowser, page: Page, demoUrl: string): Promise<void> {
  const rule = demoRule(demoUrl);
  await browser.agreeTo(demoUrl);
  await page.goto(browser.optionsUrl('/feeds'));
  await importRules(page, [rule]);
  const url = await copyFeedUrl(page, rule.name ?? '');

  const deadline = Date.now() + FIRST_RUN_TIMEOUT_MS;
  while (!(await (await fetch(url)).text()).includes('<item>')) {
    if (Date.now() > deadline)
      throw new Failure('script', { reason: `The demo feed stayed empty:\n${await page.innerText('main')}` });
    await sleep(200);
  }
  console.log(`There is no display, so the browser runs headless with the demo rule. Press Ctrl+C to stop.`);
  console.log(`Feed URL:  ${url}`);
}

async function start(cleanUps: (() => Promise<void>)[]): Promise<void> {
  const relay = await onPortOrAny(DEFAULT_PORT, (port) => startRelay({ port, data: join(HOME, 'relay') }));
  const demo = await onPortOrAny(DEMO_PORT, (port) => listen(createDemoSite(), port));
  cleanUps.push(relay.close, demo.close);
  const demoUrl = `${demo.origin}/`;
  console.log(`Relay:     ${relay.origin}\nDemo site: ${demoUrl}`);

  const browser = await launch();
  cleanUps.unshift(() => browser.context.close());
  const ended = [
    once(process, 'SIGINT'),
    once(process, 'SIGTERM'),
    browser.context.waitForEvent('close', { timeout: 0 }),
  ];
  const page = await browser.context.newPage();
  await pair(browser, page, relay.pairingLine);
  await (hasDisplay ? welcome : publishDemoFeed)(browser, page, demoUrl);
  await Promise.race(ended);
}

const cleanUps: (() => Promise<void>)[] = [];
try {
  await start(cleanUps);
} catch (error) {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
}
for (const cleanUp of cleanUps) await cleanUp();
process.exit();
