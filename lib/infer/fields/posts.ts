// A post in a thread has no headline. What stands out in it is its author's name, which says nothing of the post.
import { readsAsHeadline } from '../../extract/stories/headline.ts';
import { best, mean, memoized, sample, sum, variety } from '../measure/collections.ts';
import { subtree, textOf } from '../page/boxes.ts';
import { anchorOf, isProfileLink, linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { hintsOf, isAnchor, isHeading, isQuotation, isSignature, isUnseen } from '../page/roles.ts';
import { boxesIn, type Row } from '../rows/row.ts';
import { placeLike, placeSlot, type Slot, slotsOf } from '../rows/slots.ts';
import { looksLikeDate } from './date.ts';
import { hintsAround, overlaps } from './hints.ts';
import { isLongTitle, isNamedTitle, retitled } from './title.ts';
import { WEIGHTS } from './weights.ts';

const SAMPLE_SIZE = 10;
const POSTER_NAMES = /\b(author\w*|poster|\w*user(name|link)?)\b/;

const isPoster = (box: Box): boolean => isProfileLink(box) || POSTER_NAMES.test(hintsOf(box));

/** In a directory, people are the items: each is there once, and none is called an author. */
function areAuthors(boxes: Box[], rows: Row[]): boolean {
  const isNamed = (box: Box, index: number): boolean =>
    box.textLength <= WEIGHTS.posts.longestName && POSTER_NAMES.test(hintsAround(box, rows[index] as Row));
  const isProfile = (box: Box): boolean => isProfileLink(anchorOf(box) ?? box);
  return mean(boxes, isNamed) > 0.5 || (mean(boxes, isProfile) > 0.5 && variety(boxes.map(textOf)) < 1);
}

const isAside = (box: Box): boolean =>
  isAnchor(box) || box.tag === 'button' || isQuotation(box) || isSignature(box) || isUnseen(box);

/** The length of what a box's writer says in it. */
function saidIn(box: Box): number {
  return (
    box.ownTextLength + sum(box.children, (child) => (child.textLength > 0 && !isAside(child) ? saidIn(child) : 0))
  );
}

/** The innermost slot with nearly all that is said in the rows, apart from their bylines. */
function messageSlot(rows: Row[]): Slot | undefined {
  const { minCoverage, shortestMessage, shareOfMessage } = WEIGHTS.posts;
  const lengthOf = ({ boxes }: Slot): number => mean(boxes, saidIn);
  const holdsDate = (box: Box): boolean => subtree(box).some(looksLikeDate);
  const candidates = slotsOf(rows).filter(
    ({ model, row, boxes, coverage }) =>
      coverage >= minCoverage &&
      !overlaps(model, row.title) &&
      !isSignature(model) &&
      mean(boxes, holdsDate) < minCoverage,
  );
  const longest = best(candidates, lengthOf, shortestMessage);
  if (!longest) return undefined;
  const isWhole = (slot: Slot): boolean =>
    slot.coverage >= longest.coverage && lengthOf(slot) >= shareOfMessage * lengthOf(longest);
  return best(candidates.filter(isWhole), ({ model }) => model.depth);
}

/** In a list of revisions it is the date that leads to the item. */
function linkedDates(rows: Row[]): Map<Row, Box> | undefined {
  const slot = slotsOf(rows).find(
    ({ boxes, coverage }) =>
      coverage >= WEIGHTS.posts.minCoverage && boxes.every((box) => isAnchor(box) && looksLikeDate(box)),
  );
  return slot && placeLike(rows, slot.row, slot.model, 0);
}

function areTitledByAuthors(rows: Row[]): boolean {
  const some = sample(rows, SAMPLE_SIZE);
  const titles = some.map(({ title }) => title);
  return areAuthors(titles, some) && mean(some, (row) => boxesIn(row).some(looksLikeDate)) > 0.5;
}

/** Where the titles are the names of authors, the rows with their subjects instead, or else their messages or dates. */
export function withoutAuthorsAsTitles(rows: Row[]): Row[] {
  if (!areTitledByAuthors(rows)) return rows;
  const slot = messageSlot(rows);
  const messages = slot && placeSlot(rows, slot);
  const starts = new Map([...(messages ?? [])].map(([row, message]) => [row.box, message.start]));
  const isSubject = ({ box, title }: Row): boolean =>
    title.start < (starts.get(box) ?? Infinity) &&
    (linkOf(title) !== null || isHeading(title)) &&
    readsAsHeadline(textOf(title));
  const subjects = retitled(rows, ({ boxes, rows: own }) => !areAuthors(boxes, own));
  if (mean(sample(subjects, SAMPLE_SIZE), isSubject) > 0.5) return subjects;
  const titles = messages ?? linkedDates(rows);
  return titles ? rows.map((row) => ({ ...row, title: titles.get(row) ?? row.title })) : rows;
}

/** Whether a row's title is a message, with its author and its date beside it. */
export function isPost(row: Row): boolean {
  const { title } = row;
  const isLinked = 2 * (anchorOf(title)?.textLength ?? 0) > title.textLength;
  if (isLinked || isHeading(title) || isNamedTitle(title) || isPoster(title)) return false;
  const details = boxesIn(row).filter((box) => !overlaps(box, title));
  return details.some(isPoster) && details.some(looksLikeDate);
}

export const arePosts = memoized((rows: Row[]): boolean => mean(sample(rows, SAMPLE_SIZE), isPost) > 0.5);

/** Whether the titles are whole texts, which are cut short. Tomorrow's post may be long though today's are not. */
export const haveTextsAsTitles = (rows: Row[]): boolean =>
  rows.some(({ title }) => isLongTitle(title)) || arePosts(rows);
