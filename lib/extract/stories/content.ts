// The rest of a story's card. Tomorrow's card has another design, so what to leave out is decided at each reading.
import { isActionLink, isFormLink } from '../../links/actions.ts';
import { readLink } from '../link.ts';
import { editedCopy } from '../read/markup.ts';
import { readOwnText, readText } from '../text.ts';
import { CONTROL_NAMES, CONTROL_TAGS, LONGEST_COUNTER, readsAsCounter } from './controls.ts';
import { HEADING } from './headline.ts';
import type { Story } from './story.ts';
import { nameWordsOf, READ_MORE_LABEL, SCREEN_READER_NAMES } from './vocabulary.ts';

/** The story's picture is a field of its own, and its caption says nothing without it. */
const NOT_TEXT = /^(img|picture|video|figcaption|svg|iframe|script|style|noscript|template|time)$/;
const CAPTION_NAMES = /\b(caption|credit)\b/;
const READING_TIME = /^\d+[ -]min(ute)?s? read$/i;
/** What is left of a byline without its name and its date. */
const NO_WORDS = /^[^\p{L}\p{N}]*((by|on|von|par|por)\b[^\p{L}\p{N}]*)*$/iu;

function isNoise(element: Element, base: string): boolean {
  const { localName } = element;
  if (NOT_TEXT.test(localName) || CONTROL_TAGS.has(localName) || element.hasAttribute('hidden')) return true;
  const [text, names] = [readText(element), nameWordsOf(element)];
  if (text === '' || [CONTROL_NAMES, SCREEN_READER_NAMES, CAPTION_NAMES].some((words) => words.test(names)))
    return true;
  if (text.length <= LONGEST_COUNTER && (readsAsCounter(text, names) || READING_TIME.test(text))) return true;
  if (localName !== 'a') return element.getAttribute('role') === 'button';
  const link = readLink(element, base);
  return !link || READ_MORE_LABEL.test(text) || isActionLink(element, link) || isFormLink(element, link);
}

/** A copy of the card without the parts that a reader shows apart. Undefined if it says no more than the summary. */
export function restOfCard(
  { card, headline }: Story,
  shownApart: (Element | undefined)[],
  summary: Element | undefined,
  base: string,
): Element | undefined {
  const apart = new Set([headline.element, ...shownApart]);
  if (apart.has(card)) return undefined;
  const unwanted = new Set<Element>();
  let saysMore = false;

  /** Marks what is unwanted in an element, and tells whether anything is left. */
  function prune(element: Element): boolean {
    // A name such as `share` may be that of a wrapper around the whole story.
    const isFrame = element.contains(headline.element) || element.contains(summary ?? null);
    let isLeft = false;
    if (!apart.has(element) && (isFrame || !isNoise(element, base))) {
      const hasWords = !NO_WORDS.test(readOwnText(element));
      saysMore ||= hasWords && !summary?.contains(element);
      isLeft = [...element.children].map(prune).includes(true) || hasWords;
    }
    if (!isLeft) unwanted.add(element);
    return isLeft;
  }

  prune(card);
  // What is left of a heading is a topic's label.
  const copy = saysMore ? editedCopy([card], { remove: '', rename: [[HEADING, 'div']] })?.firstElementChild : undefined;
  if (!copy) return undefined;
  const copies = [...copy.querySelectorAll('*')];
  [...card.querySelectorAll('*')].forEach((element, index) => {
    if (unwanted.has(element)) copies[index]?.remove();
  });
  return copy;
}
