import { memoise } from '../links/memoise.ts';
import { languageOf, lexiconOf } from './languages.ts';
import { tokenise } from './lexicon.ts';
import { readPassage } from './passage.ts';
import type { Language, ParsedDate, Token } from './types.ts';

/** The web's common languages, by script, so that a text loads only those it could be in. */
const BY_SCRIPT: [script: RegExp, codes: string][] = [
  [/[a-z]/, 'en es de fr pt it nl pl tr id vi cs sv ro hu da nb fi sk hr'],
  [/\p{sc=Cyrillic}/u, 'ru uk bg sr be'],
  [/[\p{sc=Han}\p{sc=Hiragana}]/u, 'zh ja'],
  [/\p{sc=Hangul}/u, 'ko'],
  [/\p{sc=Arabic}/u, 'ar fa'],
  [/\p{sc=Greek}/u, 'el'],
  [/\p{sc=Hebrew}/u, 'he'],
  [/\p{sc=Thai}/u, 'th'],
  [/\p{sc=Devanagari}/u, 'hi'],
  [/\p{sc=Bengali}/u, 'bn'],
  [/\p{sc=Tamil}/u, 'ta'],
  [/\p{sc=Telugu}/u, 'te'],
  [/\p{sc=Georgian}/u, 'ka'],
  [/\p{sc=Armenian}/u, 'hy'],
];
/** A longer text is prose, in which some word of some language always looks like a date. */
const LONGEST_TEXT = 80;

/** For each word that can begin a date in these languages, the languages that know it. English words are left out. */
const indexOf = memoise((codes: string): Map<string, Language[]> => {
  const index = new Map<string, Language[]>();
  const english = lexiconOf('en').phrases;
  for (const language of codes.split(' ').flatMap((code) => languageOf(code) ?? [])) {
    for (const [phrase, senses] of lexiconOf(language.tag).phrases) {
      const { month, monthNumber, shift, leads, trails, unit, weekday } = senses;
      if ((month ?? monthNumber ?? shift ?? leads ?? trails ?? unit ?? weekday) === undefined) continue;
      if (english.has(phrase) && !month) continue;
      const [word = ''] = phrase.split(' ');
      const known = index.get(word) ?? [];
      if (!known.includes(language)) index.set(word, [...known, language]);
    }
  }
  return index;
});

/** Every reading of a text in a common language other than the page's. */
export function readInOtherLanguages(raw: string, atoms: Token[], now: number): Map<Language, ParsedDate> {
  const readings = new Map<Language, ParsedDate>();
  if (raw.length > LONGEST_TEXT) return readings;
  const words = atoms.filter(({ value, text }) => value === undefined && text !== '').map(({ text }) => text);
  const letters = words.join('');
  const candidates = new Set<Language>();
  for (const [script, codes] of BY_SCRIPT) {
    if (!script.test(letters)) continue;
    for (const word of words) for (const language of indexOf(codes).get(word) ?? []) candidates.add(language);
  }
  for (const language of candidates) {
    const tokens = tokenise(atoms, lexiconOf(language.tag));
    const reading = readPassage({ raw, tokens, language, foreign: true, now });
    if (reading) readings.set(language, reading);
  }
  return readings;
}

/**
 * "mar" is March in English, which every page may use, and Tuesday in the Romance languages. These are the readings of
 * "mar, 3 nov 2026" in those, where another word and a year follow and it is no range.
 */
export function readAsTuesday(
  raw: string,
  tokens: Token[],
  atoms: Token[],
  now: number,
): Map<Language, ParsedDate> | undefined {
  const index = tokens.findIndex(({ text, senses }) => text === 'mar' && senses.weekday === undefined);
  if (index < 0 || tokens[index - 1]?.value !== undefined) return undefined;
  const year = tokens.findIndex(({ text }, position) => position > index + 2 && /^(\d\d){1,2}$/.test(text));
  const between = tokens.slice(index + 1, Math.max(year, 0));
  const hasWord = between.some(({ value, text, senses }) => value === undefined && text.length > 2 && !senses.filler);
  if (!hasWord || between.some(({ senses }) => senses.until)) return undefined;
  const readings = [...readInOtherLanguages(raw, atoms, now)].filter(
    ([{ tag }, { when }]) =>
      lexiconOf(tag).phrases.get('mar')?.weekday !== undefined &&
      when.kind === 'date' &&
      when.date.year !== undefined &&
      when.date.month !== 3,
  );
  return readings.length > 0 ? new Map(readings) : undefined;
}

/**
 * Takes each text's reading from the language that reads most of the list. Where equals disagree there is none:
 * "listopada" is November in Polish and October in Croatian.
 */
export function chooseByLanguage(
  texts: readonly (Map<Language, ParsedDate> | undefined)[],
): (ParsedDate | undefined)[] {
  const votes = new Map<Language, number>();
  for (const readings of texts) {
    for (const language of readings?.keys() ?? []) votes.set(language, (votes.get(language) ?? 0) + 1);
  }
  return texts.map((readings) => {
    if (!readings?.size) return undefined;
    // Among languages with equal votes, one that understands more of this text is ahead.
    const support = (language: Language, { when, clock }: ParsedDate): number =>
      (votes.get(language) ?? 0) + (clock ? 0.25 : 0) + (when.kind === 'date' && when.date.year ? 0.5 : 0);
    const most = Math.max(...[...readings].map((entry) => support(...entry)));
    const best = [...readings].filter((entry) => support(...entry) === most).map(([, reading]) => reading);
    const meanings = new Set(best.map(({ when }) => JSON.stringify(when.kind === 'date' ? when.date : when)));
    return meanings.size === 1 ? best[0] : undefined;
  });
}
