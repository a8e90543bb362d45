import { expect, test } from 'vitest';
import { linkedData, page, paragraphs, read, STORY } from './read.ts';

const POSTS = [
  { name: 'marsh_hen', day: '3 May 2024', text: `${STORY[0]} Does anybody know more?` },
  { name: 'Tom Baker', day: '4 May 2024', text: 'Six weeks.' },
  { name: 'ferryman', day: '5 May 2024', text: STORY[2] },
];
const THREAD = POSTS.map(({ name, day, text }) => `${name} · ${day}\n\n${text}`).join('\n\n');
const SIGNATURE = 'I have sailed this river for forty years, and have the boots to prove it to anyone.';
const site = (content, head = '') =>
  `<title>Bridge closing</title>${head}<nav><a href="/">Home</a></nav><h1>Bridge closing</h1>${content}
  <footer><p>This site is run by volunteers, who cannot answer for what its members choose to write here.</p></footer>`;
const each = (write, posts = POSTS) => posts.map(write).join('');

test.each([
  [
    'profiles beside the messages',
    '/viewtopic.php?t=7',
    each(
      ({ name, day, text }, index) => `<div id="p${index}" class="post bg${index % 2}">
      <dl class="postprofile"><dt><a href="memberlist.php?u=${index}">${name}</a></dt><dd>Joined: 1 June 2019</dd></dl>
      <div class="postbody"><h3><a href="#p${index}">Re: Bridge closing</a></h3><p class="author">by <time>${day}</time></p>
      <div class="content">${text}</div><div class="signature">${SIGNATURE}</div></div></div>`,
    ),
  ],
  [
    'tables, and names without links',
    '/forum/7',
    each(
      ({ name, day, text }, index) =>
        `<table><tr><td><b>${name}</b><td>${day}<tr><td>Member<td id="message_${index}">${text}</table>`,
    ),
  ],
  [
    'replies inside replies, at an address that says nothing',
    '/item?id=7',
    each(
      ({ name, day, text }) =>
        `<div class="comment"><div class="head"><a href="/user?id=${name}">${name}</a> <span class="age">${day}</span></div><div class="said">${text}</div>`,
    ),
  ],
  [
    'all of it for browsers without scripts',
    '/t/bridge/7',
    `<noscript>${each(
      ({ name, day, text }) =>
        `<article><span itemprop="author">${name}</span> <time>${day}</time><div class="text"><p>${text}</p></div></article>`,
    )}</noscript>`,
  ],
])('a thread is its posts with their authors: %s', (_, path, posts) => {
  expect(read(site(posts), { url: `https://town.example${path}` }).text).toBe(THREAD);
});

const replies = each(
  ({ name, day, text }) =>
    `<li><a href="/users/${name}">${name}</a> <time>${day}</time><div class="reply">${text}</div></li>`,
);

test('a question that is marked up unlike its answers comes first, but an article goes without its comments', () => {
  const content = `<div>${paragraphs([STORY[1], STORY[3]])}</div><ol class="comments">${replies}</ol>`;
  const question = `${STORY[1]}\n\n${STORY[3]}`;
  expect(read(site(content, linkedData({ '@type': 'QAPage' }))).text).toBe(`${question}\n\n${THREAD}`);
  expect(read(site(content)).text).toBe(question);
});

test("a forum's index is a list, and no thread", () => {
  const topics = each(
    (
      { name, day, text },
      index,
    ) => `<div class="topic"><h3><a href="/forum/${index}">Topic number ${index} of today</a></h3>
    <a href="/users/${name}">${name}</a> <time>${day}</time><div class="excerpt">${text}</div></div>`,
    [...POSTS, ...POSTS],
  );
  expect(read(site(`<div>${topics}</div>`), { url: 'https://town.example/forum/' })).toBeNull();
});

test('a page of sections is all of them, with closed panels, once, and without buttons, forms and banners', () => {
  const section = (heading, text) =>
    `<section><div><h2>${heading}</h2></div><div class="col"><div><p>${text}</p></div><a class="btn" href="/go">Book a crossing now</a></div></section>`;
  const content = `${section('When', STORY[0])}${section('How long', STORY[1])}${section('Who', STORY[2])}
    <div class="phone-only"><p>${STORY[2]}</p></div>
    <section><div><span>Adults</span><span>£2</span></div></section>
    <div><button aria-controls="more">Dogs</button><div id="more" hidden><p>${STORY[3]}</p></div></div>
    <form><label>Your name <input></label></form>
    <div class="modal"><p>Before you go, tell us in two minutes what you thought of this site of ours.</p></div>`;
  expect(read(site(content)).text.split('\n\n')).toEqual([
    'When',
    STORY[0],
    'How long',
    STORY[1],
    'Who',
    STORY[2],
    'Adults £2',
    'Dogs',
    STORY[3],
  ]);
});

test('a manual keeps its code, notes, tables and lists of links, whatever its sections are about', () => {
  const section = (title, content) =>
    `<section id="${title.toLowerCase()}"><h2>${title}<a href="#${title.toLowerCase()}">¶</a></h2>${content}</section>`;
  const content = [
    section('Cookies', `<p>${STORY[0]}</p><div class="highlight-sh"><div><pre>ferry --book</pre></div></div>`),
    section('Comments', `<aside class="admonition"><p>${STORY[1]}</p></aside>`),
    section('Sharing', `<div class="table_root__adKqa"><table><tr><td>--dog<td>Takes one</table></div>`),
    section(
      'Next',
      `<p>${STORY[2]}</p><ul><li><a href="/docs/fares">Fares</a><li><a href="/docs/tides">Tides</a></ul>`,
    ),
  ];
  const { text, html } = read(site(`<main>${content.join('')}</main>`), { url: 'https://town.example/docs/ferry' });
  expect(text.split('\n\n')).toEqual([
    'Cookies',
    STORY[0],
    'ferry --book',
    'Comments',
    STORY[1],
    'Sharing',
    '--dog\tTakes one',
    'Next',
    STORY[2],
    'Fares\nTides',
  ]);
  expect(html).toContain('<pre><code data-language="sh">ferry --book</code></pre>');
});

const DESCRIPTION = 'A flat-bottomed boat of larch on oak, light enough for two people to carry over the weir.';
const shop = (details, head) =>
  site(
    `<div class="price">£900</div><button>Add to basket</button>${details}
    <div><h2>Customer reviews</h2>${paragraphs()}</div>
    <ul>${each((_, index) => `<li><img src="/${index}.jpg"><a href="/${index}">Another boat, number ${index}</a> £5</li>`)}</ul>`,
    head,
  );

test('a product is its description and details, without reviews and other products', () => {
  const details = `<div><p>${DESCRIPTION}</p></div><div role="tabpanel" hidden><ul><li>Four metres long, and a metre and a half wide<li>Two oars and a bailer</ul></div>`;
  expect(read(shop(details)).text).toBe(
    `£900\n\n${DESCRIPTION}\n\nFour metres long, and a metre and a half wide\nTwo oars and a bailer`,
  );
});

test('a description that only a script would show is taken from what the shop declares', () => {
  const description = `${DESCRIPTION} It comes with two oars.`;
  expect(read(shop('', linkedData({ '@type': 'Product', description }))).text).toBe(`£900\n\n${description}`);
});

const SUBSCRIBE = (pitch) =>
  `<div class="box"><h2>${pitch}</h2><p>Only £1 a week, and you can stop at any time.</p></div>`;

test.each([
  'Subscribe to continue reading',
  'This post is for paid subscribers',
  'Weiterlesen mit Town+',
  'La suite est réservée aux abonnés',
])('a paywall is recognised without being declared, and is no part of the text: %s', (pitch) => {
  const stub = `<article><h1>Bridge</h1><p>${STORY[0]}</p>${SUBSCRIBE(pitch)}</article>`;
  expect(read(stub)).toMatchObject({ paywalled: true, text: STORY[0] });
});

test('an offer above the headline or under a long article is no paywall', () => {
  const offer = SUBSCRIBE('Subscribe to read the full paper');
  expect(read(`${offer}<h1>Bridge</h1>${paragraphs()}`).paywalled).toBe(false);
  expect(read(page({ inside: paragraphs(Array(30).fill(STORY[0])), end: offer })).paywalled).toBe(false);
});

const CONSENT = `<p>We and our 90 partners use cookies to choose adverts for you, and to measure how well they do.</p>
  <p>You can withdraw your consent at any time, or read without tracking for £2 a month.</p><button>Agree and go on</button>`;

test("a consent page is refused, also under the article's own metadata", () => {
  for (const head of ['', linkedData({ '@type': 'NewsArticle', headline: 'Bridge closing' })])
    expect(() => read(`${head}<main><h1>Welcome</h1>${CONSENT}</main>`)).toThrow(
      expect.objectContaining({ code: 'consent-page' }),
    );
});

test('a cookie banner, or an article on cookies, is no consent page', () => {
  expect(read(page({ after: `<div class="cookie-bar">${CONSENT}</div>` })).text).toBe(STORY.join('\n\n'));
  const head = linkedData({ '@type': 'NewsArticle' });
  expect(read(page({ head, title: 'Our new cookie rules', inside: CONSENT.repeat(3) })).text).toContain('90 partners');
});

test.each(['class="cookie-notice"', 'role="dialog"', 'hidden'])(
  'a short notice is not lost to a longer cookie banner with %s',
  (mark) => {
    const text = `<h1>Bridge</h1><div>${paragraphs(STORY.slice(0, 2))}</div><div ${mark}><div>${CONSENT.repeat(8)}</div></div>`;
    expect(read(text).text).toBe(STORY.slice(0, 2).join('\n\n'));
  },
);

test('a page laid out in tables loses its header and tabs, and keeps a table of links that has rows', () => {
  const links = (...names) => names.map((name) => `<a href="/${name}">${name}</a>`);
  const { text } = read(`<title>Bridge files</title><div>
    <table id="header"><tr><td>Town archive<tr><td>Open since 1990</table>
    <table><tr><td>${links('summary', 'files', 'history').join('')}</table>
    <table><tr><td>${links('plan', 'budget').join('<tr><td>')}</table>
    <pre>${STORY.join('\n')}</pre></div>`);
  expect(text).toMatch(/^plan\s+budget\s+The old bridge/);
});
