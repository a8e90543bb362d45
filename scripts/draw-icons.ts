// Draws the toolbar and store icons from public/icon.svg.
import { readFile } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.ts';
import { LOOPBACK_ONLY } from './launch.ts';

const browser = await chromium.launch({ executablePath: findBrowser(), args: [LOOPBACK_ONLY] });
const page = await browser.newPage();
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${await readFile('public/icon.svg')}`);
for (const size of [16, 32, 48, 96, 128]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: `public/icon/${size}.png`, omitBackground: true });
}

// The Chrome Web Store's small promotional tile.
await page.setViewportSize({ width: 440, height: 280 });
await page.addStyleTag({
  content: `body { display: flex; align-items: center; justify-content: center; height: 100vh; background: #2f6b3c }
    body::after { content: 'Gleaner'; margin-right: 16px; color: #fff; font: 600 56px system-ui, sans-serif }
    svg { width: 140px }`,
});
await page.screenshot({ path: 'docs/images/tile.png' });
await browser.close();
