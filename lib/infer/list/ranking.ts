import { readsAsHeadline } from '../../extract/stories/headline.ts';
import { looksLikeDate } from '../fields/date.ts';
import { isPost } from '../fields/posts.ts';
import { titleScore } from '../fields/title.ts';
import { mean, sample, sum, variety } from '../measure/collections.ts';
import { type Scored, weightedProduct } from '../measure/signals.ts';
import { attributeOf, closest, textOf } from '../page/boxes.ts';
import { anchorOf, destinationOf, isTopicLink, linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import {
  hidesItself,
  isAnchor,
  isBullet,
  isDialog,
  isHeading,
  isInline,
  isMain,
  isRecommendation,
  marginAround,
} from '../page/roles.ts';
import { boxesIn, type Row } from '../rows/row.ts';
import { WEIGHTS } from './weights.ts';

/** What is known of a page before its lists are ranked. */
export interface PageFacts {
  /** The links that its JSON-LD lists. */
  declared: ReadonlySet<string>;
  /** Its releases, if it is a changelog. */
  releases: Row[];
  /** The lists whose rows only hold those of finer lists. */
  coarse: ReadonlySet<Row[]>;
}

export const NO_FACTS: PageFacts = { declared: new Set(), releases: [], coarse: new Set() };

const SAMPLE_SIZE = 10;
const { factors, full, minTitleScore, menuLinks, sectionStories } = WEIGHTS.ranking;

const placeSignals = (box: Box) => ({
  inMargin: marginAround(box) !== undefined,
  hidden: closest(box, hidesItself) !== undefined,
  recommended: closest(box.parent, isRecommendation) !== undefined,
});

/** How much the part of the page that a box is in counts against it. */
export function placeFactor(box: Box): number {
  const { inMargin, hidden, recommended } = factors;
  return weightedProduct(placeSignals(box), { inMargin, hidden, recommended });
}

function isMenu(row: Row): boolean {
  const boxes = boxesIn(row);
  const links = new Set(boxes.filter(isAnchor).map(destinationOf));
  return (
    links.size >= menuLinks &&
    boxes.every((box) => box.ownTextLength === 0 || closest(box, isAnchor) || box.tag === 'button')
  );
}

/** A name over several stories. */
function isSection(row: Row): boolean {
  if (readsAsHeadline(textOf(row.title))) return false;
  const isHeadline = (box: Box): boolean => (isAnchor(box) || isHeading(box)) && readsAsHeadline(textOf(box));
  return new Set(boxesIn(row).filter(isHeadline).map(textOf)).size >= sectionStories;
}

export function listSignals(list: Row[], { declared, releases, coarse }: PageFacts) {
  const some = sample(list, SAMPLE_SIZE);
  const share = (test: (row: Row) => unknown): number => mean(some, (row) => Boolean(test(row)));
  const inReleases = new Set(releases.flatMap((row) => row.nodes));
  return {
    rows: Math.min(list.length, full.rows),
    text: mean(some, (row) =>
      Math.min(
        full.text,
        sum(row.nodes, (node) => node.textLength),
      ),
    ),
    parts: mean(some, (row) => Math.min(full.parts, boxesIn(row).length)),
    titles: Math.max(
      minTitleScore,
      mean(some, (row) => titleScore(row.title)),
    ),
    // A calendar repeats its titles, and each still leads to its own page.
    variety: Math.max(variety(some.map((row) => textOf(row.title))), variety(some.map((row) => linkOf(row.title))) / 2),
    ...placeSignals((list[0] as Row).box),
    inDialog: share(({ box }) => closest(box, isDialog)),
    inMain: share(({ box }) => closest(box, isMain) && !marginAround(box)),
    declared: share(
      ({ box, title }) =>
        declared.has(linkOf(title) ?? '') || /Article|Posting|Product|Event|Recipe/.test(attributeOf(box, 'itemtype')),
    ),
    menu: share(isMenu),
    coarse: coarse.has(list),
    sections: list !== releases && share(isSection),
    inProse: share(({ box, nodes }) => isInline(box) && nodes.some((node) => node.tag === 'p')),
    paragraphs: share(({ box, title }) => box.tag === 'p' && 2 * (anchorOf(title)?.textLength ?? 0) < title.textLength),
    posts: share(isPost),
    dated: share((row) => boxesIn(row).some(looksLikeDate)),
    picture: share((row) => boxesIn(row).some((box) => box.tag === 'img')),
    linkless: share((row) => !boxesIn(row).some(isAnchor)),
    topicLinks: share(({ title }) => isTopicLink(anchorOf(title) ?? title)),
    bullets: share(({ title }) => isBullet(title)),
    releases: list === releases,
    inRelease: list !== releases && share(({ title }) => closest(title, (box) => inReleases.has(box))),
  };
}

/** How likely the list is what the page is for. */
export function scoreList(list: Row[], facts: PageFacts): Scored {
  const signals = listSignals(list, facts);
  const size = signals.rows * Math.sqrt(signals.text * signals.parts);
  return { score: size * signals.titles * signals.variety * weightedProduct(signals, factors), signals };
}
