// Whether one text opens with another, by their letters and digits alone.

const ELLIPSIS_AT_END = /(?:…|\.{3})[\s\])]*$/;
const LETTER = /[\p{L}\p{N}]/u;
/** What parts a title from the text that follows it. In a sentence that only begins like the title, there is none. */
const BREAK = /^[\p{Pe}\p{Pf}"']*(?:\s*[\p{Sentence_Terminal}:：|·•–—\n]+[\p{Pe}\p{Pf}"']*|\s+-\s)\s*/u;

/** Case, accents, punctuation and white space differ between a list and an article, and so do not count. */
export const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');

export const isCutOff = (text: string): boolean => ELLIPSIS_AT_END.test(text);

/** What follows `opening` in `text`. Null if the text does not begin with it. */
export function afterOpening(text: string, opening: string): string | null {
  let left = lettersOf(opening);
  if (!left) return null;
  let index = 0;
  for (const character of text) {
    // An accent belongs to the letter before it.
    if (!left && !/\p{M}/u.test(character)) break;
    const letters = lettersOf(character);
    if (!left.startsWith(letters)) return null;
    left = left.slice(letters.length);
    index += character.length;
  }
  return left ? null : text.slice(index);
}

/** What a summary adds to the title above it. Empty if it adds nothing. */
export function beyondTitle(summary: string, title: string): string {
  const isShortened = isCutOff(summary) && afterOpening(title, summary) !== null;
  const rest = afterOpening(summary, title);
  if (isShortened || (rest !== null && !LETTER.test(rest))) return '';
  if (rest === null) return summary;
  if (isCutOff(title)) return `…${rest.replace(/^[\s\p{Terminal_Punctuation}]+/u, '')}`;
  // A point inside a number or a name, as in "Gleaner 2.1", is no break.
  return BREAK.test(rest) && !/^[.:]\w/.test(rest) ? rest.replace(BREAK, '') : summary;
}
