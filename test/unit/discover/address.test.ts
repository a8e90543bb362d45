import { expect, test } from 'vitest';
import { follows, parseAddress } from '../../../lib/discover/address.ts';

test.each([
  ['example.org/news', 'https://example.org/news', 'http://example.org/news'],
  [' WWW.Example.org\n', 'https://www.example.org/', 'http://www.example.org/'],
  ['//example.org/a b', 'https://example.org/a%20b', 'http://example.org/a%20b'],
  ['bücher.example', 'https://xn--bcher-kva.example/', 'http://xn--bcher-kva.example/'],
  ['feed://example.org/rss', 'https://example.org/rss', 'http://example.org/rss'],
  ['feed:http://example.org/rss', 'http://example.org/rss', null],
  ['HTTPS://example.org/?utm_source=mail&page=2#top', 'https://example.org/?page=2', null],
  ['\u202a<https://example.org/#/jobs>\u200b', 'https://example.org/#/jobs', null],
  ['“https://example.org/@mia”', 'https://example.org/@mia', null],
  ['localhost:8080/log', 'http://localhost:8080/log', null],
  ['wiki:81', 'http://wiki:81/', null],
  ['192.168.1.4/status', 'http://192.168.1.4/status', null],
])('%j is %s', (typed, url, unencrypted) => {
  expect(parseAddress(typed)).toEqual({ url, unencrypted });
});

test.each([
  '',
  'news',
  'town hall.org',
  'https://town hall.org',
  'https://',
  'mia@example.org',
  'mailto:mia@example.org',
  'javascript:alert(1)',
  'file:///notes.html',
  'ftp://example.org/',
])('%j is no address', (typed) => {
  expect(() => parseAddress(typed)).toThrow('not a web address');
});

test('a password is refused, since a rule holds no secret', () => {
  expect(() => parseAddress('https://mia:secret@example.org/')).toThrow('Take the user name and password out');
});

test('a page is followed however its address is spelled, but not by its neighbours', () => {
  const rule = { version: 1, url: ['https://other.example', 'https://www.example.org/news/'] };
  const same = ['http://example.org/news', 'https://example.org/news/index.html#top', 'https://other.example/'];
  const others = ['https://example.org/', 'https://example.org/news?page=2', 'https://example.org/news/#/jobs'];
  expect([...same, ...others].filter((url) => follows(rule, url))).toEqual(same);
});
