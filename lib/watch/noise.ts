// What differs between two readings of a page although nothing has happened.

import { compilePattern } from '../extract/pattern.ts';
import { memoise } from '../links/memoise.ts';
import type { Rule } from '../rule/schema.ts';

const PLACEHOLDER = '\ufffc';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
/** One for each plural form that a language may have. */
const COUNTS = [1, 2, 3, 5, 11, 21];
/** For a page that names no language. */
const COMMON_LANGUAGES = 'de es fr it ja ko nl pl pt ru tr zh'.split(' ');

const SPACED_LETTER = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]`;
const COUNT = String.raw`(?:\p{Nd}{1,4}|(?:a )?${SPACED_LETTER}{1,8}(?= ))`;
const INFORMAL_ENGLISH = [
  `(?:(?:about|over|almost|less than) )?(?:${COUNT} ?(?:[smhdwy]|secs?|mins?|hrs?|mos?|(?:moment|${UNITS.join('|')})s?),? ){1,2}ago`,
  '(?:just now|moments ago)',
];

const asWords = (patterns: string[]): RegExp =>
  new RegExp(String.raw`(?<!${SPACED_LETTER}|\p{Nd})(?:${patterns.join('|')})(?!${SPACED_LETTER})`, 'giu');

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function pastTimesIn(language: string): string[] {
  const counted = (['long', 'short'] as const).flatMap((style) => {
    const format = new Intl.RelativeTimeFormat(language, { style });
    return UNITS.flatMap((unit) => COUNTS.map((count) => format.format(-count, unit)));
  });
  const named = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  return [...counted, ...[0, -1, -2].map((days) => named.format(days, 'day'))].map((phrase) =>
    escapePattern(phrase.replace(/\s/g, ' ')).replace(/ ?\p{Nd}+ ?/u, (count) =>
      count.replace(/\p{Nd}+/u, COUNT).replace(/^ | $/g, ' ?'),
    ),
  );
}

/** Times to come are left alone: "due in 30 days" is as often a term as a countdown. */
const relativeTimes = memoise((language: string): RegExp => {
  const phrases = new Set(['en', ...(language ? [language] : COMMON_LANGUAGES)].flatMap(pastTimesIn));
  return asWords([...INFORMAL_ENGLISH, ...[...phrases].sort((a, b) => b.length - a.length)]);
});

const AMOUNT = String.raw`\d{1,9}(?:[.,]\d{1,3}| \d{3}){0,3}[km万]?\+?`;
const anyOf = (words: string): string => `(?:${words.trim().split(/,\s+/).join('|')})`;
const ALWAYS_COUNTED =
  anyOf(`(?:page ?)?views?, likes?, hits, followers?, comments?, repl(?:y|ies), reposts?, retweets?,
  (?:(?:people|users|others|guests|members) (?:are )?)(?:online|viewing|watching|looking), aufrufe, kommentare?, vues?,
  commentaires?, vistas, visualizaciones, comentarios?, visualizzazioni, commenti, visualizações, comentários?,
  weergaven, wyświetle(?:ń|nia), просмотр(?:а|ов|ы)?, комментари(?:й|я|ев), 次浏览, 次阅读, 浏览, 阅读, 回視聴, 閲覧数, 조회수?`);
/** In a sentence these are often limits, as in "up to 2 visitors", so they count only where they stand alone. */
const COUNTED_ALONE = anyOf(`visitors?, visits?, downloads?, shares?, reads?, votes?, subscribers?, reviews?, online,
  besucher, visiteurs, visitas, посетител(?:ь|я|ей)`);
const COUNTERS = asWords([
  `${AMOUNT} ?${ALWAYS_COUNTED}`,
  `(?:${ALWAYS_COUNTED}|${COUNTED_ALONE}) ?[:：(] ?${AMOUNT}`,
  String.raw`(?<!\p{L} )${AMOUNT} ${COUNTED_ALONE}(?! \p{L})`,
  `(?:viewed|read|visited|accessed|downloaded|shared) ${AMOUNT} times`,
  String.raw`visitor (?:number |no\.? ?|#)${AMOUNT}`,
]);

type Span = [start: number, end: number];

/** The first group of each match, or the whole match of a pattern that has none. */
export function spansOf(pattern: string, text: string): Span[] {
  const matcher = compilePattern(pattern).matcher(text);
  const group = Math.min(matcher.groupCount(), 1);
  const spans: Span[] = [];
  while (matcher.find()) if (matcher.start(group) >= 0) spans.push([matcher.start(group), matcher.end(group)]);
  return spans;
}

/** All patterns see the same text, since what one ignores may be what another finds its place by. */
function withoutIgnored(text: string, patterns: string[]): string {
  const spans = patterns.flatMap((pattern) => spansOf(pattern, text)).sort(([a], [b]) => a - b);
  let [masked, position] = ['', -1];
  for (const [start, end] of spans) {
    if (start > position) masked += text.slice(Math.max(position, 0), start) + PLACEHOLDER;
    position = Math.max(position, end);
  }
  return masked + text.slice(Math.max(position, 0));
}

/** The text with one placeholder for each piece of noise. */
export function withoutNoise(text: string, { changes, locale }: Rule, language?: string | null): string {
  const kept = withoutIgnored(text.normalize(), changes?.ignore ?? []);
  if (changes?.strict) return kept;
  const timeless = kept.replace(relativeTimes(locale ?? language ?? ''), PLACEHOLDER);
  const quiet = timeless.replace(COUNTERS, PLACEHOLDER);
  // Whoever watches nothing but a counter wants its changes.
  return /[\p{L}\p{N}]/u.test(quiet) ? quiet : timeless;
}
