// What an item's content does without: controls and counters. Inference uses the same words.

export const CONTROL_TAGS = new Set(['button', 'input', 'select', 'textarea', 'label']);
export const CONTROL_NAMES = /\b(share|sharing|social|toolbar|actions|\w*toollinks|dropdown|tooltip|vot(e|es|ing))\b/;
const COUNTED = 'comments?|repl(?:y|ies)|answers?|views?|likes?|votes?|points?|shares?|reactions?|posts?|reviews?';
const NUMBER = String.raw`\d[\d.,]*\s?[km]?`;
const COUNTER = new RegExp(String.raw`^\W*((${NUMBER}|no) ?(${COUNTED})|(${COUNTED}):? ?\(?${NUMBER})\W*$`, 'i');
const COUNTER_NAMES = new RegExp(String.raw`\b(${COUNTED}|count\w*|score|stats)\b`);
/** In characters. */
export const LONGEST_COUNTER = 30;

/** "12 comments", or a bare number in an element whose `names` say what it counts. */
export const readsAsCounter = (text: string, names: string): boolean =>
  COUNTER.test(text) || (COUNTER_NAMES.test(names) && /^\W*\d[\d.,]*\s?[km]?\W*$/i.test(text));
