// Whether a few words, from a label or an address, are a command to a site.

import * as lists from './action-words.ts';
import { groupBy } from './group-by.ts';
import { memoise } from './memoise.ts';

/** In characters. Anything longer is a headline, and is not even looked at. */
const MAX_COMMAND_LENGTH = 48;
const NOT_ASCII = /[\u0080-\uffff]/;

const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');

/** Lower-case words without accents. `deleteComment` is two. */
export function wordsIn(text: string): string[] {
  const spaced = text.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  if (!NOT_ASCII.test(spaced)) return spaced.match(/[a-z]+/g) ?? [];
  return withoutAccents(spaced).match(/\p{L}+/gu) ?? [];
}

export const wordSet = (list: string): Set<string> => new Set(wordsIn(list));

const FILLERS = wordSet(lists.FILLERS);
const VIEWING_WORDS = wordSet(lists.VIEWING_WORDS);

/** Without spaces, as in `approvecomment` and in Chinese. */
const joined = (words: string[]): string => words.filter((word) => !FILLERS.has(word)).join('');

/** In one pass over the lists: the popup waits for these tables, and phrase by phrase they take several milliseconds. */
function phrasesIn(...written: string[]): string[] {
  const wordsAndCommas = withoutAccents(written.join().toLowerCase()).match(/[^\s,']+|,/g) ?? [];
  return joined(wordsAndCommas).split(',');
}

/**
 * A place in a command: the phrases that may stand there, by their first letter. Regular expressions with this many
 * alternatives take longer to compile than a run spends on matching.
 */
type Slot = Map<string, string[]>;

const slotOf = (phrases: string[]): Slot => groupBy(phrases, (phrase) => phrase.charAt(0));

/** Whether the text from `start` on is a phrase for each of the slots from `index` on. */
function fills(slots: Slot[], text: string, index = 0, start = 0): boolean {
  const slot = slots[index];
  if (!slot) return start === text.length;
  const fits = (phrase: string): boolean =>
    text.startsWith(phrase, start) && fills(slots, text, index + 1, start + phrase.length);
  return (slot.has('') && fits('')) || (slot.get(text.charAt(start))?.some(fits) ?? false);
}

/** A page's links have most of their folders and classes in common. */
function matcher(...slots: Slot[]): (text: string) => boolean {
  const matches = memoise((text: string) => fills(slots, joined(wordsIn(text))));
  return (text) => text.length <= MAX_COMMAND_LENGTH && matches(text);
}

const OBJECTS = phrasesIn(lists.OBJECTS, lists.ATTACHED_FILLERS).flatMap((object) => [object, `${object}s`]);
const OPTIONAL_OBJECT = slotOf(['', ...OBJECTS]);
const COMMANDS = phrasesIn(lists.WHOLE_COMMANDS, lists.VERBS);
const COMMAND = slotOf(COMMANDS);

/** The verb may follow its object, as in German. */
const withObjects = (verb: Slot, extra = OPTIONAL_OBJECT) => matcher(extra, extra, verb, extra, extra);

/** "Log out", "add-to-cart". */
export const isWholeCommand = matcher(OPTIONAL_OBJECT, slotOf(phrasesIn(lists.WHOLE_COMMANDS)), OPTIONAL_OBJECT);

/** "Delete", with no object. */
export const isBareCommand = matcher(COMMAND);

/** "Delete", "Approve this comment", "Kommentar löschen"; not "Vote results" or "How to delete a post". */
export const isCommand = withObjects(COMMAND);

/** "btn-delete", "add_to_cart_button". */
export const isCommandName = withObjects(COMMAND, slotOf(['', ...OBJECTS, ...phrasesIn(lists.MARKUP_WORDS)]));

/** "Edit", "Reply to this comment". */
export const opensForm = withObjects(slotOf(phrasesIn(lists.FORM_VERBS)));

/** "comments", "user". */
export const isObject = matcher(slotOf(OBJECTS));

const isOperationWord = withObjects(slotOf([...COMMANDS, ...phrasesIn(lists.AMBIGUOUS_VERBS)]));

/** For the value of an `action=`. That is no prose, so one verb anywhere in it is enough. */
export function isOperation(value: string): boolean {
  const words = wordsIn(value);
  return !words.some((word) => VIEWING_WORDS.has(word)) && [value, ...words].some(isOperationWord);
}
