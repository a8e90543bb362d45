import { describe, expect, test } from 'vitest';
import { readText } from '../../../lib/extract/text.ts';
import { inferRule, inferScopes, pickField, proposeRules, resize } from '../../../lib/infer/index.ts';
import { checkFit, repairRule, withShape } from '../../../lib/repair/index.ts';
import { blocks, dated, frontPage, headline, headlines } from './front-page.ts';
import { at, click, options, parse, run, titles } from './page.ts';

const { lead, grid, briefs, wide, mostRead } = blocks();
const today = frontPage(lead(0), grid(1, 2, 3, 4), briefs(5, 6, 7, 0), mostRead(20, 21, 2));
const ALL = headlines(0, 1, 2, 3, 4, 5, 6, 7);
const tomorrow = frontPage(wide(8, 9), mostRead(0, 22, 23), briefs(10, 11, 12), lead(13));
const rule = withShape(click(today, headline(1)), today, options);

describe('a front page', () => {
  test.each([0, 3, 6])('gives each story once after a click on story %i', (n) => {
    expect(titles(click(today, headline(n)), today)).toEqual(ALL);
  });

  test('is proposed whole, and then by sections', () => {
    const [first, second] = proposeRules(today, options);
    expect(titles(first, today)).toEqual(ALL);
    expect(titles(second, today)).toEqual(expect.arrayContaining(headlines(1, 2, 3, 4)));
    expect(titles(second, today)).not.toContain(headline(6));
  });

  test('offers the clicked section too', () => {
    const scopes = inferScopes(today, { ...options, like: [at(today, headline(6))] });
    expect(scopes.scope).toBe('stories');
    expect(titles(scopes.section(), today)).toEqual(headlines(5, 6, 7, 0));
  });

  test('has the fields of each design', () => {
    const [first, second, , , , brief] = run(rule, today).items;
    expect(first).toMatchObject({
      link: `https://example.org${dated(0)}`,
      image: 'https://example.org/0.jpg',
      summary: 'The news came late on Friday, and took everyone by surprise.',
      author: 'Mia Lund Sorensen',
    });
    expect(second).toMatchObject({ image: 'https://example.org/1.jpg', date: '2030-06-11T00:00:00.000Z' });
    expect(brief).toMatchObject({ image: null, date: null, summary: null });
  });

  test("has a short rule that finds tomorrow's stories in other blocks", () => {
    expect(rule.items.length).toBeLessThan(70);
    expect(titles(rule, tomorrow)).toEqual(headlines(8, 9, 10, 11, 12, 13));
  });

  test('has a short headline among longer ones', () => {
    expect(titles(rule, frontPage(briefs(3, 4, 5)))).toEqual(headlines(3, 4, 5));
  });

  test('loses the block of a rejected story, and gains that of a clicked one', () => {
    const like = [at(today, headline(1))];
    const without = inferRule(today, { ...options, like, unlike: [at(today, headline(6))] });
    expect(titles(without, today)).toEqual(headlines(0, 1, 2, 3, 4));
    expect(titles(click(today, headline(1), headline(20)), today)).toEqual([...ALL, ...headlines(20, 21)]);
  });

  test('gains a whole ranking with a click on one of its stories, also where each is named as ranked', () => {
    const ranked = frontPage(lead(0), grid(1, 2, 3, 4), briefs(20, 21, 22).replace(/<(ul|li)/g, '<$1 class="popular"'));
    expect(titles(click(ranked, headline(1)), ranked)).toEqual(headlines(0, 1, 2, 3, 4));
    expect(titles(click(ranked, headline(1), headline(21)), ranked)).toEqual(headlines(0, 1, 2, 3, 4, 20, 21, 22));
  });

  test('keeps the other designs when a field is picked in one, and has no wider items', () => {
    const picked = pickField(rule, today, 'summary', today.querySelector('.kicker'), options);
    const [first, second] = run(picked, today).items;
    expect([first.summary, second.summary]).toEqual([expect.stringContaining('late on Friday'), 'Town']);
    expect(resize(rule, today, 'wider', options)).toBeNull();
  });
});

test('a paged list does not take in the links beside it', () => {
  const archive = frontPage(grid(1, 2, 3, 4), '<a rel="next" href="/page/2">Older</a>', briefs(5, 6, 7));
  expect(titles(click(archive, headline(2)), archive)).toEqual(headlines(1, 2, 3, 4));
});

describe("a rule for a page's stories", () => {
  const fitOn = (own, document) => checkFit(own, document, run(own, document).items, options);
  const moved = blocks((n) => `/story/${70000 + n}`);

  test('fits whatever blocks they are in', () => {
    expect(fitOn(rule, tomorrow)).toBe('fits');
  });

  test.each([
    ['all', [], 'noItems'],
    ['most', [briefs(30, 31)], 'otherItems'],
  ])('is repaired when %s of their addresses change', (_, old, fit) => {
    const changed = frontPage(moved.lead(0), moved.grid(1, 2, 3, 4), moved.briefs(5, 6, 7), ...old);
    expect(fitOn(rule, changed)).toBe(fit);
    const repair = repairRule(rule, changed, { ...options, known: run(rule, today).items });
    expect(repair.isSure).toBe(true);
    expect(titles(repair.rule, changed).slice(0, ALL.length)).toEqual(ALL);
    expect(fitOn(repair.rule, changed)).toBe('fits');
  });

  test('becomes a rule for a list when only one is left', () => {
    const plain = frontPage(moved.briefs(0, 1, 2, 3, 4, 5, 6, 7));
    const repair = repairRule(rule, plain, { ...options, known: run(rule, today).items });
    expect(titles(repair.rule, plain)).toEqual(ALL);
  });
});

describe('the stream of a front page', () => {
  const slugged = blocks((n) => dated(n).slice('/2030/06'.length));

  test("leaves out a plain link to a fixed page, though its address is like a story's", () => {
    const kit = '<p><a class="button" href="/press-kit">Download our press kit</a></p>';
    const feature = (address) =>
      `<div><h2><a href="${address}">Tall ships</a></h2><time datetime="2030-06-01">June</time></div>`;
    const document = frontPage(kit, feature('/tall-ships'), slugged.lead(0), slugged.grid(1, 2, 3, 4));
    expect(titles(click(document, headline(1)), document)).toEqual(['Tall ships', ...headlines(0, 1, 2, 3, 4)]);
  });

  test('leaves out a block of paid stories whose label has a link beside it', () => {
    const about = '<div><span>Paid content</span><a href="/2030/01/who-pays">Learn who pays for this</a></div>';
    const paid = `<section class="studio">${about}${wide(20, 21)}</section>`;
    const document = frontPage(lead(0), grid(1, 2, 3, 4), briefs(5, 6, 7), paid);
    expect(titles(click(document, headline(1)), document)).toEqual(ALL);
  });

  test('has a section like the others, whatever else its classes say', () => {
    const section = (name, ...numbers) => `<div class="topic topic--${name}"><h2>Section</h2>${wide(...numbers)}</div>`;
    const document = frontPage(lead(0), section('town', 1, 2, 3), section('trending', 5, 6), section('sea', 7, 8));
    expect(titles(click(document, headline(0)), document)).toEqual(headlines(0, 1, 2, 3, 5, 6, 7, 8));
  });

  test('is found from blocks that look like the items', () => {
    const story = (n, name) => `<div class="${name}"><h2><a href="${dated(n)}">${headline(n)}</a></h2></div>`;
    const block = (n) =>
      `<div class="block">${story(n, 'big')}<section><ul><li>${story(n + 1, 'small')}</li></ul></section></div>`;
    const document = frontPage(block(0), block(2), block(4), block(6));
    expect(titles(click(document, headline(0)), document)).toEqual(ALL);
  });
});

describe("the rest of a story's card", () => {
  const card = (n, rest) => `<article><a href="${dated(n)}"><img src="/${n}.jpg"></a>
    <h3><a href="${dated(n)}">${headline(n)}</a></h3>${rest}</article>`;
  const REST = `<a href="/town">Town</a><p>The news came late on Friday. <a href="/more">Read more</a></p>
    <div>By <span class="author">Mia Lund</span> · <time datetime="2030-06-03">3 June</time></div>
    <span class="old-price">€25</span><span>€19<sup>99</sup></span>
    <span>12 comments</span><span>3 min read</span><button>Save</button><a href="/cart?action=delete&id=7">Not for me</a>`;
  const document = frontPage(lead(0), `<div>${card(1, REST)}${card(2, REST)}</div>`, briefs(5, 6));
  const stories = click(document, headline(5));

  test('is its content and its price, without controls, counters and what other fields show', () => {
    const { content, custom } = run(stories, document).items[1];
    expect(readText(parse(content).body)).toBe('Town The news came late on Friday. €25€1999');
    expect(content).toContain('href="https://example.org/town"');
    expect(custom.price).toBe('€19.99');
  });

  test('is nothing where the card says no more than its summary, or an amount only in a sentence', () => {
    const summary = '<p>The council has found €40,000 for the work, which starts in spring.</p>';
    const [story] = run(stories, frontPage(card(1, summary))).items;
    expect(story).toMatchObject({ summary: expect.stringContaining('€40,000'), content: null });
    expect(story.custom.price).toBeNull();
  });

  test('has no part in the id', () => {
    const { content: _content, price: _price, ...fields } = stories.fields;
    const ids = (each) => run(each, document).items.map(({ id }) => id);
    expect(ids(stories)).toEqual(ids({ ...stories, fields }));
  });
});
