import { expect, test } from 'vitest';
import { coveringFeed } from '../../../lib/discover/covering-feed.ts';

const SITE = 'https://example.org';
const DAY = 24 * 60 * 60_000;

/** The site's posts are numbered from the newest, three days apart. */
const post = (number) => ({
  title: `Story number ${number}`,
  link: `${SITE}/posts/${number}/`,
  date: new Date(Date.UTC(2025, 0, 1) - number * 3 * DAY).toISOString(),
});
const posts = (count, first = 0, step = 1) => Array.from({ length: count }, (_, index) => post(first + index * step));
const changed = (items, change) => items.map((item) => ({ ...item, ...change(item) }));
const commentsOn = (items) => changed(items, ({ title, link }) => ({ title: `Zu: ${title}`, link: `${link}#c1` }));

function chosen(path, list, feeds) {
  const declared = Object.entries(feeds).map(([address, items]) => ({ url: SITE + address, items }));
  return coveringFeed(SITE + path, list, declared)?.url.replace(SITE, '');
}

test.each([
  ['the same items', '/blog', posts(10), posts(10)],
  ['a feed that reaches further back', '/blog', posts(10), posts(50)],
  ['a list that reaches further back', '/blog', posts(50), posts(10)],
  ['a home page that shows the latest three', '/index.html', posts(3), posts(20)],
  ['pinned posts', '/blog', [post(40), post(90), ...posts(10)], posts(50)],
  ['a feed that lags by one', '/blog', posts(10), posts(10, 1)],
  ['a list that is oldest first', '/blog', posts(30).toReversed(), posts(10)],
  ['a feed that is oldest first', '/blog', posts(10), posts(30).toReversed()],
  ['wrapped links', '/blog', posts(5), changed(posts(5), ({ title }) => ({ link: `https://r.example/${title}` }))],
  [
    'other titles, and links with tracking',
    '/blog',
    posts(5),
    changed(posts(5), ({ link }) => ({
      title: null,
      link: `${link.replace('https://', 'http://www.')}?utm_medium=rss`,
    })),
  ],
])('a feed covers the list: %s', (_, path, list, items) => {
  expect(chosen(path, list, { '/feed': items })).toBe('/feed');
});

test.each([
  ['comments on the same posts', '/', posts(10), commentsOn(posts(10))],
  ["the site's feed on a category", '/sport', posts(10, 0, 2), posts(20)],
  ["the site's feed on its largest category", '/sport', [...posts(2), ...posts(3, 3), ...posts(3, 7)], posts(10)],
  ['a small category that has the newest posts today', '/sport', posts(4), posts(10)],
  ["a category's feed on the whole site's list", '/', posts(30), posts(10, 0, 3)],
  ['an older page of the list', '/page/2', posts(10, 10), posts(30)],
  ['an index in another order', '/index/all', [3, 0, 5, 1, 7, 2, 6, 4].map(post), posts(8)],
  ['a feed that is no longer kept up', '/', posts(24), posts(20, 4)],
  ['no list', '/', [], posts(10)],
  ['no items', '/', posts(10), []],
  ['items with neither title nor link', '/', [{ title: '…', link: null }], [{ title: '?', link: null }]],
])('a feed does not cover the list: %s', (_, path, list, items) => {
  expect(chosen(path, list, { '/feed': items })).toBeUndefined();
});

test("a category's own feed is chosen, even while the site's has the same items", () => {
  const feeds = { '/feed': posts(10), '/comments/feed': commentsOn(posts(10)) };
  expect(chosen('/sport/', posts(5, 0, 2), { ...feeds, '/sport/feed': posts(5, 0, 2) })).toBe('/sport/feed');
  expect(chosen('/?cat=3', posts(10), { ...feeds, '/?feed=rss2&cat=3': posts(10) })).toBe('/?feed=rss2&cat=3');
});

test('a list of comments is covered by the feed of those comments', () => {
  const comments = [1, 2, 3].map((id) => ({ title: `Remark ${id}`, link: `${post(0).link}#c${id}`, date: null }));
  const feeds = { '/feed': posts(3), '/posts/0/feed': changed(comments.toReversed(), () => ({ title: 'By Tom' })) };
  expect(chosen('/posts/0/', comments, feeds)).toBe('/posts/0/feed');
});
