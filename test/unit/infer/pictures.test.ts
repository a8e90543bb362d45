// A click on a picture or on padding names no title, and must give the one that a reader would.
import { expect, test } from 'vitest';
import { click, each, link, page, path, SUMMARIES, TITLES, titles } from './page.ts';

const ROWS = {
  'a line that goes on with the author and the date': (title, n) =>
    `<div class="topic"><img src="/${n}.jpg"><div>${link(title)}<br>by <a href="/m${n}">Mia</a> on ${n + 1} May 2030, at ten</div></div>`,
  'a heading with a second link': (title, n) =>
    `<div class="result"><img src="/${n}.jpg"><h2>${link(title)}<a class="seen" href="${path(title)}">You have been here before</a></h2></div>`,
  'terms and their descriptions, under a long label': (title, n) =>
    `<article><a href="${path(title)}">In stock: ${title}, for ${n + 2} euros.</a><img src="/${n}.jpg">
      <a href="${path(title)}"><dl><dt>Maker</dt><dd class="a">Works no. ${n}</dd><dt>Name</dt><dd class="b">${title}</dd></dl></a></article>`,
  'a text whose paragraphs have links of their own': (title, n) =>
    `<article><h2>${link(title)}</h2><div><p><img src="/${n}.jpg"> See <a href="/a${n}">what the county says</a>.</p>
      <p>${SUMMARIES[n]} See <a href="/b${n}">what the town says</a>.</p></div></article>`,
};

test.each(Object.entries(ROWS))('the headline in %s', (_, row) => {
  const document = page(`<div>${each(row)}</div>`);
  expect(titles(click(document, document.querySelectorAll('img')[1]), document)).toEqual(TITLES);
});

test('a short name that shares its link with the picture wins over a longer link in another column', () => {
  const names = ['Tide table', 'Bus map', 'Fee list', 'Quay plan', 'Crest', 'Old mill', 'Pier', 'Ferry'];
  const row = (title, n) =>
    `<tr><td><a href="/files/${n}"><img src="/${n}.jpg"> ${names[n]}</a></td><td>${link(title)}</td></tr>`;
  const document = page(`<table>${each(row)}</table>`);
  expect(titles(click(document, document.querySelectorAll('img')[1]), document)).toEqual(names.slice(0, TITLES.length));
});

test.each([0, 1, 2, 3, 4])("a month's grid gives its events, not its weeks, after a click on event %i", (n) => {
  const day = (title) => `<td>${title ? `<div><article><h3>${link(title)}</h3></article></div>` : ''}</td>`;
  const week = (...events) => `<tr>${events.map((event) => day(TITLES[event])).join('')}</tr>`;
  const document = page(`<table><thead><tr><th>Mon</th><th>Tue</th><th>Wed</th></tr></thead>
    <tbody>${week(0, -1, 1)}${week(-1, 2, -1)}${week(3, 4, -1)}</tbody></table>`);
  expect(titles(click(document, TITLES[n]), document)).toEqual(TITLES.slice(0, 5));
});
