import { groupBy } from '../../links/group-by.ts';
import { anyName, classWordsOf } from '../names.ts';
import { authorAmong, boldName, dateAmong, isProfileLink, type Marks, marksAmong } from './bylines.ts';
import { SENTENCE_LENGTH, type Sizes } from './measure.ts';

const HOLDS_MESSAGE = /^(div|section|article|td|dd|blockquote|span|.+-.+)$/;
const SIGNATURE = anyName('\\w*signature');
/** The share of posts that must be alike in something. Deleted accounts and adverts are not. */
const MOST = 0.7;
/** An inner element is the message if it has this share of the outer one's text. The rest is labels and buttons. */
const CORE = 0.75;
/** Messages without any name or date are preferred, if they have this share of the text of those with one. */
const LEAST_BARE = 0.4;
const CANDIDATES_TRIED = 12;
const MIN_HEADLINE_LENGTH = { inHeading: 12, elsewhere: 25 };

export interface Post {
  author: string | null;
  date: string | null;
  message: Element;
  /** The message with what stands around it. */
  whole: Element;
}

export const isSignature = (element: Element): boolean => SIGNATURE.test(classWordsOf(element));

const isMostly = <T>(all: T[], test: (each: T) => boolean): boolean => all.filter(test).length >= MOST * all.length;

/**
 * The messages of a discussion: the like elements with the most text that each have an author and a date beside them.
 * On a page that claims to be a thread, an author is enough.
 */
export function findPosts(root: Element, isClaimed: boolean, sizeOf: Sizes): Post[] {
  const elements = [...root.querySelectorAll('*')];
  const marks = marksAmong(elements, sizeOf);
  if (marks.authors.length < 2 && !isClaimed) return [];
  const isSigned = ({ author, date }: Post): boolean => author !== null && (date !== null || isClaimed);

  const weigh = (messages: Element[]): number =>
    messages.reduce((sum, message) => sum + sizeOf(message).text - sizeOf(message).linked, 0);

  function best(groups: Element[][]): { posts: Post[]; weight: number } {
    const candidates = groups.map((messages) => ({ messages, weight: weigh(messages) }));
    let found = { posts: [] as Post[], weight: 0 };
    let heaviest = 0;
    for (const { messages, weight } of candidates.sort((a, b) => b.weight - a.weight).slice(0, CANDIDATES_TRIED)) {
      if (weight < Math.max(CORE * heaviest, SENTENCE_LENGTH)) break;
      if (messages.length < found.posts.length) continue;
      const posts = postsAround(messages, marks);
      if (!isMostly(posts, isSigned) || areTeasers(posts, sizeOf)) continue;
      heaviest ||= weight;
      found = { posts, weight };
    }
    return found;
  }

  const boxes = elements.filter((element) => HOLDS_MESSAGE.test(element.localName) && sizeOf(element).text > 0);
  const groups = [...groupBy(boxes, kindOf).values()]
    .map(outermostOf)
    .filter((group) => group.length > 1 && !group.slice(0, 1).some(isSignature));
  const [withAuthor, withDate] = [holdersOf(marks.authors), holdersOf(marks.dates)];
  const lacking = (...all: Set<Element>[]): Element[][] =>
    groups.filter((group) => !all.some((holders) => isMostly(group, (each) => holders.has(each))));
  // Every message may mention somebody, or say when it was edited.
  const choices = [lacking(withAuthor, withDate), lacking(withAuthor), lacking(withDate)].map(best);
  const most = Math.max(...choices.map(({ weight }) => weight));
  return choices.find(({ weight }) => weight >= LEAST_BARE * most)?.posts ?? [];
}

/** The first class says what an element is, and later ones its state. Numbers tell one post from another. */
function kindOf(element: Element): string {
  const name = (at: Element | null): string =>
    (at?.getAttribute('class')?.trim().split(/\s/)[0] || at?.getAttribute('id') || '').replace(/\d+/g, '');
  return `${element.localName} ${name(element) || `in ${name(element.parentElement)}`}`;
}

function outermostOf(group: Element[]): Element[] {
  const outermost: Element[] = [];
  for (const element of group) if (!outermost.at(-1)?.contains(element)) outermost.push(element);
  return outermost;
}

/** The elements and all that they are in. */
function holdersOf(elements: Element[]): Set<Element> {
  const holders = new Set<Element>();
  for (const element of elements)
    for (let at: Element | null = element; at && !holders.has(at); at = at.parentElement) holders.add(at);
  return holders;
}

function postsAround(messages: Element[], { authors, dates }: Marks): Post[] {
  const messagesIn = new Map<Element, number>();
  for (const message of messages)
    for (let at: Element | null = message; at; at = at.parentElement) messagesIn.set(at, (messagesIn.get(at) ?? 0) + 1);
  const wholeOf = (part: Element): Element =>
    part.parentElement && messagesIn.get(part.parentElement) === 1 ? wholeOf(part.parentElement) : part;

  // Where replies nest or rows alternate, a post has no element of its own, and its byline is the one before it.
  const parts = new Set(
    messages.flatMap((message) => {
      const whole = wholeOf(message);
      const before = whole.previousElementSibling;
      return [message, whole, ...(before && !messagesIn.has(before) ? [before] : [])];
    }),
  );
  const partOf = (at: Element | null): Element | null => (!at || parts.has(at) ? at : partOf(at.parentElement));
  const [names, times] = [groupBy(authors, partOf), groupBy(dates, partOf)];

  return messages.map((message) => {
    const whole = wholeOf(message);
    const before = whole.previousElementSibling;
    const isHeaded = whole !== message && (names.has(whole) || times.has(whole));
    const byline = isHeaded ? whole : before && !messagesIn.has(before) ? before : null;
    if (!byline) return { author: null, date: null, message, whole };
    const date = dateAmong(times.get(byline));
    return { author: authorAmong(names.get(byline)) ?? (date && boldName(byline, message)), date, message, whole };
  });
}

/** Entries in a list of articles or topics have authors and dates as well, and each a headline of its own. */
function areTeasers(posts: Post[], sizeOf: Sizes): boolean {
  const headlines = posts.flatMap(({ whole, message }) => {
    const headline = [...whole.querySelectorAll('a[href]')].find((link) => {
      if (link.getAttribute('href')?.includes('#') || isProfileLink(link) || link.querySelector('time')) return false;
      if (link.closest('h1, h2, h3, h4')) return sizeOf(link).text > MIN_HEADLINE_LENGTH.inHeading;
      const isAbove = link.compareDocumentPosition(message) === link.DOCUMENT_POSITION_FOLLOWING;
      return isAbove && sizeOf(link).text > MIN_HEADLINE_LENGTH.elsewhere && !/\d:\d\d/.test(link.textContent);
    });
    // Replies repeat the thread's title after "Re:".
    return headline ? headline.textContent.trim().replace(/^\p{L}{2,3}: /u, '') : [];
  });
  return new Set(headlines).size >= MOST * posts.length;
}
