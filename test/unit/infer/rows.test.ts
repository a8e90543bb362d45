// An item says as much as its row did.
import { describe, expect, test } from 'vitest';
import { inferRule, proposeRules, resize } from '../../../lib/infer/index.ts';
import { repairRule, withShape } from '../../../lib/repair/index.ts';
import { at, click, each, link, options, page, path, run, SUMMARIES, TITLES, titles } from './page.ts';

const list = (write, name = 'notices') =>
  page(`<ul class="${name}">${each((title, index) => `<li>${write(title, index)}</li>`)}</ul>`);
const itemsOf = (document, clicked = document.querySelector('main a')) => run(click(document, clicked), document).items;
const proposed = (document) => run(proposeRules(document, options)[0], document).items;

describe('a title', () => {
  test.each([
    ['a badge', (title, index) => `${index % 2 ? '' : '<span class="label">New</span>'}${title}`],
    ['text for screen readers', (title) => `${title}<span class="sr-only"> (opens a new window)</span>`],
    [
      'a copy for small screens',
      (title) => `<span class="wide">${title}</span><span class="slim">${title.slice(0, 9)}…</span>`,
    ],
  ])('loses %s', (_, write) => {
    const document = list((title, index) => `<h3><a href="${path(title)}">${write(title, index)}</a></h3>`);
    expect(itemsOf(document).map(({ title }) => title)).toEqual(TITLES);
  });

  test('that is cut short is taken whole from its tooltip', () => {
    const document = list((title) => `<a href="${path(title)}" title="${title}">${title.slice(0, 18)}...</a>`);
    expect(itemsOf(document).map(({ title }) => title)).toEqual(TITLES);
  });

  test('is not "Read more"', () => {
    const document = list(
      (title, index) => `<b>${title}</b> <a href="/tag/${index}">Town</a> <a href="/${index}">Read more</a>`,
    );
    expect(itemsOf(document, document.querySelector('[href="/0"]'))[1]).toMatchObject({
      title: TITLES[1],
      link: 'https://example.org/1',
    });
  });

  test('of a long text is short, and the text is the content', () => {
    const text = (index) => [...SUMMARIES.slice(index), ...SUMMARIES].slice(0, 4).join(' ');
    const document = list((_, index) => `<p>${text(index)}</p>`);
    const [{ title, content }] = itemsOf(document, document.querySelector('li p'));
    expect(title).toBe(`${SUMMARIES[0]} Readers…`);
    expect(content).toContain(text(0));
  });
});

describe('a calendar', () => {
  const BODIES = ['Zoning Committee', 'Harbour Board', 'Full Council', 'Parks Committee'];
  const calendar = (downloads, name = 'cancel') =>
    page(
      `<table><tr><th>When</th><th>Body</th><th>Papers</th><th></th></tr>${BODIES.map(
        (body, index) => `<tr><td>Jan ${index + 5}, 2030 1:00 PM</td><td>${body}</td>
        <td><a href="/agenda/${index}.pdf">Agenda</a> Room ${index} <span class="count">${downloads} views</span></td>
        <td><a class="${name}" href="/meetings/${index}?action=delete&nonce=4f1c9a77b2">Delete</a></td></tr>`,
      ).join('')}</table>`,
    );
  const document = calendar(3);
  const rule = click(document, 'Jan 6, 2030 1:00 PM');

  test('has whole titles, times and the rest of each row, without controls and counters', () => {
    const [first] = run(rule, document).items;
    expect(first).toMatchObject({
      title: 'Jan 5, 2030 1:00 PM: Zoning Committee',
      date: '2030-01-05T13:00:00.000Z',
      link: 'https://example.org/agenda/0.pdf',
      content: expect.stringMatching(/agenda\/0.pdf.*Room 0/s),
    });
    expect(first.content).not.toMatch(/views|delete/i);
  });

  test('has no news when only the rest of a row changes', () => {
    const ids = (version) => run(rule, version).items.map(({ id }) => id);
    expect(ids(calendar(4))).toEqual(ids(document));
  });
});

test.each([
  [
    'a sentence',
    (title, day) =>
      `${link(title)}<p>Decided by the full court at its sitting in the town hall on ${day} May 2030.</p>`,
    '2030-05-02T00:00',
  ],
  [
    'three boxes',
    (title, day) => `<div class="date"><b>${day}</b><i>May</i><u>2030</u></div>${link(title)}`,
    '2030-05-02T00:00',
  ],
  [
    'a day and a time',
    (title, day) => `${link(title)}<p class="date">${day} May 2030</p><p class="time">14:30</p>`,
    '2030-05-02T14:30',
  ],
])('a date is read from %s', (_, write, date) => {
  expect(itemsOf(list((title, index) => write(title, index + 1)))[1].date).toBe(`${date}:00.000Z`);
});

test('a date is completed by the year or the month above it', () => {
  const groups = (headings, day) =>
    page(
      headings
        .map(
          (heading, group) =>
            `<h2>${heading}</h2><ul>${each((title, index) => `<li><span class="date">${day(index + 1)}</span> ${link(title)}</li>`, 3 * group, 3 * group + 3)}</ul>`,
        )
        .join(''),
    );
  const days = (document) =>
    itemsOf(document)
      .map(({ date }) => date.slice(0, 10))
      .slice(2, 4);
  expect(days(groups(['2027', '2026'], (day) => `${day} May`))).toEqual(['2027-05-03', '2026-05-04']);
  expect(days(groups(['May 2027', 'April 2027'], String))).toEqual(['2027-05-03', '2027-04-04']);
});

test.each([
  ['data-href', (index) => `data-href="/notice/${index}"`],
  ['onclick', (index) => `onclick="location.href='/notice/${index}'"`],
])('a link is found in %s', (_, attribute) => {
  const document = page(`<ul>${each((title, index) => `<li ${attribute(index)}><h3>${title}</h3></li>`)}</ul>`);
  expect(itemsOf(document, TITLES[0])[2].link).toBe('https://example.org/notice/2');
});

test('raised cents are part of a price', () => {
  expect(itemsOf(list((title) => `${link(title)}<p class="price">$19<sup>99</sup></p>`))[0].custom.price).toBe(
    '$19.99',
  );
});

describe('sponsored results', () => {
  const results = (name, paid) =>
    list(
      (title, index) =>
        `<h3>${link(title)}</h3><p>${SUMMARIES[index]}</p><span>${paid.includes(index) ? 'Sponsored' : 'In stock'}</span>`,
      name,
    );
  const document = results('results', [1]);
  const rule = withShape(click(document, TITLES[0]), document, options);

  test('are left out by their label, wherever they stand tomorrow', () => {
    expect(titles(rule, document)).toEqual(TITLES.toSpliced(1, 1));
    expect(titles(rule, results('results', [0, 5]))).toEqual(TITLES.slice(1, 5));
  });

  test('come back on request, or with a click on one', () => {
    const like = [at(document, TITLES[0])];
    expect(titles(inferRule(document, { ...options, like, keepsSponsored: true }), document)).toEqual(TITLES);
    expect(titles(click(document, TITLES[0], TITLES[1]), document)).toEqual(TITLES);
  });

  test('stay out after a repair and a change of size', () => {
    const renamed = results('hits', [4]);
    expect(titles(repairRule(rule, renamed, options).rule, renamed)).toEqual(TITLES.toSpliced(4, 1));
    expect(resize(rule, document, 'narrower', options).items).toContain("without('Sponsored')");
  });
});

test('a repair keeps controls out of the content under their new names', () => {
  const board = (name) =>
    list(
      (title, index) =>
        `<h3>${link(title)}</h3><p>Pier ${index}</p><a class="${name}-tool" href="/${index}?action=delete&nonce=4f1c9a77b2">Delete</a><a href="/${index}.pdf">Plan</a>`,
      name,
    );
  const rule = withShape(click(board('posts'), TITLES[0]), board('posts'), options);
  const [{ content }] = run(repairRule(rule, board('entries'), options).rule, board('entries')).items;
  expect(content).toContain('Plan');
  expect(content).not.toContain('Delete');
});

test("a changelog's items are its releases, at whatever level their headings are", () => {
  const notes = `<h3>Fixed</h3><ul>${SUMMARIES.map((text) => `<li>${text}</li>`).join('')}</ul>`;
  const releases = ['2.1.1 (2030-05-04)', '2.1.0 (2030-05-03)', '2.0.1 (2030-05-02)', '2.0.0 (2030-05-01)'];
  const document = page(
    releases.map((name, index) => `<h${3 - (index % 2)}>${name}</h${3 - (index % 2)}>${notes}`).join(''),
  );
  const items = proposed(document);
  expect(items.map(({ title }) => title)).toEqual(releases);
  expect(items[1]).toMatchObject({ date: '2030-05-03T00:00:00.000Z', content: expect.stringContaining(SUMMARIES[5]) });
  expect(titles(click(document, releases[2]), document)).toEqual(releases);
});

test('a thread has every reply, and its authors are names', () => {
  const comment = (index, replies = '') => `<li class="comment"><div class="body">
    <div class="author"><b>Reader ${'ABCD'[index]}</b> <span>says:</span></div><p>${SUMMARIES[index]}</p></div>
    ${replies && `<ol>${replies}</ol>`}</li>`;
  const document = page(`<ol>${comment(0, comment(1, comment(2)))}${comment(3)}</ol>`);
  expect(itemsOf(document, SUMMARIES[0]).map(({ title, author }) => [title, author])).toEqual(
    [...'ABCD'].map((letter, index) => [SUMMARIES[index], `Reader ${letter}`]),
  );
});

test('each edit of a page is an item', () => {
  const document = list(
    (_, index) =>
      `<a href="/w?diff=${index}">diff</a> <a class="title" href="/wiki/P${index % 4}">${TITLES[index % 4]}</a>`,
  );
  const ids = itemsOf(document, TITLES[2]).map(({ id }) => id);
  expect(new Set(ids).size).toBe(TITLES.length);
});

test('a time with flags beside it takes its day from the heading, and a later edit of a new page is news', () => {
  const row = (hour) => (title, index) =>
    `<tr><td><abbr>N</abbr>${index % 2 ? '<abbr>m</abbr>' : ''} ${hour}:5${5 - index}</td>
    <td>${link(title)} <a href="/w?page=${index}&action=history">hist</a></td></tr>`;
  const log = (hour) => page(`<h4>14 June 2030</h4><table>${each(row(hour))}</table>`);
  const rule = click(log(10), TITLES[2]);
  const [before, after] = [10, 11].map((hour) => run(rule, log(hour)).items);
  expect(before.map(({ date }) => date)).toEqual(TITLES.map((_, index) => `2030-06-14T10:5${5 - index}:00.000Z`));
  expect(after[0].id).not.toBe(before[0].id);

  const edited = log(10);
  at(edited, TITLES[0]).parentElement.append(at(page('<a href="/w?diff=9">diff</a>'), 'diff'));
  expect(run(rule, edited).items.map(({ id }, index) => id === before[index].id)).toEqual(
    TITLES.map((_, index) => index > 0),
  );
});

test('posts with short numbers in their classes are one list', () => {
  const document = page(
    each((title, index) => `<article class="post-${index + 10} post"><h2>${link(title)}</h2></article>`),
  );
  expect(proposed(document).map(({ title }) => title)).toEqual(TITLES);
});

test('tags are not proposed, and a state is not selected', () => {
  const tags = ['harbour', 'town-hall', 'money', 'schools'].map((tag) => `<a rel="tag" href="/tag/${tag}/">${tag}</a>`);
  const document = list(
    (title, index) =>
      `<h3>${link(title)}</h3><span class="age-days">${index + 2} days ago</span><p>${tags.join(' ')}</p>`,
  );
  expect(proposed(document).map(({ title }) => title)).toEqual(TITLES);
  expect(JSON.stringify(click(document, TITLES[0]))).not.toContain('age-days');
});

test('a click on a linked date keeps its link, and the person beside it is the author', () => {
  const edit = (name, index) =>
    `<li><a class="date" href="/page?revision=${9 - index}">10:5${5 - index}, 4 June 2030</a> <a href="/people/${name}">${name}</a></li>`;
  const document = page(
    `<ul>${['Annabel Fairweather', 'Thomas Brightwater', 'Miriam Oakenshaw'].map(edit).join('')}</ul>`,
  );
  const [first] = run(click(document, '10:54, 4 June 2030'), document).items;
  expect(first).toMatchObject({ link: 'https://example.org/page?revision=9', author: 'Annabel Fairweather' });
});

test('a date in words alone is found by the exact time in its tooltip', () => {
  const row = (title, index) =>
    `<li>${link(title)} <span title="6/14/2030 9:0${index}:00 AM">Published a few seconds ago</span></li>`;
  expect(itemsOf(page(`<ul>${each(row)}</ul>`))[1].date).toBe('2030-06-14T09:01:00.000Z');
});
