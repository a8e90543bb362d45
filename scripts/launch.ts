import { resolve } from 'node:path';
import { type BrowserContext, type CDPSession, chromium, expect, type Page } from '@playwright/test';
import { findBrowser } from './find-browser.ts';

export const BUILD = resolve(import.meta.dirname, '../.output/chrome-mv3');

/** Every `*.test` name is this computer, and no other name resolves. */
export const LOOPBACK_ONLY = '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

// A toolbar popup is a target of type "other" when it opens, which Playwright otherwise passes over.
process.env.PW_CHROMIUM_ATTACH_TO_OTHER = '1';

type LaunchOptions = Parameters<typeof chromium.launchPersistentContext>[1];

/** A browser with the built extension in it, and the things that a user does outside any page. */
export class ExtensionBrowser {
  readonly context: BrowserContext;
  readonly cdp: CDPSession;
  readonly id: string;

  private constructor(context: BrowserContext, cdp: CDPSession, id: string) {
    this.context = context;
    this.cdp = cdp;
    this.id = id;
  }

  static async launch(profile: string, options: LaunchOptions = {}): Promise<ExtensionBrowser> {
    const context = await chromium.launchPersistentContext(profile, {
      executablePath: findBrowser(),
      ignoreDefaultArgs: ['--disable-extensions'],
      ...options,
      args: ['--enable-unsafe-extension-debugging', `--load-extension=${BUILD}`, ...(options.args ?? [])],
    });
    const cdp = await context.browser()?.newBrowserCDPSession();
    if (!cdp) throw new Error('The browser closed as it started.');
    // Branded Chrome ignores --load-extension.
    const { extensions } = await cdp.send('Extensions.getExtensions');
    const { id } =
      extensions.find(({ path }) => path === BUILD) ?? (await cdp.send('Extensions.loadUnpacked', { path: BUILD }));
    return new ExtensionBrowser(context, cdp, id);
  }

  optionsUrl(route: string): string {
    return `chrome-extension://${this.id}/options.html#${route}`;
  }

  /** In a new profile the welcome tab opens by itself, and would take the front from a page opened before it. */
  untilWelcomed(): Promise<void> {
    return expect.poll(() => this.context.pages().some((page) => page.url().endsWith('#/welcome'))).toBe(true);
  }

  async open(url: string): Promise<Page> {
    const page = await this.context.newPage();
    await page.goto(url);
    return page;
  }

  /** Calls what the browser's own extensions page calls. Any of its addresses has the API, and this one loads fast. */
  async #manage(method: string, ...given: unknown[]): Promise<void> {
    const page = await this.open('chrome://extensions/strings.m.js');
    await page.evaluate(`chrome.developerPrivate.${method}(...${JSON.stringify(given)})`);
    await page.close();
  }

  /** Answers "Allow" in advance: the extension still has to ask for the site, but no prompt appears. */
  agreeTo(url: string, subdomains: '*.' | '' = ''): Promise<void> {
    const { protocol, hostname } = new URL(url);
    return this.#manage('addHostPermission', this.id, `${protocol}//${subdomains}${hostname}/*`);
  }

  pinToToolbar(): Promise<void> {
    return this.#manage('updateExtensionConfiguration', { extensionId: this.id, pinnedToToolbar: true });
  }

  /** Clicks the toolbar button while `page` is in front. That grants `activeTab`, as a real click does. */
  async openPopup(page: Page): Promise<Page> {
    await page.bringToFront();
    const { targetInfos } = await this.cdp.send('Target.getTargets', { filter: [{ type: 'tab' }] });
    const targetId = targetInfos.findLast(({ url }) => url === page.url())?.targetId ?? '';
    const opening = this.context.waitForEvent('page');
    await this.cdp.send('Extensions.triggerAction', { id: this.id, targetId });
    const popup = await opening;
    await popup.waitForURL(/popup\.html/);
    return popup;
  }
}
