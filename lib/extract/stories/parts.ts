// The parts of a story's card, found by what they are, since each design of card puts them elsewhere.
import { readDates } from '../../dates/index.ts';
import { readImage } from '../image.ts';
import { readShown } from '../product/shown.ts';
import { readDateText, undatedContext } from '../read/date.ts';
import type { Data, Target } from '../target.ts';
import { readOwnText, readText } from '../text.ts';
import { restOfCard } from './content.ts';
import type { Story } from './story.ts';
import {
  AUTHOR_NAMES,
  DATE_NAMES,
  DECORATION_ADDRESS,
  DECORATION_NAMES,
  NOT_DATE_NAMES,
  NOT_SUMMARY_NAMES,
  nameWordsOf,
  SMALLEST_PICTURE,
  SUMMARY_NAMES,
} from './vocabulary.ts';

/** In characters. */
const LENGTH = { longestDate: 60, longestName: 60, longestPrice: 30, shortestSummary: 25, shortestUnmarkedSummary: 50 };
const RUNNING_TIME = /^\W*\d+(:\d\d)+\W*$|\bmin(ute)?s? read|^\d+ ?min(ute)?s?$/i;
const PICTURE_FILE = /^\S+\.(jpe?g|png|webp|avif)(\?\S*)?$/i;

const elementsIn = (place: Element): Element[] => [place, ...place.querySelectorAll('*')];

/** The first element in any of the story's places that passes the test and is apart from the headline. */
function findDetail({ places, headline }: Story, test: (element: Element) => boolean): Element | undefined {
  const isApart = (element: Element): boolean =>
    !element.contains(headline.element) && !headline.element.contains(element);
  for (const place of places) {
    const found = elementsIn(place).find((element) => test(element) && isApart(element));
    if (found) return found;
  }
  return undefined;
}

function isDate(element: Element): boolean {
  const isNamed = element.localName === 'time' || DATE_NAMES.test(nameWordsOf(element));
  if (!isNamed && !/\p{Nd}/u.test(readOwnText(element))) return false;
  const text = readDateText(element);
  if (text.length > LENGTH.longestDate || RUNNING_TIME.test(text) || NOT_DATE_NAMES.test(nameWordsOf(element)))
    return false;
  return readDates([text], undatedContext(element.ownerDocument))[0] !== null;
}

function dateOf(story: Story): Element | undefined {
  const title = readText(story.headline.element);
  return (
    findDetail(story, (element) => element.localName === 'time' && isDate(element)) ??
    findDetail(story, (element) => isDate(element) && readText(element) !== title)
  );
}

function summaryOf(story: Story): Element | undefined {
  const title = readText(story.headline.element);
  return findDetail(story, (element) => {
    const isParagraph = element.localName === 'p';
    if (!isParagraph && readOwnText(element).length < LENGTH.shortestSummary) return false;
    const names = `${nameWordsOf(element)} ${element.parentElement ? nameWordsOf(element.parentElement) : ''}`;
    const isNamed = SUMMARY_NAMES.test(names);
    const text = readText(element);
    if (text.length < (isParagraph || isNamed ? LENGTH.shortestSummary : LENGTH.shortestUnmarkedSummary)) return false;
    if (text.includes(title) || element.closest('figcaption, button, time, script, style, noscript, svg')) return false;
    if (NOT_SUMMARY_NAMES.test(isNamed ? nameWordsOf(element).replace(SUMMARY_NAMES, '') : names)) return false;
    return text.length > LENGTH.longestDate || !isDate(element);
  });
}

/** A lazy loader's own attribute for the picture, under whatever name. */
export function pictureAttribute(element: Element): string | undefined {
  return element
    .getAttributeNames()
    .find((name) => name.startsWith('data-') && PICTURE_FILE.test(element.getAttribute(name) ?? ''));
}

function imageOf({ places }: Story, base: string): Node | undefined {
  for (const element of places.flatMap(elementsIn)) {
    const isPicture = element.localName === 'img' || element.localName === 'noscript';
    if (!isPicture && element.querySelector('img')) continue;
    const attribute = pictureAttribute(element);
    if (!isPicture && !attribute && !element.getAttribute('style')?.includes('url(')) continue;
    const names = `${nameWordsOf(element)} ${element.parentElement ? nameWordsOf(element.parentElement) : ''}`;
    const isSmall = Number.parseInt(element.getAttribute('width') ?? '', 10) < SMALLEST_PICTURE;
    if (isSmall || DECORATION_NAMES.test(names) || AUTHOR_NAMES.test(names)) continue;
    const url = readImage(element, base);
    if (url && !DECORATION_ADDRESS.test(url) && !/\.svg(\?|$)/.test(url)) return element;
    if (!url && attribute) return element.getAttributeNode(attribute) ?? undefined;
  }
  return undefined;
}

function authorOf(story: Story): Element | undefined {
  const isName = (element: Element): boolean => {
    const text = readOwnText(element);
    return text.length <= LENGTH.longestName && /^\D*\p{L}{2}\D*$/u.test(text) && !/^by$/i.test(text);
  };
  const byline = findDetail(story, (element) => AUTHOR_NAMES.test(nameWordsOf(element)) && readText(element) !== '');
  return byline && elementsIn(byline).find(isName);
}

/** The amount that a buyer pays. One in a headline or a sentence is news, not a price. */
function priceOf({ card, headline }: Story): Data | undefined {
  const amounts = readShown(card).amounts.filter(
    ({ element }) => !headline.element.contains(element) && readText(element).length <= LENGTH.longestPrice,
  );
  const amount = amounts.find(({ role }) => role === 'sale') ?? amounts.find(({ role }) => role === 'plain');
  return amount && { json: amount.written, element: amount.element };
}

/** The content leaves these parts out, and need not look for them again. */
function once(find: (story: Story) => Element | undefined): typeof find {
  const found = new WeakMap<Story, Element | undefined>();
  return (story) => {
    if (!found.has(story)) found.set(story, find(story));
    return found.get(story);
  };
}

const [date, summary, author] = [once(dateOf), once(summaryOf), once(authorOf)];

export const STORY_PARTS = {
  title: ({ headline }: Story) => headline.element,
  link: ({ anchor }: Story) => anchor,
  date,
  image: imageOf,
  summary,
  author,
  price: priceOf,
  content: (story: Story, base: string) => restOfCard(story, [date(story), author(story)], summary(story), base),
} satisfies Record<string, (story: Story, base: string) => Target | undefined>;
