// "Only items that mention…" and "not those that…": the filters that can be said as a list of words.
import type { Condition } from './condition-schema.ts';
import { ALL_TEXT } from './standard-fields.ts';

export type FilterList = 'include' | 'exclude';

/** A phrase in double quotes, or the text up to the next comma of any script. */
const TERM = /\s*["“„]([^"“”„]+)["”“]\s*(?=[,،、，]|$)|[^,،、，]+/g;

/** The words and phrases in a typed list. */
export function parseWords(typed: string): string[] {
  const words = [...typed.matchAll(TERM)].map(([plain, quoted]) => quoted ?? plain.trim());
  return [...new Set(words.filter((word) => word.trim()))];
}

/** The list as a person would type it, with quotes where a comma or a space would otherwise be lost. */
export const formatWords = (words: string[]): string =>
  words.map((word) => (parseWords(word)[0] === word ? word : `"${word}"`)).join(', ');

/** Whether the words come back from their typed form. A phrase with both a comma and a quote does not. */
export function canBeTyped(words: string[]): boolean {
  const again = parseWords(formatWords(words));
  return words.every((word) => again.includes(word));
}

const wordsIn = ({ contains = [] }: Condition): string[] => [contains].flat();

function isMention(condition: Condition): boolean {
  const { field, contains, ...otherTests } = condition;
  const readsText = field === undefined || field === ALL_TEXT;
  const isPlain = contains !== undefined && Object.values(otherTests).every((test) => test === undefined);
  return readsText && isPlain && canBeTyped(wordsIn(condition));
}

/** Any one `exclude` condition drops an item, so their words add up. `include` conditions must all hold, so theirs do not. */
function mentionsAmong(list: FilterList, conditions: Condition[]): Condition[] {
  return conditions.filter(isMention).slice(0, list === 'include' ? 1 : undefined);
}

/** The words of one of a rule's filter lists, and how many of its conditions say something else. */
export function readMentions(list: FilterList, conditions: Condition[] = []): { words: string[]; others: number } {
  const mentions = mentionsAmong(list, conditions);
  return { words: [...new Set(mentions.flatMap(wordsIn))], others: conditions.length - mentions.length };
}

/** The list with `words` in place of those it had. Its other conditions stay. */
export function writeMentions(
  list: FilterList,
  words: string[],
  conditions: Condition[] = [],
): Condition[] | undefined {
  const replaced = mentionsAmong(list, conditions);
  const mention: Condition = { field: ALL_TEXT, contains: words.length === 1 ? words[0] : words };
  const others = conditions.filter((condition) => !replaced.includes(condition));
  const written = words.length > 0 ? [mention, ...others] : others;
  return written.length > 0 ? written : undefined;
}
