import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { defineConfig } from 'wxt';
import { writeNotices } from './scripts/notices.ts';

/** A public key. It fixes the id of unpacked builds, and with it their database, wherever the folder is. */
const KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqX0XbR8NCrDM8Tn0RAR/xMPzSdrLHi2+TR91iMtG//5IogpnEltaicYq7/vYa4eRQueVFdk3NC1G/9zJcNK2E+zgene+aKsrIdD45y8wtrdHNzPZX8pgsRXckaf6+97DKtwDeXVK9RLyTFo99AAAk+tJV+sl5oizInavAS01qJgZA1hCj/gJj5q+t21tAZQU/SMtRSdHJOqIVOwTuYfdpykUB22YuLr3QoVa02CgY1MbJ4pcCnX32zMzncuKzWKtMRub+lxpHzTkeO3JTGAVp9M1+VmUrdpyNyOcO/GMj2D5eZkDV20A3L1ED1DDd3nf+4RjS6K3LJshS0RNg0cjewIDAQAB';

// docs/privacy.md gives the reason for each.
const PERMISSIONS = [
  'activeTab',
  'alarms',
  'contextMenus',
  'declarativeNetRequestWithHostAccess',
  'notifications',
  'scripting',
  'storage',
  'unlimitedStorage',
  'webRequest',
];
const PANEL = { resources: ['panel.html'], matches: ['*://*/*'] };

const CHROMIUM = {
  minimum_chrome_version: '130',
  permissions: [...PERMISSIONS, 'offscreen'],
  // A changing address keeps pages from probing for the extension.
  web_accessible_resources: [{ ...PANEL, use_dynamic_url: true }],
  // The store gives the extension its id, and refuses a key.
  ...(!process.argv.includes('zip') && { key: KEY }),
};

const FIREFOX = {
  browser_specific_settings: {
    gecko: {
      id: '{5b1c7a0e-3f64-4d2b-9a57-8e0c6d41f2a9}',
      strict_min_version: '142.0',
      // Asked for when a service is set up: lib/browser/data-consent.ts.
      data_collection_permissions: {
        required: ['none'],
        optional: ['websiteContent', 'browsingActivity', 'authenticationInfo'],
      },
    },
  },
  permissions: PERMISSIONS,
  web_accessible_resources: [PANEL],
  // Firefox's default would turn every http: request, such as to the relay, into https:.
  content_security_policy: { extension_pages: "script-src 'self'" },
};

const POPUP_OUTPUT = {
  // All that it needs at once is one file.
  codeSplitting: { groups: [{ name: 'popup', tags: ['$initial'] }] },
  // Chromium caches only what is compiled when a script has run, which without this hint leaves out the first render.
  postBanner: ({ isEntry }: { isEntry: boolean }) => (isEntry ? '//# allFunctionsCalledOnLoad' : ''),
};

execFileSync(process.execPath, ['scripts/join-locales.ts']);

export default defineConfig({
  modules: ['@wxt-dev/module-react', '@wxt-dev/i18n/module'],
  imports: false,
  manifestVersion: 3,
  // Store builds differ from the unpacked one, and must not take its place.
  outDir: process.argv.includes('zip') ? '.output/store' : '.output',
  i18n: { localesDir: resolve('.output/locales') },
  zip: { includeSources: ['**/*', '.npmrc'], excludeSources: ['test/**', 'test-results/**', 'docs/images/**'] },
  vite: () => ({ build: { modulePreload: { polyfill: false } } }),
  hooks: {
    // Each file that the popup loads delays it by several milliseconds, so it shares no chunks with the other pages.
    'entrypoints:grouped': (_, groups) => {
      const pages = groups.filter(Array.isArray).find((group) => group.some(({ type }) => type === 'popup')) ?? [];
      const index = pages.findIndex(({ type }) => type === 'popup');
      if (index >= 0) groups.push(pages.splice(index, 1));
    },
    'vite:build:extendConfig': (entrypoints, config) => {
      if (!entrypoints.some(({ type }) => type === 'popup')) return;
      // "popup" is a condition of the imports in package.json.
      config.resolve = { ...config.resolve, conditions: ['popup', 'module', 'browser', 'development|production'] };
      Object.assign(config.build?.rollupOptions?.output ?? {}, POPUP_OUTPUT);
    },
    'build:done': ({ config }, { steps }) =>
      writeNotices(
        config.outDir,
        steps.flatMap(({ chunks }) => chunks.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []))),
      ),
  },
  manifest: ({ browser }) => ({
    name: '__MSG_extension_name__',
    description: '__MSG_extension_description__',
    default_locale: 'en',
    optional_host_permissions: ['*://*/*'],
    commands: {
      'make-feed': { suggested_key: { default: 'Alt+Shift+G' }, description: '__MSG_extension_makeFeed__' },
    },
    ...(browser === 'firefox' ? FIREFOX : CHROMIUM),
  }),
});
