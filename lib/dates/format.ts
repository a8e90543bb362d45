import { Failure, type FailureData, failureOf } from '../failure/failure.ts';
import { type Sentence, sentence } from '../failure/sentence.ts';
import { memoise } from '../links/memoise.ts';
import { fold } from './fold.ts';

export type Field =
  | 'year'
  | 'month'
  | 'monthName'
  | 'day'
  | 'weekday'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'period'
  | 'zone'
  | 'epochSeconds'
  | 'epochMilliseconds';

const NUMBER = '\\d{1,2}';
const ORDINAL_ENDING = '\\.?\\p{L}{0,3}';
const NAME = "\\p{L}[\\p{L}\\p{M}.'-]{0,24}(?: [\\p{L}\\p{M}.]{1,12})??";
const ZONE = '(?:gmt|utc)?[-+]\\d\\d?(?::?\\d\\d)?|[a-z]{1,5}';

/** Every repetition is bounded and no field may appear twice, so matching stays linear in the text. */
const TOKENS: [token: RegExp, field: Field, pattern: string][] = [
  [/^(?:yy|uu)$/, 'year', '\\d{2}'],
  [/^[yu]{1,4}$/, 'year', '\\d{4}'],
  [/^[ML]{1,2}$/, 'month', NUMBER],
  [/^[ML]{3,4}$/, 'monthName', `${NAME}(?: ${NUMBER})??`],
  [/^(?:dd?|do)$/, 'day', NUMBER],
  [/^(?:E{1,6}|[eci]{3,6})$/, 'weekday', NAME],
  [/^[HhKk]{1,2}$/, 'hour', NUMBER],
  [/^mm?$/, 'minute', NUMBER],
  [/^ss?$/, 'second', NUMBER],
  [/^S{1,9}$/, 'fraction', '\\d{1,9}'],
  [/^[abB]{1,4}$/, 'period', `[ap]\\.? ?m\\.?|${NAME}`],
  [/^[XxZzO]{1,5}$/, 'zone', ZONE],
  [/^t$/, 'epochSeconds', '\\d{1,11}'],
  [/^T$/, 'epochMilliseconds', '\\d{1,14}'],
];
const ADVICE: Record<string, Sentence> = {
  Y: sentence('year-token'),
  D: sentence('day-token'),
  A: sentence('period-token'),
};
const PIECE = /'(?:[^']|'')*'|do|([A-Za-z])\1*|[^A-Za-z']+|'/g;
const LONGEST_FORMAT = 100;

/** Explains what is wrong with a format of date-fns (Unicode) tokens, or returns undefined for a good one. */
export function checkDateFormat(format: string): FailureData | undefined {
  try {
    compileFormat(format);
    return undefined;
  } catch (error) {
    return failureOf(error);
  }
}

/** A pattern for folded text, with a named group for each field. */
export const compileFormat = memoise((format: string): RegExp => {
  if (format.length > LONGEST_FORMAT) throw new Failure('date-format-too-long', { limit: LONGEST_FORMAT });
  if (/%[A-Za-z]/.test(format)) throw new Failure('date-format-strftime');
  const fields = new Set<Field>();
  const pieces = (format.trim().match(PIECE) ?? []).map((piece) => {
    if (piece === "'") throw new Failure('date-format-open-quote');
    if (!/^[A-Za-z]/.test(piece)) return literal(piece);
    const [, field, pattern] = TOKENS.find(([token]) => token.test(piece)) ?? [];
    if (!field) {
      const advice = ADVICE[piece.charAt(0)] ?? sentence('quote-literal');
      throw new Failure('date-format-unknown-token', { piece, advice });
    }
    if (fields.has(field)) throw new Failure('date-format-repeated-token', { piece });
    fields.add(field);
    return `(?<${field}>${pattern})${piece === 'do' ? ORDINAL_ENDING : ''}`;
  });
  checkFields(fields);
  return new RegExp(`(?<!\\d)${pieces.join('')}(?!\\d)`, 'u');
});

function checkFields(fields: Set<Field>): void {
  const hasMonth = fields.has('month') || fields.has('monthName');
  if (fields.has('minute') && !fields.has('hour')) throw new Failure('date-format-no-hour');
  if (fields.has('day') && !hasMonth) throw new Failure('date-format-no-month');
  if (
    !hasMonth &&
    !(['year', 'hour', 'epochSeconds', 'epochMilliseconds'] as const).some((field) => fields.has(field))
  ) {
    throw new Failure('date-format-no-date');
  }
}

function literal(piece: string): string {
  const text = piece === "''" ? "'" : piece.replace(/^'|'$/g, '').replaceAll("''", "'");
  return fold(text)
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/ +/g, ' ');
}
