import axe from 'axe-core';
import { expect } from './fixtures.ts';

/** Runs axe in both themes, on a page or on one of its frames. */
export async function expectAccessible(page, frame = page) {
  await frame.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const faults = await frame.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    );
    expect.soft(faults, colorScheme).toEqual([]);
  }
}
