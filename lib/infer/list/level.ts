import { looksLikeDate } from '../fields/date.ts';
import { best, mean, sample } from '../measure/collections.ts';
import { contains, lineage, subtree } from '../page/boxes.ts';
import { linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { ITEM_TAGS, isAnchor, isDataCell, isHeading, isInline } from '../page/roles.ts';
import { lengthSimilarity, linkSimilarity, pathSimilarity, shapeSimilarity } from '../page/similarity.ts';
import { type Row, rowOf } from '../rows/row.ts';
import { type Peer, peersOf } from './peers.ts';
import { WEIGHTS } from './weights.ts';

/** One ancestor of the clicked title, and those of its siblings that are built like it. */
export interface Level {
  own: Row;
  peers: Peer[];
}

const SAMPLE_SIZE = 6;

function roleSimilarity(a: Row, b: Row): number {
  const measures = [
    pathSimilarity(lineage(a.title, a.box), lineage(b.title, b.box)),
    shapeSimilarity(a.box, b.box),
    linkSimilarity(a.title, b.title),
    lengthSimilarity(a.title, b.title),
  ];
  return mean(measures, Number);
}

const hasLinks = ({ box }: Row): boolean => linkOf(box) !== null || subtree(box).some(isAnchor);

/** Siblings that lead to one page are parts of one item. */
function shareOneLink({ own, peers }: Level): boolean {
  const link = linkOf(own.title);
  return link !== null && peers.every((peer) => linkOf(peer.title) === link) && peers.length < WEIGHTS.level.maxParts;
}

/** Items by their tag, headings or number, with links of one shape. Optional parts must not count against them. */
function areClearlyItems({ own, peers }: Level, outer: Level): boolean {
  const isMarked = ITEM_TAGS.has(own.box.tag) || lineage(own.title, own.box).some(isHeading);
  const isSameRole = ({ title }: Row): boolean =>
    title.style.kind === own.title.style.kind && linkSimilarity(title, own.title) === 1;
  return (
    (isMarked || peers.length >= outer.peers.length) && linkOf(own.title) !== null && mean(peers, isSameRole) > 0.5
  );
}

/** Whether look-alike siblings are parts of one item, like a table row's cells, and `outer` are the real items. */
function areColumns(level: Level, outer: Level): boolean {
  const { own, peers } = level;
  if (shareOneLink(level) || (!hasLinks(own) && hasLinks(outer.own) && outer.peers.length >= peers.length)) return true;
  if (areClearlyItems(level, outer)) return false;
  const distance = own.title.depth - own.box.depth;
  const cousins = sample(outer.peers, SAMPLE_SIZE).flatMap((outerRow) => {
    const box = lineage(outerRow.title, outerRow.box)[distance];
    return box ? rowOf(box, outerRow.title) : [];
  });
  const column = [own, ...cousins];
  const across = column.flatMap((cell) => {
    const neighbours = cell === own ? peers : peersOf(cell);
    return sample(neighbours, SAMPLE_SIZE).map((neighbour) => roleSimilarity(cell, neighbour));
  });
  const down = mean(column, (cell, index) => roleSimilarity(cell, column.at(index - 1) ?? cell));
  // Bare words or links in a line of text are seldom items.
  const isInLine = isInline(own.box) && (own.box.parent?.ownTextLength ?? 0) > 0 && outer.peers.length > peers.length;
  return down - mean(across, Number) > (isInLine ? WEIGHTS.level.contrastInLine : WEIGHTS.level.columnContrast);
}

/** The paragraphs of a text that has a date beside it and no heading, as a post has. */
function areParagraphs({ own: { box, title } }: Level, outer: Level): boolean {
  const text = box.parent;
  if (!text || box.tag !== 'p' || box !== title || box.style.traits.length > 0) return false;
  const beside = subtree(outer.own.box).filter((other) => !contains(text, other));
  return beside.some(looksLikeDate) && !beside.some(isHeading);
}

/**
 * Finds the ancestor of a title that is its item: the lowest that repeats, unless the repeats are only columns.
 * An item holds `floor`, and none of the `others`, which are known to be in other items.
 */
export function itemLevel(title: Box, floor: Box, others: readonly Box[]): Level | undefined {
  const levels = lineage(floor)
    .filter((box) => box.depth > 1 && !others.some((other) => contains(box, other)))
    .map((box) => ({ own: rowOf(box, title), peers: peersOf(rowOf(box, title)) }))
    .filter((level) => level.peers.length > 0);
  return levels.find((level, index) => {
    const outer = best(levels.slice(index + 1), (higher) => higher.peers.length);
    if (isDataCell(level.own.box)) return false;
    if (!outer) return true;
    if (areParagraphs(level, outer)) return false;
    return 2 * outer.peers.length < level.peers.length || !areColumns(level, outer);
  });
}
