import { describe, expect, test } from 'vitest';
import { feedOn, MINUTE } from './feed.ts';

const TEASER = 'The work on the old weir began in the spring, when the river was low enough to walk across.';
const fields = { title: 'b', link: 'a', date: 'time', summary: 'p' };

const row = ({ title, link, date = '', summary = '' }) =>
  `<li><b>${title}</b>${link ? `<a href="${link}"></a>` : ''}<time>${date}</time><p>${summary}</p></li>`;
const list = (...rows) => `<ul>${rows.map(row).join('')}</ul>`;

const weir = { title: 'Weir repairs begin next week', link: '/news/weir-repairs-begin', date: '2030-01-20' };
const older = { title: 'Choir wins the county prize', link: '/news/choir-wins', date: '2030-01-10' };
const job = { title: 'Nurse', link: '/jobs/4711', date: '2030-01-20' };
const notice = { title: 'Water supply cut', date: '2030-01-12' };

/** Runs a feed over a list whose first row changes, and then once more. */
async function changed(before, after, more = {}) {
  const feed = await feedOn({ '/': list(before, older) }, { items: 'li', fields, ...more });
  const [{ id }] = (await feed.run()).news;
  const { added } = await feed.run({ '/': list({ ...before, ...after }, older) });
  expect((await feed.run({ '/': `${list({ ...before, ...after }, older)} ` })).added).toEqual([]);
  const stored = feed.store.file.items;
  return { added, first: stored.find((item) => item.id === id), count: stored.length };
}

describe('the same item', () => {
  const numbered = { ...weir, link: '/news/weir-repairs-48120.html' };
  test.each([
    ['a new host', { ...weir, date: '' }, { link: 'https://new.example/news/weir-repairs-begin' }],
    ['a dropped fragment', { ...weir, link: `${weir.link}#more` }, { link: weir.link }],
    ['a corrected path', weir, { link: '/stories/weir' }],
    ['a corrected path, without dates', { ...weir, date: '' }, { link: '/stories/weir' }],
    ['a position in the link', { ...weir, link: `${weir.link}?pos=1` }, { link: `${weir.link}?pos=2` }],
    [
      'a new headline with the same number',
      numbered,
      { title: 'Diggers arrive', link: '/news/diggers-arrive-48120.html' },
    ],
    [
      'a new headline with the same teaser',
      { ...weir, summary: TEASER },
      { title: 'Diggers arrive', link: '/news/diggers' },
    ],
    [
      'a new headline with the same teaser, on a route after #',
      { ...weir, link: '/#/news/weir', summary: TEASER },
      { title: 'Diggers arrive', link: '/#/news/diggers' },
    ],
    ['a counter in a title', { title: 'Parking, 3 replies', date: '2030-01-12' }, { title: 'Parking, 4 replies' }],
  ])('%s', async (_, before, after) => {
    const { added, first, count } = await changed(before, after);
    expect([added, count]).toEqual([[], 2]);
    expect(first.title).toBe(after.title ?? before.title);
    if (after.link) expect(first.link.endsWith(after.link)).toBe(true);
  });

  test('an old post whose date and address move by a day', async () => {
    const on = (day) => ({ ...older, link: `/2030/01/${day}/choir-wins`, date: `2030-01-${day}` });
    const feed = await feedOn({ '/': list(weir, on(10)) }, { items: 'li', fields });
    await feed.run();
    expect((await feed.run({ '/': list(weir, on(11)) })).added).toEqual([]);
  });

  test('a story that is brought up to date under its own address', async () => {
    expect((await changed(weir, { title: 'Diggers arrive', date: '2030-01-30' })).added).toEqual([]);
  });

  test('a site that moves, under a rule that names its identity', async () => {
    const moved = { link: `https://new.example${weir.link}` };
    expect((await changed(weir, moved, { identity: ['link', 'date'] })).added).toEqual([]);
  });

  test('a notice that stays "a month ago" while time passes', async () => {
    const page = list({ ...notice, date: '1 month ago' });
    const feed = await feedOn({ '/': page }, { items: 'li', fields });
    await feed.run();
    feed.now += 20 * 24 * 60 * MINUTE;
    expect(await feed.run()).toMatchObject({ added: [], log: { outcome: 'read' } });
  });

  test('a notice whose date version 0.1 did not update', async () => {
    const feed = await feedOn({ '/': list(notice) }, { items: 'li', fields });
    await feed.run();
    await feed.store.save({ state: { ...feed.store.file.state, engine: undefined } });
    const on = async (date, end = '') => (await feed.run({ '/': list({ ...notice, date }) + end })).added;
    expect([await on('2030-01-20'), await on('2030-01-20', ' '), await on('2030-01-28')]).toEqual([
      [],
      [],
      [notice.title],
    ]);
  });
});

describe('another item', () => {
  const update = { title: 'Weekly update', link: '/2030/01/13/weekly-update', date: '2030-01-13' };
  const edit = { ...weir, link: '/w?page=Weir&diff=38&oldid=5' };
  test.each([
    ['a notice that returns with a new date', notice, { date: '2030-01-25' }],
    ['a job with the same title and day', job, { link: '/jobs/4790' }],
    [
      'a job with the same title elsewhere',
      { ...job, link: '/a/nurse', summary: 'Leeds' },
      { link: '/b/nurse', summary: 'York' },
    ],
    ['a job without a link', { title: 'Nurse', summary: 'Leeds' }, { summary: 'York' }],
    ['the next issue of a series', update, { link: '/2030/01/20/weekly-update', date: '2030-01-20' }],
    ['the next issue, dated only by its link', { ...update, date: '' }, { link: '/2030/01/20/weekly-update' }],
    ['a later edit on the same day', edit, { link: '/w?page=Weir&diff=39&oldid=5' }],
    ['a further comment', { ...weir, link: '/post#comment-1' }, { link: '/post#comment-2' }],
    [
      'the next release',
      { title: 'Version 1.2', link: '/v1.2', summary: TEASER },
      { title: 'Version 1.3', link: '/v1.3' },
    ],
    [
      'other content at a fixed address',
      { ...notice, link: '/current.pdf' },
      { title: 'Bins on Friday', date: '2030-01-26' },
    ],
  ])('%s', async (_, before, after) => {
    const { added, first, count } = await changed(before, after);
    expect([added, count]).toEqual([[after.title ?? before.title], 3]);
    expect([first.title, first.summary]).toEqual([before.title, before.summary ?? null]);
  });

  test('one that differs in a field which the rule names', async () => {
    const { added } = await changed({ ...weir, summary: 'a' }, { summary: 'a b' }, { identity: ['link', 'summary'] });
    expect(added).toHaveLength(1);
  });
});

describe('guids', () => {
  const entry = ({ title, link, date, guid }) =>
    `<item><title>${title}</title><link>https://town.example${link}</link><guid isPermaLink="false">${guid}</guid><pubDate>${date}</pubDate></item>`;
  const rss = (...entries) =>
    `<rss version="2.0"><channel><title>Town</title>${entries.map(entry).join('')}</channel></rss>`;
  async function addedOver(...versions) {
    const feed = await feedOn({ '/': rss(...versions[0]) }, { items: undefined, fields: undefined });
    const added = [];
    for (const entries of versions) added.push((await feed.run({ '/': rss(...entries) })).added);
    return { added: added.slice(1), titles: feed.titles() };
  }

  test('new guids make nothing new', async () => {
    const under = (scheme) =>
      [weir, older].map((item, index) => ({ ...item, guid: `${scheme}://town.example/?p=${index}` }));
    expect((await addedOver(under('http'), under('https'))).added).toEqual([[]]);
  });

  test('a guid that is given again neither repeats nor overwrites', async () => {
    const [first, second] = [older, weir].map((item) => ({ ...item, guid: '1' }));
    const titles = [weir.title, older.title];
    expect(await addedOver([first], [second, first], [second])).toEqual({ added: [[weir.title], []], titles });
    expect(await addedOver([first], [second], [second, first])).toEqual({ added: [[weir.title], []], titles });
  });

  test('a later edit of a page has a new guid and the old link', async () => {
    const at = (time) => ({ ...weir, date: `2030-01-20T${time}:00Z`, guid: time });
    expect((await addedOver([at('09:00')], [at('09:05')])).added).toEqual([[weir.title]]);
  });
});
