import { memoise } from '../links/memoise.ts';
import { PERSIAN_CALENDAR_LANGUAGES } from './calendars.ts';
import { everydayEntries } from './everyday-words.ts';
import { calendarEntries, dateOrderOf, monthEntries } from './intl-calendar.ts';
import { relativeEntries } from './intl-relative.ts';
import { buildLexicon, type Lexicon } from './lexicon.ts';
import { RECORDED_LANGUAGES, RECORDED_SENSES } from './recorded-words.ts';
import type { Language, LexiconEntry } from './types.ts';

/** Another script of the same language, which its pages use whatever they declare. */
const OTHER_SCRIPTS: Record<string, string[]> = {
  zh: ['zh-Hans', 'zh-Hant'],
  sr: ['sr-Cyrl', 'sr-Latn'],
  uz: ['uz-Latn', 'uz-Cyrl'],
};
/** Regions with month names of their own. */
const OTHER_MONTHS: Record<string, string[]> = {
  ar: ['ar-EG', 'ar-SY', 'ar-DZ', 'ar-MA'],
  de: ['de-AT'],
  es: ['es-PE'],
};
/** Country codes and retired codes that pages declare as their language. */
const MISNAMED: Record<string, string> = { no: 'nb', jp: 'ja', cn: 'zh', cz: 'cs', ua: 'uk', dk: 'da', gr: 'el' };

export const ENGLISH: Language = { tag: 'en', code: 'en', order: 'mdy' };

/** Undefined for a tag that is missing, invalid or unknown to Intl, which would answer in the machine's language. */
export const languageOf = memoise((declared: string): Language | undefined => {
  const [written = ''] = declared
    .trim()
    .replaceAll('_', '-')
    .split(/[\s,;.@]/);
  const [code = ''] = written.toLowerCase().split('-');
  const recorded = RECORDED_LANGUAGES.get(code);
  if (recorded) return { tag: code, code, order: recorded.order };
  const locale = supported(written) ?? supported(code);
  if (!locale) return undefined;
  return { tag: locale.baseName, code: locale.language, order: dateOrderOf(locale.baseName) };
});

function supported(tag: string): Intl.Locale | undefined {
  try {
    const [known] = Intl.DateTimeFormat.supportedLocalesOf(
      tag.replace(/^[a-z]+/i, (code) => MISNAMED[code.toLowerCase()] ?? code),
    );
    return known === undefined ? undefined : new Intl.Locale(known);
  } catch {
    return undefined;
  }
}

export function intlEntries(tag: string): LexiconEntry[] {
  const [code = tag] = tag.split('-');
  // A region changes few words, and English, which every page loads, has none worth the time.
  const tags = code === ENGLISH.code ? [code] : [...new Set([tag, code, ...(OTHER_SCRIPTS[code] ?? [])])];
  return [
    ...tags.flatMap((each) => [...calendarEntries(each), ...relativeEntries(each)]),
    ...(OTHER_MONTHS[code] ?? []).flatMap((each) => monthEntries(each)),
    ...(PERSIAN_CALENDAR_LANGUAGES.includes(code) ? monthEntries(tag, 'persian') : []),
  ];
}

function recordedEntries(code: string): LexiconEntry[] | undefined {
  return RECORDED_LANGUAGES.get(code)
    ?.words.split(',')
    .map((entry) => {
      const [phrase = '', index] = entry.split('=');
      return [phrase, RECORDED_SENSES[Number(index)] ?? {}];
    });
}

const entriesOf = memoise((tag: string): LexiconEntry[] => {
  const [code = tag] = tag.split('-');
  // Everyday words come first, since they are the same in every engine.
  return [...everydayEntries(code), ...(recordedEntries(code) ?? intlEntries(tag))];
});

/** A language's words, then the English ones, which templates in every language let through. */
export const lexiconOf = memoise((tag: string): Lexicon => {
  return buildLexicon([...(tag === ENGLISH.tag ? [] : entriesOf(tag)), ...entriesOf(ENGLISH.tag)]);
});
