import type { DateContext } from '../../dates/index.ts';
import { SCREEN_READER_NAMES } from '../../extract/stories/vocabulary.ts';
import { areDates } from '../fields/date.ts';
import { isPost, withoutAuthorsAsTitles } from '../fields/posts.ts';
import { readsAsPrice } from '../fields/price.ts';
import { isGenericLabel, isNamedTitle, isTextual, retitled, titleScore } from '../fields/title.ts';
import { isReadMore } from '../fields/write-text.ts';
import { best, variety } from '../measure/collections.ts';
import { closest, commonAncestor, contains, lineage, subtree, textOf } from '../page/boxes.ts';
import { anchorOf, isProfileLink, linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { isAnchor, isHeading, isInline } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import { holds, type Row } from '../rows/row.ts';
import { findList } from './find.ts';
import { heroOf, listLedBy } from './hero.ts';
import { NO_FACTS, scoreList } from './ranking.ts';
import { releaseList } from './releases.ts';
import { WEIGHTS } from './weights.ts';

const EMPHASIS = new Set(['em', 'mark']);

/** The text that a click is on; nothing for a picture or padding. */
function textAt(clicked: Box): Box | undefined {
  const { parent } = clicked;
  const isMarkedTerm = EMPHASIS.has(clicked.tag) || /\b(highlight|hl)/.test(clicked.style.words);
  if (isMarkedTerm && parent?.ownTextLength && (isAnchor(parent) || isHeading(parent))) return parent;
  const [, ...inside] = subtree(clicked).filter((box) => box.textLength > 0);
  if (clicked.textLength === 0 || SCREEN_READER_NAMES.test(clicked.style.words)) return undefined;
  if (clicked.ownTextLength > WEIGHTS.click.separatorLength || closest(clicked, isHeading)) return clicked;
  if (inside.every((box) => box.textLength === clicked.textLength)) return clicked;
  const isOneLine = inside.every((box) => isInline(box) && box.tag !== 'time' && !isNamedTitle(box));
  return isOneLine && (isInline(clicked) || isNamedTitle(clicked)) ? clicked : undefined;
}

/** Texts near a click from which to look for its list, the likeliest first. */
function seedsNear(clicked: Box): Box[] {
  const isOther = (box: Box): boolean => isTextual(box) && box !== clicked;
  const isProminent = (box: Box): boolean => isOther(box) && (isHeading(box) || closest(box, isAnchor) !== undefined);
  const nearest = (test: (box: Box) => boolean, levels: number): Box | undefined => {
    const around = lineage(clicked)
      .slice(0, levels)
      .find((box) => subtree(box).some(test));
    const distance = (box: Box): number => Math.abs(box.start - clicked.start) / clicked.outline.boxes.length;
    return best(around ? subtree(around).filter(test) : [], (box) => Math.round(titleScore(box) / 2) - distance(box));
  };
  const seeds = [
    nearest(isProminent, WEIGHTS.click.levelsToALink),
    nearest(isOther, Infinity),
    isTextual(clicked) ? clicked : undefined,
    nearest((box) => isOther(box) && isHeading(box), WEIGHTS.click.levelsToALink),
  ];
  return [...new Set(seeds)].filter((seed) => seed !== undefined);
}

/** The list with the titles that a reader would name. It is found anew from those, which tell items apart best. */
export function withBestTitles(list: Row[], clicked?: Box, others: readonly Box[] = []): Row[] {
  const titled = retitled(list);
  const own = titled.find((row) => clicked && holds(row, clicked)) ?? titled[Math.floor(titled.length / 2)];
  if (titled === list || !own) return withoutAuthorsAsTitles(list);
  const again = findList(
    own.title,
    own.nodes.find((node) => contains(node, own.title)),
    others,
  );
  return withoutAuthorsAsTitles(again.length >= titled.length / 2 ? again : titled);
}

/** The list around a click that is not on a title. */
function listAround(clicked: Box, others: readonly Box[]): Row[] {
  const covers = (list: Row[]): boolean => list.some((row) => holds(row, clicked));
  let lone: Row[] = [];
  const lists: Row[][] = [];
  for (const seed of seedsNear(clicked)) {
    let list = findList(seed, seed, others);
    if (!covers(list)) {
      const whole = findList(seed, commonAncestor(seed, clicked), others);
      // Otherwise the click was between the items, and stands for the list that it is in.
      if (whole.length > 1 || list.length === 1) list = whole;
    }
    if (list.length > 1 && (covers(list) || contains(clicked, seed))) {
      lists.push(withBestTitles(list, clicked, others));
    } else if (lone.length === 0) lone = list;
  }
  // The nearest text may be in a list of its own within the item, such as a row of buttons.
  const score = (list: Row[]): number =>
    scoreList(list, NO_FACTS).score * (list === lists[0] ? WEIGHTS.click.nearestList : 1);
  return best(lists, score) ?? retitled(lone);
}

const isLinkedWhole = (box: Box): boolean =>
  linkOf(box) !== null && 2 * (anchorOf(box)?.textLength ?? 0) > box.textLength;

/** A click on any paragraph of a text stands for its first. */
function withFirstParagraphs(list: Row[]): Row[] {
  return list.map((row) => {
    const { tag, style, parent } = row.title;
    const isProse = tag === 'p' && style.traits.length === 0 && parent && parent.depth > row.box.depth;
    const first = isProse && parent.children.find((box) => box.style.kind === 'p' && box.textLength > 0);
    return first && first !== row.title && isPost(row) ? { ...row, title: first } : row;
  });
}

function ownList(clicked: Box, others: readonly Box[], context: DateContext): Row[] {
  const text = textAt(clicked);
  if (!text) return listAround(clicked, others);
  if (isGenericLabel(text) || isReadMore(anchorOf(text) ?? text)) return listAround(clicked, others);
  const mayBeDetail = text.textLength <= WEIGHTS.click.longestDate && !closest(text, isHeading);
  const isPrice = mayBeDetail && readsAsPrice(text);
  if (isPrice || (mayBeDetail && areDates([text], context))) {
    const list = listAround(clicked, others);
    const title = list.find((row) => holds(row, clicked))?.title;
    // Beside plain text, as in a calendar's table, the date stays the title and is completed later.
    const isHeadline = title && (isPrice || closest(title, isHeading) || isNamedTitle(title) || isLinkedWhole(title));
    const tellsApart = variety(list.map((row) => textOf(row.title))) > 0.5;
    // A linked date is the item's own link, as in a page's history, and the person beside it is its author.
    const isAuthor = title && linkOf(text) !== null && isProfileLink(anchorOf(title) ?? title);
    if (
      isHeadline &&
      !isAuthor &&
      tellsApart &&
      !isVersion(title) &&
      titleScore(title) >= titleScore(text) + WEIGHTS.click.clearlyBetter
    )
      return list;
  }
  const list = withFirstParagraphs(findList(text, text, others));
  const releases = closest(text, isHeading) && /\d/.test(textOf(text)) ? releaseList(text.outline, context) : [];
  const isRelease = releases.some(({ title }) => contains(title, text));
  const isComplete =
    list.length >= releases.length &&
    list.every(({ title }) => /\d/.test(textOf(title))) &&
    list.every(({ nodes }) => nodes.length === 1);
  return isRelease && !isComplete ? releases : withoutAuthorsAsTitles(list);
}

/** The list, and after it its hero if it has one. */
export function withHero(list: Row[]): Row[][] {
  const hero = heroOf(list);
  return hero ? [list, [hero]] : [list];
}

/** What one click stands for, as one list for each template. The `others` are known to be in other items. */
export function listsAt(clicked: Box, others: readonly Box[], context: DateContext): Row[][] {
  const list = ownList(clicked, others, context);
  const title = list.find((row) => holds(row, clicked))?.title;
  if (!title || list.length > WEIGHTS.click.shortList) return withHero(list);
  const led = listLedBy(title);
  const hero = led && heroOf(led);
  return led && hero && holds(hero, title) ? [led, [{ ...hero, title }]] : withHero(list);
}
