// Stores feeds as the product does: each has a proposed rule, and one run on a generated page. Runs in a page with the
// extension's origin.
import { currentContext } from '../../lib/browser/context.ts';
import { localReader } from '../../lib/browser/local-reader.ts';
import { Client } from '../../lib/fetch/client.ts';
import { proposeRules } from '../../lib/infer/index.ts';
import { withShape } from '../../lib/repair/index.ts';
import { refreshFeed } from '../../lib/run/refresh.ts';
import { feedStoreOf } from '../../lib/store/commit.ts';
import { getFeed, postponeFeeds, saveRule } from '../../lib/store/feeds.ts';
import { cacheIcon } from '../../lib/store/icon-cache.ts';
import { wordAt } from '../vocabulary.ts';

const ITEMS_A_FEED = 10;
const FEEDS_A_CATEGORY = 20;
const BROKEN_EVERY = 25;
const UNFILED_EVERY = 5;
const NEVER = Date.now() + 365 * 24 * 60 * 60_000;

const words = (seed: number, length: number): string =>
  Array.from({ length }, (_, at) => wordAt((seed * 7919 + at * 104_729) % 5000))
    .join(' ')
    .replace(/^./, (letter) => letter.toUpperCase());

function pageOf(site: number): string {
  const stories = Array.from({ length: ITEMS_A_FEED }, (_, at) => {
    const seed = site * ITEMS_A_FEED + at;
    const date = new Date(Date.now() - (at * 500 + site) * 600_000).toISOString();
    return `<article class="story"><h2><a href="/stories/${seed}">${words(seed, 7)}</a></h2>
      <time datetime="${date}">${date.slice(0, 10)}</time><a rel="author" href="/people/${at}">${words(at, 2)}</a>
      <p class="summary">${words(seed + 1, 18)}.</p></article>`;
  });
  const menu = Array.from({ length: 30 }, (_, at) => `<a href="/${wordAt(at)}">${wordAt(at)}</a>`);
  return `<!doctype html><html lang="en"><title>${words(site, 3)}</title><nav>${menu.join(' ')}</nav>
    <main><h1>News</h1>${stories.join('')}</main>`;
}

function iconOf(site: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  const context = Object.assign(canvas.getContext('2d') as CanvasRenderingContext2D, {
    fillStyle: `hsl(${site * 47} 60% 45%)`,
  });
  context.arc(16, 16, 14, 0, 2 * Math.PI);
  context.fill();
  return canvas.toDataURL();
}

async function addFeed(site: number, categories: number): Promise<void> {
  const host = `${wordAt(1000 + site)}.test`;
  const [url, html] = [`http://${host}/news`, pageOf(site)];
  const context = { ...currentContext(), url };
  const page = context.parser.parseFromString(html, 'text/html');
  const [proposed] = proposeRules(page, context);
  if (!proposed) throw new Error('No rule was proposed for the generated page.');
  const category = site % UNFILED_EVERY === 0 ? undefined : words(Math.floor(site / UNFILED_EVERY) % categories, 1);
  const id = await saveRule({ ...withShape(proposed, page, context), name: words(site, 3), category });

  const status = site % BROKEN_EVERY === 1 ? 404 : 200;
  const client = new Client({ admit: async () => {}, send: async () => new Response(html, { status }) });
  const environment = { now: Date.now, isOnline: () => true, sites: () => ({}), model: null, renderers: [] };
  const feed = await getFeed(id);
  if (feed) await refreshFeed(feed, feedStoreOf(id), { ...environment, client, reader: localReader });
  await postponeFeeds([id], () => NEVER);
  await cacheIcon(host, { image: iconOf(site), dueAt: NEVER });
}

async function fillFeeds(count: number): Promise<void> {
  for (let site = 0; site < count; site++) await addFeed(site, Math.ceil(count / FEEDS_A_CATEGORY));
}

Object.assign(globalThis, { fillFeeds });
