import { expect, test } from 'vitest';
import { batchesOf } from '../../components/feeds/batches.ts';
import { listAddress, listedFeeds, matchingFeeds, parseListView } from '../../components/feeds/list-view.ts';
import { INITIAL_STATE } from '../../lib/run/types.ts';

const feedOf = (name, url, { category, state, ...more }) => ({
  rule: { version: 1, name, url, category },
  state: { ...INITIAL_STATE, ...state },
  paused: false,
  lastRun: null,
  unread: 0,
  ...more,
});
const BROKEN = { health: { state: 'attention' } };

const FEEDS = [
  feedOf('Ward 10', 'https://www.town.example/10', {
    category: 'Council',
    createdAt: 1,
    unread: 5,
    state: { activity: { lastNewsAt: 9 } },
  }),
  feedOf('Ward 2', 'https://town.example/2', { category: 'Council', createdAt: 2, state: BROKEN }),
  feedOf('Crêpes', 'https://cafe.example/', { createdAt: 3, paused: true, state: BROKEN }),
  feedOf('図書館 ★', 'https://books.example/', { createdAt: 4, lastRun: { failure: {}, problems: [] } }),
];

function namesAt(query) {
  const view = parseListView(new URLSearchParams(query));
  return listedFeeds(matchingFeeds(FEEDS, view), view)
    .map(({ rule }) => rule.name)
    .join();
}

test.each([
  ['sort=unknown&health=unknown', 'Crêpes,Ward 2,Ward 10,図書館 ★'],
  ['sort=site', '図書館 ★,Crêpes,Ward 2,Ward 10'],
  ['sort=health', 'Ward 2,図書館 ★,Crêpes,Ward 10'],
  ['sort=unread', 'Ward 10,Crêpes,Ward 2,図書館 ★'],
  ['sort=news', 'Ward 10,図書館 ★,Crêpes,Ward 2'],
  ['sort=quiet', 'Ward 2,Crêpes,図書館 ★,Ward 10'],
  ['sort=added', '図書館 ★,Crêpes,Ward 2,Ward 10'],
  ['health=attention', 'Ward 2'],
  ['health=warning', '図書館 ★'],
  ['health=resting', 'Crêpes'],
  ['health=fine&category=Council', 'Ward 10'],
  ['category=', 'Crêpes,図書館 ★'],
  ['search=CREP', 'Crêpes'],
  ['search=2 council', 'Ward 2'],
  ['search=http://town.example/10', 'Ward 10'],
  ['search=書館', '図書館 ★'],
  ['search=★', '図書館 ★'],
])('the list at ?%s', (query, names) => {
  expect(namesAt(query)).toBe(names);
});

test('a view comes back from its address', () => {
  const view = { search: 'a&b ?#', health: 'fine', category: '', sort: 'site' };
  expect(parseListView(new URLSearchParams(listAddress(view).split('?')[1]))).toEqual(view);
});

test('feeds are batched by their items, in order, and a large one goes alone', () => {
  const feeds = Object.entries({ a: 3000, b: 2000, c: 1, d: 9000, e: 0, f: 10 }).map(([id, items]) => ({ id, items }));
  expect(batchesOf(feeds)).toEqual([['a', 'b'], ['c'], ['d'], ['e', 'f']]);
  expect(batchesOf([])).toEqual([]);
});
