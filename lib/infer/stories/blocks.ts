// The parts of a front page whose stories are not its own: sidebars, "Most read", adverts, and what the user rejected.

import { groupBy } from '../../links/group-by.ts';
import { labelOfRejected } from '../list/labels.ts';
import { best, mean, memoized, sum } from '../measure/collections.ts';
import { advertLabelOf, isAdvertLink } from '../page/adverts.ts';
import { attributeOf, boxFor, closest, contains, lineage, subtree, textOf } from '../page/boxes.ts';
import { perBox } from '../page/cache.ts';
import type { Box } from '../page/outline.ts';
import { allNamesOf, hidesItself, isAdvert, isMain, isMargin } from '../page/roles.ts';
import { holds, type Row } from '../rows/row.ts';
import { type Feature, namesOf } from '../selector/features.ts';
import { pathTo } from '../selector/place.ts';
import { designOf, isFull, linksOf, type StoryRow } from './rows.ts';
import { WEIGHTS } from './weights.ts';

const SIDE_NAMES =
  /\b(popular|trending|most ?(read|viewed|shared|commented|watched)|recommend\w*|similar|outbrain|taboola)\b/;
const SIDE_HEADING =
  /\b(popular|trending|most[ -](read|viewed|shared|commented|watched)|related|recommended|you (may|might) (also )?like|from (our partners|the archives?)|meistgelesen\w*|les plus lus|m[aá]s le[ií]d[oa]s?|mais lidas|più lett[ie]|meest gelezen|mest läst\w*)|популярн|排行|热门|ランキング|많이 본/i;

/** The text that a block opens with, unless that is already part of a story's card. */
function headingOf(block: Box, cards: ReadonlySet<Box>): Box | undefined {
  const { boxes } = block.outline;
  for (let index = block.start; index < block.end; index++) {
    const box = boxes[index] as Box;
    if (cards.has(box)) return undefined;
    if (box.ownTextLength > 1) return box.textLength <= WEIGHTS.longestBlockHeading ? box : undefined;
  }
  return undefined;
}

const isNamedSide = perBox((box: Box): boolean => {
  const isMasthead =
    box.tag === 'header' &&
    !closest(box, (above) => isMain(above) || /^(article|section|li)$/.test(above.tag)) &&
    box.depth <= WEIGHTS.deepestMasthead;
  return isMasthead || hidesItself(box) || isAdvert(box);
});

const isNamedRanking = (box: Box): boolean =>
  SIDE_NAMES.test(`${allNamesOf(box)} ${attributeOf(box, 'data-component')}`.replaceAll('-', ' '));

/** Returns a search for the outermost block around a link that is set apart, and holds nothing that was clicked. */
function sideBlockFinder(liked: readonly Box[], cards: ReadonlySet<Box>): (anchor: Box) => Box | undefined {
  const countIn = (box: Box): number => sum([...cards], (card) => contains(box, card));
  const isMinor = (box: Box): boolean => countIn(box) <= WEIGHTS.mostInSideBlock * cards.size;
  const firstCardIn = (box: Box): Box | undefined => subtree(box).find((inner) => cards.has(inner));
  // One of a row of sections with the same cards is what its heading says, whatever its other classes do.
  const isLikeASibling = (box: Box): boolean =>
    (box.parent?.children ?? []).some(
      (other) =>
        other.style.traits[0] === box.style.traits[0] &&
        !isNamedRanking(other) &&
        firstCardIn(other)?.style.kind === firstCardIn(box)?.style.kind,
    );
  const isRanking = memoized((box: Box): boolean => {
    const heading = headingOf(box, cards);
    if (isNamedRanking(box) && !(heading && isLikeASibling(box))) return isMinor(box);
    // Over a single story, "Popular" is a badge.
    return heading !== undefined && SIDE_HEADING.test(textOf(heading)) && countIn(box) > 1 && isMinor(box);
  });
  // A click on one such story asks for all of them.
  const wantsRankings = liked.some((clicked) => closest(clicked, isRanking));
  const isSide = memoized((box: Box): boolean => {
    if (liked.some((clicked) => contains(box, clicked))) return false;
    if (isMargin(box) || (!wantsRankings && isRanking(box))) return true;
    const heading = headingOf(box, cards);
    return (isNamedSide(box) || (heading !== undefined && advertLabelOf(heading) !== undefined)) && isMinor(box);
  });
  return (anchor) => lineage(anchor).findLast(isSide);
}

const isQuotable = ({ css }: Feature): boolean => !css.includes("'");

/** A name that sets a rejected card apart from those beside it, as that of a video or an advert does. */
function kindOf(card: Box, title: Box, neighbours: Box[], liked: readonly Box[]): Feature | undefined {
  const others = [...neighbours.flatMap(subtree), ...liked.flatMap((box) => lineage(box))];
  const isOwn = (name: Feature): boolean => /^[.[]/.test(name.css) && isQuotable(name) && !others.some(name.test);
  return best(lineage(title, card).flatMap(namesOf).filter(isOwn), (name) => -name.cost, -WEIGHTS.maxCost.kind);
}

/** The smallest part of the page that holds a story with others and nothing liked. Else the story's own box. */
function blockAround(box: Box, rows: Row[], liked: readonly Box[]): Box {
  const around = lineage(box).filter((above) => !liked.some((clicked) => contains(above, clicked)));
  const countIn = (above: Box): number => sum(rows, (other) => contains(above, other.box));
  const block = around.find((above) => countIn(above) > 1) ?? around.at(-1) ?? box;
  return countIn(block) > WEIGHTS.mostInSideBlock * rows.length ? box : block;
}

function neighboursOf(row: Row, rows: Row[]): Box[] {
  const others = rows.flatMap((other) => (other === row ? [] : other.box));
  const around = closest(row.box, (above) => others.some((other) => contains(above, other)));
  return others.filter((other) => around && contains(around, other));
}

interface Exclusions {
  /** Each link to leave out, with the block that it is left out for. */
  blocks: Map<Box, Box>;
  /** The kinds of card that the user rejected. */
  kinds: Feature[];
}

/** The links in side blocks and adverts, and those of the rejected stories with their kind or their block. */
export function findExclusions(rows: StoryRow[], liked: readonly Box[], rejected: readonly Box[]): Exclusions {
  const links = rows.flatMap(linksOf);
  // A bare link that is the only one of its design is part of a block's heading, as "About our sponsors" is.
  const designs = groupBy(rows, designOf);
  const carded = rows.filter((row) => isFull(row) || designs.get(designOf(row))?.length !== 1);
  const cards = new Set(
    carded.flatMap(({ story, box }) =>
      story.places
        .filter((place) => place.localName !== 'a' || story.card.contains(place))
        .flatMap((place) => boxFor(box.outline, place) ?? []),
    ),
  );
  const blocks = new Map<Box, Box>();
  const sideBlockAround = sideBlockFinder(liked, cards);
  for (const anchor of links) {
    const isPaid = isAdvertLink(anchor) && !liked.some((box) => contains(anchor, box));
    const block = sideBlockAround(anchor) ?? (isPaid ? anchor : undefined);
    if (block) blocks.set(anchor, block);
  }

  const kinds: Feature[] = [];
  for (const row of rows.filter((each) => rejected.some((box) => holds(each, box)))) {
    // The rule leaves out a labelled story by its label.
    if (labelOfRejected(row, rows, liked)) continue;
    const neighbours = neighboursOf(row, rows);
    const own = neighbours.length > 1 ? kindOf(row.box, row.anchor, neighbours, liked) : undefined;
    const isRare = own && mean(rows, ({ anchor }) => closest(anchor, own.test) !== undefined) <= WEIGHTS.mostOfKind;
    const kind = isRare ? own : undefined;
    const block = blockAround(row.box, rows, liked);
    if (kind) kinds.push(kind);
    for (const anchor of links) {
      const owner = closest(anchor, kind ? kind.test : (box) => box === block);
      if (owner) blocks.set(anchor, owner);
    }
    for (const anchor of linksOf(row)) if (!blocks.has(anchor)) blocks.set(anchor, blockAround(anchor, rows, liked));
  }
  return { blocks, kinds };
}

/** CSS for boxes around the `unwanted` links and around none of the `wanted`. It prefers what outlasts a redesign. */
export function writeSkipped(unwanted: Map<Box, Box>, wanted: Box[]): string[] {
  const aroundWanted = [...new Set(wanted.flatMap((anchor) => lineage(anchor)))];
  const selectors: string[] = [];
  let open = [...unwanted.keys()];
  for (let [anchor] = open; anchor; [anchor] = open) {
    const block = unwanted.get(anchor) ?? anchor;
    const top = lineage(block).findLast((box) => !aroundWanted.includes(box)) ?? block;
    const covered = (name: Feature): Box[] => open.filter((other) => closest(other, name.test));
    const inBlock = open.filter((other) => contains(block, other));
    const names = lineage(anchor, top)
      .flatMap(namesOf)
      .filter(
        (name) =>
          (name.isDescriptive || /^(aside|footer|header|ol|[.#])/.test(name.css)) && !/^(h\d|article)$/.test(name.css),
      )
      .filter((name) => name.cost < WEIGHTS.maxCost.block && isQuotable(name) && !aroundWanted.some(name.test));
    const name = best(
      names,
      (each) => sum(inBlock, (other) => Boolean(closest(other, each.test))) / inBlock.length / each.cost,
    );
    const done = new Set(name ? covered(name) : inBlock).add(anchor);
    selectors.push(name?.css ?? pathTo(block));
    open = open.filter((other) => !done.has(other));
  }
  return selectors.filter((css) => !css.includes("'"));
}
