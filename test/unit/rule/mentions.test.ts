import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { canBeTyped, formatWords, parseWords, readMentions, writeMentions } from '../../../lib/rule/mentions.ts';

test.each([
  ['ferry,  town hall ,, ferry, ', ['ferry', 'town hall']],
  ['"Smith, John", “Lund, Mia”, 27" screen', ['Smith, John', 'Lund, Mia', '27" screen']],
  ['" AI ", "open', [' AI ', '"open']],
  ['مكتبة، ميناء', ['مكتبة', 'ميناء']],
  ['図書館、港，橋', ['図書館', '港', '橋']],
  [' , " "', []],
])('%s is read as a list', (typed, words) => {
  expect(parseWords(typed)).toEqual(words);
});

test('words come back from their typed form', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab ,،\\'), minLength: 1 }).filter((each) => each.trim() !== '');
  fc.assert(
    fc.property(fc.uniqueArray(word), (words) => void expect(parseWords(formatWords(words))).toEqual(words)),
    { seed: 1 },
  );
  expect(canBeTyped(['a "big", old one'])).toBe(false);
});

test('only conditions that a list of words says exactly are read as one, and the others are kept', () => {
  const others = [
    { field: 'price', below: 5 },
    { field: 'author', contains: 'Mia' },
    { contains: 'tram', not: true },
  ];
  const conditions = [{ contains: 'ferry' }, ...others, { field: '*', contains: ['bus', 'taxi'] }];
  expect(readMentions('exclude', conditions)).toEqual({ words: ['ferry', 'bus', 'taxi'], others: 3 });
  expect(writeMentions('exclude', ['a', 'b'], conditions)).toEqual([{ field: '*', contains: ['a', 'b'] }, ...others]);
  // Both must hold, which one list of words cannot say.
  expect(readMentions('include', conditions)).toEqual({ words: ['ferry'], others: 4 });
  expect(writeMentions('include', [], conditions)).toEqual(conditions.slice(1));
  expect(writeMentions('include', [], [{ contains: 'ferry' }])).toBeUndefined();
});
