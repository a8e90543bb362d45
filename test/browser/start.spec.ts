import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { feedparser } from '../support/readers.ts';
import { need } from '../support/tools.ts';
import { expect, test } from './support/fixtures.ts';

async function startHeadless(home) {
  const child = spawn(process.execPath, ['scripts/start.ts'], {
    env: { ...process.env, GLEANER_HOME: home, GLEANER_HEADLESS: '1' },
  });
  child.stderr.pipe(process.stderr);
  try {
    for await (const line of createInterface(child.stdout)) {
      const [, url] = /^Feed URL: +(\S+)/.exec(line) ?? [];
      if (url) return { name: url.split('/').at(-1), feed: await feedparser(url) };
    }
  } finally {
    if (child.kill('SIGINT')) await once(child, 'exit');
  }
}

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a test's needs from this pattern
test('with no display, the start script prints a feed URL that works, and the same one next time', async ({}, testInfo) => {
  await need('chromium');
  const first = await startHeadless(testInfo.outputPath('home'));
  expect(first.feed).toMatchObject({ complaint: null, version: 'rss20' });
  expect(first.feed.titles.length).toBeGreaterThanOrEqual(8);

  // As after a new build, whose worker must replace the one in the profile.
  const leftover = testInfo.outputPath('home/profile/Default/Service Worker/leftover');
  await writeFile(leftover, '');
  await writeFile(testInfo.outputPath('home/profile/gleaner-build'), 'an earlier one');
  expect((await startHeadless(testInfo.outputPath('home'))).name).toBe(first.name);
  expect(existsSync(leftover)).toBe(false);
});
