import { memoise } from '../links/memoise.ts';
import { isLatin, isUnspaced, NO_SENSES, wordsOf } from './atoms.ts';
import type { LexiconEntry, Senses, Token } from './types.ts';

export interface Lexicon {
  /** By their words, joined with spaces. The beginning of a longer phrase maps to no senses. */
  phrases: Map<string, Senses>;
  /** Beginnings of months, weekdays and units, for abbreviations and inflections that Intl does not list. */
  stems: Map<string, Senses>;
}

const SHORTEST_STEM = 2;
const SHORTEST_INFLECTED_STEM = 4;
const SHORTEST_UNSPACED_STEM = 4;
const LONGEST_ENDING = 3;
const WITHIN_PHRASE = /^[-.'/)་]? ?$/;

// Most phrases come up in several styles, and the English ones in every lexicon.
const split = memoise(wordsOf);

/** Where entries give one phrase rival meanings of the same kind, the earlier wins. */
export function buildLexicon(entries: readonly LexiconEntry[]): Lexicon {
  const phrases = new Map<string, Senses>();
  const names = new Map<string, Senses>();

  for (const [phrase, senses] of entries) {
    const words = split(phrase);
    if (words.length === 0) continue;
    addPhrase(phrases, words, senses);
    // People write "i går" and "p. m." as one word too.
    if (words.length > 1 && !words.some(isUnspaced)) addPhrase(phrases, [words.join('')], senses);
    if (senses.full || (senses.unit && !senses.unitDirection)) addPhrase(names, [words.join('')], senses);
  }
  const stems = stemsOf(names);
  for (const [stem, senses] of stems) {
    if (senses.month && isUnspaced(stem) && stem.length >= SHORTEST_UNSPACED_STEM) {
      if (!phrases.get([...stem].join(' '))?.month) addPhrase(phrases, [...stem], senses);
    }
  }
  return { phrases, stems };
}

function addPhrase(phrases: Map<string, Senses>, words: string[], senses: Senses): void {
  const key = words.join(' ');
  const known = phrases.get(key);
  const merged = { ...senses, ...known };
  if (merged.unit === senses.unit) merged.impliedCount ??= senses.impliedCount;
  phrases.set(key, merged);
  for (let length = 1; length < words.length; length++) {
    const beginning = words.slice(0, length).join(' ');
    if (!phrases.has(beginning)) phrases.set(beginning, NO_SENSES);
  }
}

/** A stem shared by two months names neither, and likewise for weekdays and units. */
function stemsOf(names: Map<string, Senses>): Map<string, Senses> {
  const stems = new Map<string, Senses>();
  for (const kind of ['month', 'weekday', 'unit'] as const) {
    const owners = new Map<string, Senses | null>();
    for (const [name, senses] of names) {
      if (senses[kind] === undefined) continue;
      for (let length = SHORTEST_STEM; length <= name.length; length++) {
        const stem = name.slice(0, length);
        const owner = owners.get(stem);
        owners.set(stem, owner === undefined || owner?.[kind] === senses[kind] ? senses : null);
      }
    }
    for (const [stem, owner] of owners) {
      if (owner) stems.set(stem, { persian: owner.persian, ...stems.get(stem), [kind]: owner[kind], guessed: true });
    }
  }
  return stems;
}

/** Joins atoms into the longest phrases that the lexicon knows, and gives each its senses. */
export function tokenise(atoms: readonly Token[], lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  let next = 0;
  for (const [index, atom] of atoms.entries()) {
    if (index < next) continue;
    if (atom.value !== undefined) {
      tokens.push(atom);
      continue;
    }
    const token = { text: atom.text, gap: atom.gap, value: undefined, senses: NO_SENSES };
    let phrase = atom.text;
    for (let end = index + 1, senses = lexicon.phrases.get(phrase); senses; end++) {
      // Indonesian "tahun lalu" is "last year", but after a number it is "years ago".
      const counted =
        (senses.shift ?? senses.filler) && !senses.unit && token.senses.unit && atoms[index - 1]?.value !== undefined;
      if (senses !== NO_SENSES && !counted) {
        token.text = phrase;
        token.senses = senses;
        next = end;
      }
      const following = atoms[end];
      if (!following || !WITHIN_PHRASE.test(following.gap)) break;
      phrase += ` ${following.text}`;
      senses = lexicon.phrases.get(phrase);
    }
    if (token.senses === NO_SENSES) token.senses = guess(atom.text, lexicon);
    tokens.push(token);
  }
  return tokens;
}

function guess(word: string, { stems }: Lexicon): Senses {
  // Two Latin letters are too often a word of their own.
  if (word.length <= SHORTEST_STEM && isLatin(word)) return NO_SENSES;
  let senses = stems.get(word);
  const shortest = Math.max(SHORTEST_INFLECTED_STEM, word.length - LONGEST_ENDING);
  for (let length = word.length - 1; !senses && length >= shortest; length--) senses = stems.get(word.slice(0, length));
  return senses ?? NO_SENSES;
}
