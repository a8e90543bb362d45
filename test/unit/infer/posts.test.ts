import { describe, expect, test } from 'vitest';
import { proposeRules } from '../../../lib/infer/index.ts';
import { at, click, each, link, options, page, run, SUMMARIES, TITLES, titles } from './page.ts';

const NAMES = ['Mia Lund', 'Tom Baker', 'Ada Quill', 'Mia Lund', 'Noor Haddad', 'Tom Baker'];
const profile = (name) => `/members/${name.toLowerCase().replace(' ', '-')}/`;

const post = (message, n, subject = '') => `<article class="message">
  <section><a href="${profile(NAMES[n])}"><img class="avatar" src="/faces/${n}.png"></a>
    <h4 class="message-name"><a class="username" href="${profile(NAMES[n])}">${NAMES[n]}</a></h4></section>
  <div class="main"><a href="/threads/7/post-${n}"><time datetime="2030-06-0${n + 1}T10:00:00Z">June</time></a>${subject}
    <div class="text">${message}</div>
    <div class="signature">Sailing these waters since the winter of the great frost, boat ${'I'.repeat(n + 1)}.</div>
    <a class="liked" href="/posts/${n}/reactions">${NAMES[5 - n]}, Ben Oak and ${n + 2} others</a></div></article>`;
const thread = (messages) => page(messages.map((message, n) => post(message, n)).join(''));

describe('a thread', () => {
  const quoting = `<blockquote>${SUMMARIES[0]}</blockquote>${SUMMARIES[1]}`;
  const today = thread(
    SUMMARIES.with(1, quoting).with(2, SUMMARIES[2].replace('school', '<a href="/school">school</a>')),
  );
  const [proposed] = proposeRules(today, options);

  test.each([
    ['no click', () => proposed],
    ['a click on a name', () => click(today, 'Ada Quill')],
    ['a click on a face', () => click(today, today.querySelectorAll('img')[2])],
    ['a click on a message', () => click(today, SUMMARIES[3])],
  ])('has what each post says as its title after %s', (_, infer) => {
    const { items } = run(infer(), today);
    expect(items.map(({ title, link, author, summary }) => [title, link, author, summary])).toEqual(
      SUMMARIES.map((text, n) => [text, `https://example.org/threads/7/post-${n}`, NAMES[n], null]),
    );
  });

  test("keeps tomorrow's long post whole under a short title, and one that is only a picture", () => {
    const long = SUMMARIES.join(' ');
    const [first, second] = run(proposed, thread([long, '<img src="/wall.jpg">'])).items;
    expect(first.title).toBe(`${SUMMARIES[0]} Readers…`);
    expect(first.content).toContain(long);
    expect(second.title).toBe('Tom Baker');
  });

  test("has no link where a post's only links lead to its author", () => {
    const bare = (text, n) => `<li><a href="/members/${n}/"><img class="avatar" src="/faces/${n}.png"></a>
      <a class="username" href="/members/${n}/">${NAMES[n]}</a><time>${n + 1} June 2030</time><div>${text}</div></li>`;
    const document = page(`<ul>${SUMMARIES.map(bare).join('')}</ul>`);
    const { items } = run(click(document, SUMMARIES[1]), document);
    expect(items.map(({ title, link }) => [title, link])).toEqual(SUMMARIES.map((text) => [text, null]));
  });

  test('has its subjects as titles where posts have their own', () => {
    const document = page(each((title, n) => post(SUMMARIES[n], n, `<div>${link(title)}</div>`)));
    expect(titles(click(document, 'Ada Quill'), document)).toEqual(TITLES);
  });

  test("is a list of posts, not of one post's paragraphs", () => {
    const more = (n) => `<p>That is all that I know of it, as of day ${n + 1}.</p>`;
    const document = thread(SUMMARIES.map((text, n) => `<p>${text}</p>${more(n)}<p>Thanks for reading.</p>`));
    expect(titles(click(document, at(document, 'That is all that I know of it, as of day 2.')), document)).toEqual(
      SUMMARIES,
    );
  });
});

test('in a directory, people are the items', () => {
  const people = [...new Set(NAMES)];
  const card = (name, n) =>
    `<li><h3><a href="${profile(name)}">${name}</a></h3><time>${n + 1} May 2030</time><p>${SUMMARIES[n]}</p></li>`;
  const document = page(`<ul>${people.map(card).join('')}</ul>`);
  expect(titles(proposeRules(document, options)[0], document)).toEqual(people);
});

test("a history's revisions are proposed under their dates and links, not those of their authors", () => {
  const revision = (name, n) => `<li><a class="date" href="/plan?revision=${9 - n}">10:1${n}, ${9 - n} June 2030</a>
    <a class="userlink" href="${profile(name)}">${name}</a> <span>(${500 + n} bytes)</span></li>`;
  const history = page(`<ul>${[...new Set(NAMES)].map(revision).join('')}</ul>`);
  const [first] = run(proposeRules(history, options)[0], history).items;
  expect(first).toMatchObject({ link: 'https://example.org/plan?revision=9', author: 'Mia Lund' });
});
