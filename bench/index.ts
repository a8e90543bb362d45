// npm run bench -- [SUITE...] [--corpus DIR] [--profiles DIR]

import { parseArgs } from 'node:util';
import { benchArticle } from './article.ts';
import { benchCommand } from './command.ts';
import { benchDifference } from './difference.ts';
import { benchExtraction } from './extraction.ts';
import { benchFeeds } from './feeds.ts';
import type { Figure } from './figure.ts';
import { benchHeadless } from './headless.ts';
import { benchInference } from './inference.ts';
import { pagesOf } from './pages.ts';
import { benchParity } from './parity.ts';
import { benchReader } from './reader.ts';
import { benchRefresh } from './refresh.ts';

const {
  values: { corpus, profiles },
  positionals,
} = parseArgs({ allowPositionals: true, options: { corpus: { type: 'string' }, profiles: { type: 'string' } } });

const SUITES: Record<string, () => Promise<Figure[]>> = {
  extraction: async () => benchExtraction(await pagesOf('lists', corpus)),
  inference: async () => benchInference(await pagesOf('lists', corpus)),
  article: async () => benchArticle(await pagesOf('articles', corpus)),
  parity: async () => benchParity(await pagesOf('lists', corpus), await pagesOf('articles', corpus)),
  difference: benchDifference,
  refresh: benchRefresh,
  reader: () => benchReader(100_000, profiles),
  feeds: benchFeeds,
  command: async () => benchCommand(await pagesOf('lists', corpus)),
  headless: benchHeadless,
  million: () => benchReader(1_000_000, profiles),
};
/** These take too long to be part of every run. */
const ONLY_WHEN_NAMED = ['million'];

function report({ name, value, most, least, detail }: Figure): boolean {
  const holds = value <= (most ?? value) && value >= (least ?? value);
  const bound = most === undefined ? (least === undefined ? '' : `≥ ${least}`) : `≤ ${most}`;
  console.log(
    `  ${holds ? 'ok  ' : 'MISS'} ${name.padEnd(52)} ${value.toFixed(2).padStart(7)}  ${bound.padEnd(6)} ${detail ?? ''}`,
  );
  return holds;
}

const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
if (!corpus)
  console.log(
    "Without --corpus DIR, pages are the demo site's. They are too small for the bounds on pages to mean much.",
  );
for (const [name, suite] of Object.entries(SUITES)) {
  if (positionals.length > 0 ? !positionals.includes(name) : ONLY_WHEN_NAMED.includes(name)) continue;
  console.log(name);
  const start = performance.now();
  if (!(await suite()).map(report).every(Boolean)) process.exitCode = 1;
  console.log(`  took ${((performance.now() - start) / 1000).toFixed(0)} s`);
}
