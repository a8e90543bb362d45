import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { keeps } from '../../../lib/extract/filter.ts';
import { emptyItem } from '../../../lib/extract/item.ts';
import { compilePattern } from '../../../lib/extract/pattern.ts';
import { matchesWords } from '../../../lib/extract/word-boundaries.ts';

const passes = (condition, item, rule = {}) => keeps({ ...rule, include: [condition] }, { ...emptyItem(), ...item });

test.each([
  [{ contains: "today's" }, 'Today’s deals', true],
  [{ contains: 'today’s' }, "Today's deals", true],
  [{ contains: '"big" sale' }, '„Big“\u00a0sale', true],
  [{ contains: 'covid-19' }, 'COVID‑19', true],
  [{ contains: 'strasse' }, 'Hauptstraße', true],
  [{ contains: 'istanbul' }, 'İSTANBUL', true],
  [{ contains: 'οδοσ' }, 'ΟΔΟΣ', true],
  [{ contains: 'cafe' }, 'Café', false],
  [{ equals: "It's on" }, 'It’s on', true],
  [{ matches: "^It's 9-5$" }, 'It’s 9–5', true],
  [{ matches: '—' }, 'a — b', true],
  [{ matches: '—' }, 'a - b', false],
  [{ matches: '(?i)\\bświeże\\b okazje' }, 'Świeże okazje', true],
  [{ matches: '\\bwie' }, 'Świeże', false],
  [{ matches: '\\bcaf\\b' }, 'un café', false],
  [{ matches: '\\b(кот|пёс)\\b' }, 'Наш кот', true],
  [{ matches: '\\bкот\\b' }, 'Наш котёл', false],
  [{ matches: '\\Bём\\b' }, 'объём', true],
  [{ matches: '^\\w+ [\\w-]+$' }, 'Ünal Çelik-Öz', true],
  [{ matches: '\\biPhone\\b' }, '新型iPhoneを発売', true],
  [{ matches: '\\biPhone\\b' }, 'iPhone을 출시', true],
  [{ matches: '\\b東京\\b' }, '今日の東京は晴れ', true],
  [{ matches: '\\b\\Qé.+\\E$' }, 'a é.+', true],
  [{ matches: '(?<!sans )\\bété\\b' }, 'sans été', false],
  [{ matches: '(?<!sans )\\bété\\b' }, 'en été', true],
])('%j on %j is %s', (condition, title, expected) => {
  expect(passes(condition, { title })).toBe(expected);
});

test('where no letter is outside ASCII, a pattern matches just as RE2 has it', () => {
  const atom = fc.constantFrom(
    'a',
    'b',
    ' ',
    '.',
    '€',
    '\\w',
    '\\W',
    '\\d',
    '[^a]',
    '[ a]',
    '\\x61',
    '(a|b )',
    '(?i:A)',
  );
  const piece = fc.oneof(
    fc.tuple(atom, fc.constantFrom('', '*', '+?', '{2}', '?')).map((parts) => parts.join('')),
    fc.constantFrom('\\b', '\\B', '^', '$', '|'),
  );
  const text = fc.array(fc.constantFrom(...'ab 1.€'), { maxLength: 6 });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), text, text, (pieces, start, end) => {
      const [pattern, whole] = [`${pieces.join('')}|\\bz`, [...start, '€', ...end].join('')];
      expect(matchesWords(pattern, whole)).toBe(compilePattern(pattern).test(whole));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("without a field, a feed entry's body counts by its text, and a page's content does not", () => {
  const item = {
    title: 'Kettles',
    summary: 'Six compared',
    content: '<p class="advert">A <b>paid</b> post &amp; more</p>',
  };
  expect(['paid post & more', 'advert'].map((contains) => passes({ contains }, item))).toEqual([true, false]);
  expect(passes({ contains: 'paid' }, item, { items: 'article' })).toBe(false);
  expect(passes({ contains: 'paid', not: true }, item)).toBe(false);
  expect(['paid post', 'advert'].map((contains) => passes({ field: 'content', contains }, item))).toEqual([true, true]);
});

test('"*" is all the text that a reader sees, and neither markup nor addresses', () => {
  const item = {
    title: 'Pilot',
    summary: 'Nights',
    author: 'Mia',
    tags: ['boats'],
    link: 'https://harbour.example/jobs/1',
    content: '<p class="advert">At <a href="https://harbour.example/map">Pier <b>4</b></a></p>',
    custom: { Place: 'Oslo', price: 700, form: 'https://harbour.example/apply' },
  };
  const isFound = (contains) => passes({ field: '*', contains }, item, { items: 'li' });
  const seen = ['pilot', 'nights', 'mia', 'boats', 'pier 4', 'oslo'];
  expect([...seen, 'advert', 'harbour', 'href', '700'].filter(isFound)).toEqual(seen);
});
