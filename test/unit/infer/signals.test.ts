// Each weighted signal by itself: markup that lacks it, and the smallest change that brings it out.
import { describe, expect, test } from 'vitest';
import { authorSignals } from '../../../lib/infer/fields/author.ts';
import { dateSignals } from '../../../lib/infer/fields/date.ts';
import { imageSignals } from '../../../lib/infer/fields/image.ts';
import { linkSignals } from '../../../lib/infer/fields/link.ts';
import { priceSignals } from '../../../lib/infer/fields/price.ts';
import { summarySignals } from '../../../lib/infer/fields/summary.ts';
import { titleSignals } from '../../../lib/infer/fields/title.ts';
import { WEIGHTS as FIELDS } from '../../../lib/infer/fields/weights.ts';
import { listSignals } from '../../../lib/infer/list/ranking.ts';
import { WEIGHTS as LISTS } from '../../../lib/infer/list/weights.ts';
import { weightedProduct, weightedSum } from '../../../lib/infer/measure/signals.ts';
import { linkOf } from '../../../lib/infer/page/links.ts';
import { outlineOf } from '../../../lib/infer/page/outline.ts';
import { rowOf } from '../../../lib/infer/rows/row.ts';
import { slotsOf } from '../../../lib/infer/rows/slots.ts';
import { findStream, sectionOf, wholePageSignals } from '../../../lib/infer/stories/index.ts';
import { WEIGHTS as STORIES } from '../../../lib/infer/stories/weights.ts';
import { each, options, parse, path, SUMMARIES, TITLES } from './page.ts';

/** Fills in the title, its address, its summary and its number. */
const rowsOf = (markup, from = 0, to = TITLES.length) =>
  each(
    (title, index) =>
      markup
        .replaceAll('$T', title)
        .replaceAll('$L', path(title))
        .replaceAll('$S', SUMMARIES[index])
        .replaceAll('$N', index + 1),
    from,
    to,
  );

/** The elements with the attribute `r` are the rows, and those with `t` their titles. */
function listIn(html) {
  const { boxes } = outlineOf(parse(`<body>${html}<p>${SUMMARIES.join(' ').repeat(3)}</p>`), options.url);
  const marked = (name) => boxes.filter(({ element }) => element.hasAttribute(name));
  return marked('r').map((box, index) => rowOf(box, marked('t')[index]));
}

/** The slot of the element with the attribute `x`. */
function slotOf(part) {
  const title = '<h2 t><a href="$L">$T</a></h2>';
  const slots = slotsOf(listIn(rowsOf(`<div r>${title}${part}</div>`)));
  const withAttribute = (name) => slots.filter(({ model }) => model.element.hasAttribute(name));
  return { slot: withAttribute('x')[0], taken: withAttribute('taken') };
}

const ofSlot = (signals) => (part) => {
  const { slot, taken } = slotOf(part);
  return signals(slot, taken);
};

function ofList({
  around = '<div>$</div>',
  row = '<div r><a t href="$L">$T</a></div>',
  siblings = 0,
  facts = () => ({}),
}) {
  const rows = listIn(around.split('$').join(rowsOf(row))).map(({ box, title }) => ({
    box,
    title,
    nodes: box.parent.children.slice(box.index, box.index + 1 + siblings),
  }));
  return listSignals(rows, { declared: new Set(), releases: [], coarse: new Set(), ...facts(rows) });
}

const CARD = '<div r class="card"><h3><a t href="$L">$T</a></h3></div>';
const BRIEF = '<li><h4><a href="$L">$T</a></h4></li>';

function ofPage({ before = '', section = rowsOf(CARD, 0, 4), after = rowsOf(BRIEF, 4, 5) }) {
  const rows = listIn(`${before}<div>${section}</div>${after}`);
  const liked = [rows[0].title];
  const addresses = sectionOf([rows]);
  return wholePageSignals(findStream(rows[0].box.outline, addresses, liked, []), addresses, liked);
}

const STAGES = {
  title: {
    weights: FIELDS.title.sum,
    measure: ofSlot(({ model }) => titleSignals(model)),
    without: '<p x>Harbour wall</p>',
    length: '<p x>$T</p>',
    heading: '<h3 x>Harbour wall</h3>',
    linked: '<a x href="$L">Harbour wall</a>',
    named: '<p x class="headline">Harbour wall</p>',
    otherName: '<p x class="byline">Harbour wall</p>',
    paragraph: '<p x>$S $S $S</p>',
    address: '<p x>www.example.org</p>',
    wrapper: '<p x><b>Harbour wall</b></p>',
    generic: '<p x>Read more</p>',
    bullet: '<ul><li x>Harbour wall</li></ul>',
    version: '<a x href="/v$N">1.2.$N</a>',
  },
  link: {
    weights: { ...FIELDS.link.sum, ...FIELDS.link.factors },
    measure: ofSlot(linkSignals),
    without: '<a x href="/$N">Open it up</a>',
    repeated: '<a x href="/$N">Open it up</a><a href="/$N">Again</a>',
    namesTitle: '<a x href="/$N" aria-label="$T">Open it up</a>',
    readMore: '<a x href="/$N">Read more</a>',
    permalink: '<a x href="/$N" rel="bookmark">Open it up</a>',
    sideName: '<a x href="/$N" class="comments">Open it up</a>',
    sideAddress: '<a x href="/tag/$N">Open it up</a>',
    blank: '<a x href="/$N"></a>',
  },
  date: {
    weights: FIELDS.date.sum,
    measure: ofSlot(dateSignals),
    without: '<p x>3 May</p>',
    stamp: '<p x data-date="2030-05-03">3 May</p>',
    named: '<p x class="posted">3 May</p>',
    year: '<p x>3 May 2030</p>',
    varies: '<p x>$N May</p>',
    otherDate: '<p x class="updated">3 May</p>',
    hidden: '<p x hidden>3 May</p>',
    clockAlone: '<p x>10:30</p>',
    length: '<p x>Written on 3 May</p>',
  },
  image: {
    weights: FIELDS.image.factors,
    measure: ofSlot(imageSignals),
    without: '<img x src="/$N.jpg">',
    leadsToItem: '<a href="$L"><img x src="/$N.jpg"></a>',
    decoration: '<img x class="avatar" src="/$N.jpg">',
  },
  summary: {
    weights: { ...FIELDS.summary.sum, ...FIELDS.summary.factors },
    measure: ofSlot(summarySignals),
    without: '<div x>$S</div>',
    length: '<div x>$S $S</div>',
    named: '<div x class="excerpt">$S</div>',
    paragraph: '<p x>$S</p>',
    tooShort: '<div x>Short</div>',
    otherName: '<div x class="meta">$S</div>',
    byline: '<div x>Written for this site by <a taken href="/mia">Mia</a></div>',
    boilerplate: '<div x>Add $T to your list of things to read</div>',
    listOfNames: '<div x>Mia Lund, Tom Baker, Ada Quill, Noor Haddad</div>',
    hidden: '<div x hidden>$S</div>',
  },
  author: {
    weights: { ...FIELDS.author.sum, ...FIELDS.author.factors },
    measure: ofSlot(authorSignals),
    without: '<p class="byline"><b x><i>Mia</i> <i>Lund</i></b></p>',
    profileLink: '<a x href="/users/mia">Mia</a>',
    named: '<p x class="author">Mia</p>',
    innermost: '<p x>Mia</p>',
    varies: '<p x>Mia $N</p>',
    unmarked: '<p x>Mia</p>',
    notNames: '<p x>$N days</p>',
    tool: '<p x>talk | contribs</p>',
    lastReply: '<p x class="last-post">Mia</p>',
  },
  price: {
    weights: FIELDS.price.factors,
    measure: ofSlot(({ model, row }) => priceSignals(model, row)),
    without: '<p x>€9</p>',
    named: '<p x class="price">€9</p>',
    length: '<p x>From only €9</p>',
    severalAmounts: '<p x>€9 €12</p>',
    former: '<del x>€9</del>',
    withoutCents: '<p><b x>€9</b><sup>99</sup></p>',
  },
  list: {
    weights: LISTS.ranking.factors,
    measure: ofList,
    without: {},
    inMargin: { around: '<aside>$</aside>' },
    hidden: { around: '<div hidden>$</div>' },
    recommended: { around: '<div class="trending">$</div>' },
    inDialog: { around: '<div role="dialog">$</div>' },
    inMain: { around: '<main>$</main>' },
    declared: { facts: (rows) => ({ declared: new Set(rows.map(({ title }) => linkOf(title))) }) },
    menu: {
      row: `<div r><a t href="$L">$T</a>${[...'abcd'].map((name) => `<a href="/${name}">More</a>`).join('')}</div>`,
    },
    inProse: { row: '<a r t href="$L">$T</a><p>$S</p>', siblings: 1 },
    sections: { row: `<div r><h2 t>Pier $N</h2>${rowsOf('<h3>$T</h3>')}</div>` },
    coarse: { facts: (rows) => ({ coarse: new Set([rows]) }) },
    paragraphs: { row: '<p r t>$S <a href="$L">More</a></p>' },
    posts: { row: '<div r><a href="/users/$N">Mia</a><time>3 May</time><div t>$S</div></div>' },
    dated: { row: '<div r><a t href="$L">$T</a><span>$N May 2030</span></div>' },
    picture: { row: '<div r><img src="/$N.jpg"><a t href="$L">$T</a></div>' },
    linkless: { row: '<div r><b t>$T</b></div>' },
    topicLinks: { row: '<div r><a t href="/tag/$N">$T</a></div>' },
    bullets: { around: '<ul>$</ul>', row: '<li r t>$T</li>' },
    releases: { facts: (rows) => ({ releases: rows }) },
    inRelease: { facts: (rows) => ({ releases: [...rows] }) },
  },
  stories: {
    weights: STORIES.wholePage,
    measure: ofPage,
    without: {},
    outside: { after: rowsOf(BRIEF, 4) },
    leadBefore: { before: rowsOf(BRIEF, 5) },
    sameDesign: { after: rowsOf(CARD.replace(/ [rt]\b/g, ''), 4) },
    paged: { after: `${rowsOf(BRIEF, 4)}<a rel="next" href="/news?page=2">Next</a>` },
    lostRows: {
      section: `${rowsOf(CARD, 0, 4)}<div r><h3><a t href="https://other.example/a">Elsewhere</a></h3></div>`,
    },
    inMargin: { section: `<aside>${rowsOf(CARD, 0, 4)}</aside>` },
    prices: { section: rowsOf(CARD.replace('</h3>', '</h3><b>€9</b>'), 0, 4) },
    table: { section: `<table>${rowsOf('<tr r><td><a t href="$L">$T</a></td></tr>', 0, 4)}</table>` },
    shortTitles: { section: rowsOf(CARD.replace('$T', 'Pier $N'), 0, 4) },
    otherTitle: { section: rowsOf('<div r><h3><a href="$L">$T</a></h3><p t>$S</p></div>', 0, 4) },
  },
};

describe.each(Object.entries(STAGES))('%s', (_, { weights, measure, without, ...cases }) => {
  test.each(Object.keys(weights).filter((name) => name !== 'base'))('%s', (name) => {
    expect(cases).toHaveProperty(name);
    expect(Number(measure(cases[name])[name])).toBeGreaterThan(Number(measure(without)[name]));
  });
});

test('a weight adds to a sum, and scales a product, as far as its signal goes', () => {
  const signals = { full: true, half: 0.5, absent: false };
  expect(weightedSum(signals, { full: 2, half: -1, absent: 9 })).toBe(1.5);
  expect(weightedProduct(signals, { full: 2, half: 0.5, absent: 0 })).toBe(1.5);
});
