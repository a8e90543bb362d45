// What a summary says that its article does not.
import { READ_MORE_LABEL } from '../extract/stories/vocabulary.ts';
import { isCutOff, lettersOf } from './opening.ts';
import { sentencesIn } from './sentences.ts';
import { MAX_CHARACTERS } from './terms.ts';

/** In letters: what an article may have between a summary's words, such as a footnote's mark or a link's hidden label. */
const MAX_INSERTED = 24;
/** In letters: what a site puts after a cut, such as "Continue reading", or around the title in a closing line. */
const MAX_BOILERPLATE = 48;
const CUT = /(?<=(?:…|\.{3})[\])]?)(?![\]).])/;
/** A place, an agency or a date before the text. */
const DATELINE = /^.{1,40}?(?:\s[-–—|·]|—)\s*/;

const wordsOf = (text: string): string[] => (text.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(lettersOf).filter(Boolean);

function follow(words: string[], letters: string, start: number): boolean {
  let [index, room] = [start, Math.min(MAX_INSERTED, words.join('').length / 2)];
  return words.every((word) => {
    const skipped = letters.slice(index, index + room + word.length).indexOf(word);
    index += skipped + word.length;
    room -= skipped;
    return skipped >= 0;
  });
}

/** A last word that was cut in two is found as the beginning of the whole one. */
function occursIn(letters: string, sentence: string): boolean {
  const words = wordsOf(sentence);
  const [first] = words;
  if (!first) return true;
  for (let start = letters.indexOf(first); start >= 0; start = letters.indexOf(first, start + 1))
    if (follow(words, letters, start)) return true;
  return false;
}

function occursAfterDateline(letters: string, sentence: string): boolean {
  const rest = sentence.replace(DATELINE, '');
  return rest.length > sentence.length / 2 && occursIn(letters, rest);
}

/** Whether a summary's last words only lead to the article. */
function isSignpost(last: string, before: string, title: string): boolean {
  const [own, named] = [lettersOf(last), lettersOf(title)];
  if (READ_MORE_LABEL.test(last)) return true;
  // Where the title is one or two words, a sentence may well mention it.
  const namesTitle = wordsOf(title).length > 2 && own.includes(named);
  return (namesTitle || isCutOff(before)) && own.replace(named, '').length <= MAX_BOILERPLATE;
}

/**
 * A summary without the sentences at either end that the text has too. Empty if it is only the text's opening, or a
 * choice of its sentences.
 */
export function beyondText(summary: string, text: string, title: string): string {
  const letters = lettersOf(text.slice(0, MAX_CHARACTERS));
  const sentences = summary
    .replace(/\s+/g, ' ')
    .split(CUT)
    .flatMap(sentencesIn)
    .filter((sentence) => lettersOf(sentence));
  const repeats = sentences.map(
    (sentence, index) => occursIn(letters, sentence) || (index === 0 && occursAfterDateline(letters, sentence)),
  );
  if (!repeats.includes(true)) return summary;
  const last = sentences.length - 1;
  if (repeats[last - 1]) repeats[last] ||= isSignpost(sentences[last] ?? '', sentences[last - 1] ?? '', title);
  return sentences.slice(repeats.indexOf(false), repeats.lastIndexOf(false) + 1).join(' ');
}
