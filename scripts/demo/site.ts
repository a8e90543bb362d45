import { Hono } from 'hono';
import { html, raw } from 'hono/html';
import type { Rule } from '../../lib/rule/schema.ts';
import { latestNumber, type Story, story } from './stories.ts';

const NAME = 'The Saltmarsh Gazette';
const STORIES_A_PAGE = 8;
const PAGES = 3;

const STYLE = `
  body { max-width: 46rem; margin: 0 3rem; padding-bottom: 3rem; background: #fbf8f1; color: #25221c; font: 16px/1.5 Georgia, serif }
  body > header { padding: 1.5rem 0 .75rem; border-bottom: 3px double }
  h1, h2, p { margin: 0 } h2 { font-size: 1.2rem } a { color: inherit } h2 a { text-decoration: none }
  .tagline, .byline { color: #655f52; font: 13px/1.8 system-ui, sans-serif }
  .story { display: flex; gap: 1rem; margin: .75rem 0; padding: .25rem } img { border-radius: 4px } .text p { margin: 1rem 0 }`;

type Html = ReturnType<typeof html>;

const page = (title: string, body: Html): Html => html`<!doctype html>
  <html lang="en"><meta charset="utf-8"><title>${title}</title><style>${raw(STYLE)}</style>
  <header><h1><a href="/">${NAME}</a></h1><p class="tagline">A made-up paper for trying Gleaner. A new story appears every minute.</p></header>
  <main>${body}</main></html>`;

const byline = ({ desk, published }: Story): Html => html`<p class="byline"><span class="author">${desk}</span> ·
  <time datetime="${published.toISOString()}">${published.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' })}</time></p>`;

const teaser = (told: Story): Html => html`<article class="story">
  <img src="/pictures/${told.number}" width="128" height="88" alt="">
  <div><h2><a href="/stories/${told.number}">${told.title}</a></h2>${byline(told)}<p class="summary">${told.summary}</p></div></article>`;

const fullStory = (told: Story): Html => html`<article class="text"><h2>${told.title}</h2>${byline(told)}
  <p>${told.summary}</p>
  <p>The news was given at a short meeting on the quay, where a few dozen residents had gathered despite the wind. Most of
  their questions were about parking, and about whether the footbridge will stay open in the meantime. It will.</p>
  <p>The council has promised a written update before the next full moon, which in Saltmarsh is a practical matter: the
  spring tide closes the causeway, and with it the road to the printer. Letters to the editor are welcome as always.</p></article>`;

/** A page that changes in place, each minute. */
const poolPage = (isEven: boolean): Html => html`<section class="text hours"><h2>The tidal pool</h2>
  <p>The pool is open from ${isEven ? 'seven' : 'nine'} in the morning until dusk, except at spring tides.</p>
  <p>Children swim free of charge, and must come with an adult. Towels can be hired at the kiosk.</p>
  <p>A season ticket costs ${isEven ? '£40' : '£45'}.${isEven ? '' : ' The diving board is closed for repairs.'}</p></section>`;

function picture(number: number): string {
  const hue = (number * 47) % 360;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="440" viewBox="0 0 128 88">
    <path d="M0 0h128v88H0z" fill="hsl(${hue} 55% 82%)"/><circle cx="${34 + (number % 5) * 15}" cy="30" r="11" fill="#fffbe8"/>
    <path d="M0 60q32-26 64-4t64-10v42H0z" fill="hsl(${hue} 35% 55%)"/><path d="M0 72q40-10 70 0t58-4v20H0z" fill="hsl(${hue} 40% 34%)"/></svg>`;
}

export function createDemoSite(now: () => number = Date.now): Hono {
  return new Hono()
    .get('/', (context) => {
      const number = Math.min(Math.max(Math.trunc(Number(context.req.query('page'))) || 1, 1), PAGES);
      const first = latestNumber(now()) - (number - 1) * STORIES_A_PAGE;
      const teasers = Array.from({ length: STORIES_A_PAGE }, (_, index) => teaser(story(first - index)));
      const older = number < PAGES ? html`<a rel="next" href="/?page=${number + 1}">Older stories</a>` : '';
      return context.html(page(NAME, html`${teasers}${older}`));
    })
    .get('/stories/:number{[0-9]{1,9}}', (context) => {
      const told = story(Number(context.req.param('number')));
      return context.html(page(told.title, fullStory(told)));
    })
    .get('/pool', (context) => context.html(page('The tidal pool', poolPage(latestNumber(now()) % 2 === 0))))
    .get('/pictures/:number{[0-9]{1,9}}', (context) =>
      context.body(picture(Number(context.req.param('number'))), 200, { 'content-type': 'image/svg+xml' }),
    );
}

export const demoRule = (url: string): Rule => ({
  version: 1,
  id: 'demo',
  name: NAME,
  url,
  items: 'article.story',
  fields: { title: 'h2', link: 'h2 a', date: 'time', summary: '.summary', image: 'img', author: '.author' },
  schedule: { minutes: 1 },
});
