import { describe, expect, test } from 'vitest';
import { withShape } from '../../../lib/repair/index.ts';
import { status } from '../../support/server.ts';
import { card, FIELDS, notices, options, parse, site } from '../repair/pages.ts';
import { feedOn, MINUTE } from './feed.ts';

const DAY = 24 * 60 * MINUTE;
const [NEWEST, ...OLD] = notices(7);
const pageOf = (...rows) => site(`<div class="notices">${rows.flat().join('')}</div>`);
const oldRows = OLD.map(card);
const notesOf = ({ state }) => state.notes.map(({ code }) => code);

/** A feed whose rule has a shape, as one from a click has, after its first run. */
async function following(page, keys = {}, routes = {}) {
  const feed = await feedOn({ '/': page, ...routes }, { items: '.notice', fields: FIELDS, ...keys });
  feed.rule = withShape(feed.rule, parse(page), { ...options, url: feed.rule.url });
  expect((await feed.run()).health.state).toBe('fine');
  return feed;
}

describe('rows that the rule misses', () => {
  const urgent = card(NEWEST).replace('"notice"', '"alert"');

  test('are taken in when they read like the items', async () => {
    const result = await (await following(pageOf(oldRows))).run({ '/': pageOf(urgent, oldRows) });
    expect([result.added, result.health.state, notesOf(result)]).toEqual([[NEWEST.title], 'repaired', []]);
  });

  test('are named when the rule leaves some out on purpose, until they are gone', async () => {
    const feed = await following(pageOf(oldRows), { items: '.notice:not(.closed)' });
    const result = await feed.run({ '/': pageOf(urgent, oldRows) });
    expect(result).toMatchObject({
      added: [],
      state: { notes: [{ code: 'note-rows', params: { title: NEWEST.title } }] },
    });
    expect(notesOf(await feed.run())).toEqual(['note-rows']);
    expect(notesOf(await feed.run({ '/': pageOf(oldRows) }))).toEqual([]);
  });

  test('stay out without a word if their kind was left out from the start', async () => {
    const closed = notices(2, 50).map((item) => card(item).replace('"notice"', '"closed"'));
    const result = await (await following(pageOf(oldRows, closed[0]))).run({ '/': pageOf(oldRows, closed) });
    expect([result.added, result.health.state, notesOf(result)]).toEqual([[], 'fine', []]);
  });

  test('are never adverts', async () => {
    const advert = urgent.replace('<h2', '<small>Sponsored</small><h2');
    expect((await (await following(pageOf(oldRows))).run({ '/': pageOf(advert, oldRows) })).added).toEqual([]);
  });
});

describe('the shape', () => {
  const replaced = [card(NEWEST), ...oldRows.slice(0, -1)];

  test('stands while items only come and go, and is described anew after a day', async () => {
    const feed = await following(pageOf(oldRows));
    const { shape, described } = feed.store.file.state;
    const { added, state } = await feed.run({ '/': pageOf(replaced) });
    expect([added, state.shape, state.described]).toEqual([[NEWEST.title], shape, described]);
    feed.now += DAY;
    expect((await feed.run({ '/': pageOf(oldRows) })).state.described.at).toBe(feed.now);
  });

  test.each([
    ['another number of items', pageOf(oldRows.slice(1))],
    ['another place', pageOf('<section>', replaced, '</section>')],
    ['other parts', pageOf(replaced.map((row) => row.replace('<h2', '<hr><h2')))],
    ['more text around it', pageOf(replaced, `<p>${'The hall is closed. '.repeat(30)}</p>`)],
  ])('is described anew for a list with %s', async (_, page) => {
    const feed = await following(pageOf(oldRows));
    const { shape } = feed.store.file.state;
    expect((await feed.run({ '/': page })).state.shape).not.toEqual(shape);
  });
});

describe('fields', () => {
  test('a date that new items have elsewhere is found there', async () => {
    const fresh = card(NEWEST).replace('"posted"', '"today"');
    const { news, health } = await (await following(pageOf(oldRows))).run({ '/': pageOf(fresh, oldRows) });
    expect([news.map(({ date }) => date.slice(0, 10)), health.state]).toEqual([[NEWEST.day], 'repaired']);
  });

  test('a date that only new items lack is named', async () => {
    const fresh = card(NEWEST).replace(/<time.*?time>/, '');
    const result = await (await following(pageOf(oldRows))).run({ '/': pageOf(fresh, oldRows) });
    expect([result.added, notesOf(result)]).toEqual([[NEWEST.title], ['note-values']]);
  });

  test('a dropped field is a note and keeps its stored values, unless a filter needs it', async () => {
    const bare = pageOf(card(NEWEST), oldRows).replace(/<span class="reference.*?span>/g, '');
    const feed = await following(pageOf(oldRows));
    const result = await feed.run({ '/': bare });
    expect([result.added, result.health.state, notesOf(result)]).toEqual([[NEWEST.title], 'fine', ['note-dropped']]);
    expect(feed.store.file.items.filter(({ custom }) => custom.reference)).toHaveLength(OLD.length);
    const filtered = await following(pageOf(oldRows), { include: [{ field: 'reference', contains: 'PL' }] });
    expect((await filtered.run({ '/': bare })).health).toMatchObject({ state: 'attention', code: 'lost-field' });
  });

  test('a gained field is offered, and one that the user left out is not', async () => {
    const { summary, ...fields } = FIELDS;
    const feed = await following(pageOf(oldRows), { fields });
    const pictured = oldRows.map((row, index) => row.replace('<h2', `<img src="/photo-${index}.jpg" width="300"><h2`));
    const result = await feed.run({ '/': pageOf(pictured) });
    expect([notesOf(result), Object.keys(result.state.offer), result.repairedRule]).toEqual([
      ['note-gained'],
      ['image'],
      null,
    ]);
  });
});

describe('logins', () => {
  const offering = (label, page) => page.replace('<nav>', `<nav><a href="/account">${label}</a>`);
  const NONE = '<p>There are no notices at the moment.</p>';

  test.each([
    ['Log out', 'Log in', NONE, 'logged-out'],
    ['Abmelden', 'Anmelden', '', 'logged-out'],
    ['Mia', 'Sign in', NONE, 'emptied-login'],
    ['Log in', 'Log in', '', 'emptied-login'],
    ['Log in', 'Log in', NONE, undefined],
    ['Log out', 'Log out', '', undefined],
  ])('a list that empties as "%s" becomes "%s", with "%s"', async (before, after, rest, code) => {
    const feed = await following(offering(before, pageOf(oldRows)));
    expect((await feed.run({ '/': offering(after, pageOf(rest)) })).health.code).toBe(code);
    expect(await feed.run({ '/': offering(before, pageOf(oldRows)) })).toMatchObject({
      added: [],
      health: { state: 'fine' },
    });
  });

  test('a list that gives way to a welcome as a login appears', async () => {
    const feed = await following(offering('Mia', pageOf(oldRows)));
    const welcome = site(
      '<section><h2>Welcome aboard</h2><p>Set up your account in two steps, then publish.</p></section>',
    );
    expect((await feed.run({ '/': offering('Login', welcome) })).health.code).toBe('emptied-login');
  });

  test('a list that goes on for strangers has a note until the next login', async () => {
    const feed = await following(offering('Log out', pageOf(oldRows)));
    for (const rows of [oldRows.slice(1), oldRows.slice(2)])
      expect(notesOf(await feed.run({ '/': offering('Log in', pageOf(rows)) }))).toEqual(['note-logged-out']);
    expect(notesOf(await feed.run({ '/': offering('Log out', pageOf(oldRows)) }))).toEqual([]);
  });

  test('"Login required" with status 200 is a login page', async () => {
    const wall = site('Please <a href="/account">log in</a> to view this page.').replaceAll(
      'Notices',
      'Login required',
    );
    expect((await (await following(pageOf(oldRows))).run({ '/': wall })).health.code).toBe('login-page');
  });
});

describe('further pages', () => {
  const next = 'a[rel=next]';
  const paged = (items, to) => pageOf(items.map(card), `<a rel="next" href="${to}">Next</a>`);
  const byName = OLD.toSorted((a, b) => a.title.localeCompare(b.title));
  const { date, ...undated } = FIELDS;

  test.each([
    ['oldest first', OLD, FIELDS, [NEWEST.title]],
    ['by name', byName, undated, [NEWEST.title]],
    ['newest first', OLD.toReversed(), FIELDS, []],
  ])('of an unchanged list that is %s', async (_, items, fields, added) => {
    const feed = await following(
      paged(items.slice(0, 4), '/2'),
      { next, fields },
      { '/2': pageOf(items.slice(4).map(card)) },
    );
    expect((await feed.run({ '/2': pageOf([...items.slice(4), NEWEST].map(card)) })).added).toEqual(added);
  });

  test('beyond the limit are named for an unsorted list', async () => {
    const routes = { '/2': paged(notices(4, 6), '/3'), '/3': paged(notices(4, 10), '/4') };
    expect(notesOf(await (await following(paged(notices(4), '/2'), { next }, routes)).run())).toEqual([
      'note-unsorted',
    ]);
  });

  test('beyond the limit are not named for a list that is roughly newest first', async () => {
    const mixed = (from) => [0, 3, 1, 2].map((index) => notices(4, from)[index]);
    const routes = { '/2': paged(mixed(8), '/3'), '/3': paged(mixed(4), '/4') };
    const result = await (await following(paged(mixed(12), '/2'), { next }, routes)).run();
    expect([result.asked, notesOf(result)]).toEqual([['/', '/2', '/3'], []]);
  });

  test('that robots.txt refuses are named, and so is full text, also while the page is unchanged', async () => {
    const page = paged(OLD.toReversed(), '/2').replaceAll(options.url, '/news/');
    const feed = await following(page, { next, fullText: true }, { '/robots.txt': 'User-agent: *\nDisallow: /' });
    const result = await feed.run();
    expect([result.log.outcome, notesOf(result).sort()]).toEqual([
      'unchanged',
      ['note-robots-articles', 'note-robots-pages'],
    ]);
  });
});

test('a Last-Modified in the future is not sent back', async () => {
  let rows = oldRows;
  const route = (request, response) =>
    request.headers['if-modified-since']
      ? status(304)(request, response)
      : response.setHeader('last-modified', 'Sat, 03 Mar 2046 07:30:00 GMT') && pageOf(rows);
  const feed = await feedOn({ '/': route }, { items: '.notice', fields: FIELDS });
  await feed.run();
  rows = [card(NEWEST), ...rows];
  expect((await feed.run()).added).toEqual([NEWEST.title]);
});

test('a daily feed is called quiet after weeks, not days, and only until it has news', async () => {
  const daily = notices(12, 1).map(card);
  const feed = await following(pageOf(daily));
  feed.now += 5 * DAY;
  expect(notesOf(await feed.run())).toEqual([]);
  feed.now += 15 * DAY;
  expect((await feed.run()).state.notes).toEqual([{ code: 'note-quiet', params: { days: 20 } }]);
  expect(notesOf(await feed.run({ '/': pageOf(card(NEWEST), daily) }))).toEqual([]);
});
