import axe from 'axe-core';
import { expect } from './fixtures.ts';

/** axe finds nothing in either theme, on a page or on one of its frames, and nothing is wider than the window. */
export async function expectAccessible(page, name, frame = page) {
  await frame.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const faults = await frame.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    );
    expect.soft(faults, `${name}, ${colorScheme}`).toEqual([]);
  }
  expect
    .soft(await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth), name)
    .toBeLessThanOrEqual(0);
}
