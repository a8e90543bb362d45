import { best, mean } from '../measure/collections.ts';
import { closest, contains, lineage, subtree, textOf } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { headerRowOf, ITEM_TAGS, isHeading } from '../page/roles.ts';
import { inPageOrder, type Row, rowOf } from '../rows/row.ts';
import { rowsElsewhere } from './containers.ts';
import { itemLevel, type Level } from './level.ts';
import { withoutOutliers } from './outliers.ts';
import { withIndirectPeers, withoutAlternates } from './peers.ts';
import { withSiblings } from './siblings.ts';
import { withReplies } from './threads.ts';

const ITEM_WORDS = /\b(item|card|entry|post|result|teaser)\s*$/;
const FRAME_TAGS = new Set(['html', 'body', 'main', 'section', 'ul', 'ol', 'tbody', 'table']);

/** The item of a list that has no other today. */
function loneRow(title: Box, floor: Box, others: readonly Box[]): Row {
  const isFrame = (box: Box): boolean =>
    FRAME_TAGS.has(box.tag) ||
    others.some((other) => contains(box, other)) ||
    subtree(box).some((inner) => isHeading(inner) && inner.end <= title.start);
  const ancestors = lineage(floor);
  const named = ancestors.find((box) => ITEM_TAGS.has(box.tag) || ITEM_WORDS.test(box.style.words));
  if (named && !others.some((other) => contains(named, other))) return rowOf(named, title);
  const frame = closest(floor.parent, isFrame);
  const inside = ancestors.filter((box) => box.depth > (frame?.depth ?? 0));
  return rowOf(inside.find((box) => box.textLength > title.textLength) ?? floor, title);
}

function wholeList({ own, peers }: Level): Row[] {
  const rows = withoutAlternates(own, withIndirectPeers([own, ...peers]));
  return [...rows, ...rowsElsewhere(rows)].sort(inPageOrder);
}

/**
 * If the clicked title is alone in its section, the sections look like the items. Retries from a fuller section,
 * and then from an `article` around the title, which may have no sibling anywhere, as in a month's grid.
 */
function finerList(level: Level, floor: Box): Row[] | undefined {
  const fullest = best(level.peers, (peer) => peer.titles, 1);
  if (!fullest) return undefined;
  const article = closest(floor, ({ tag }) => tag === 'article');
  const levels = [
    itemLevel(fullest.title, fullest.title, []),
    article && { own: rowOf(article, level.own.title), peers: [] },
  ];
  for (const finer of levels) {
    if (!finer || finer.own.box.depth <= level.own.box.depth) continue;
    const list = wholeList(finer);
    const titles = new Set(list.map((row) => row.title));
    const keepsAll = mean(level.peers, (peer) => titles.has(peer.title)) > 0.5;
    if (keepsAll && list.some((row) => row.title === level.own.title && contains(row.box, floor))) return list;
  }
  return undefined;
}

/** One table may hold several lists, each under a row of headings of its own. */
function headerTextOf({ box }: Row): string | undefined {
  const header = headerRowOf(box);
  return header?.children.slice(1).map(textOf).join();
}

/** Groups that each have one item today look like the items, and would hide the second that they get tomorrow. */
function withoutListWrappers(rows: Row[]): Row[] {
  const isWrapper = ({ box, title }: Row): boolean =>
    /^[uo]l$/.test(box.tag) && box !== title && box.children.length === 1;
  return rows.every(isWrapper) ? rows.map(({ box, title }) => rowOf(box.children[0] ?? box, title)) : rows;
}

/**
 * The list that a title belongs to, in page order. Its own item holds `floor`, an ancestor of the title,
 * and none of the `others`.
 */
export function findList(title: Box, floor: Box = title, others: readonly Box[] = []): Row[] {
  const level = itemLevel(title, floor, others);
  const list = level
    ? (finerList(level, floor) ?? wholeList(level))
    : wholeList({ own: loneRow(title, floor, others), peers: [] });
  const own = list.find((row) => row.title === title);
  const thread = own ? withReplies(list, own) : list;
  if (thread !== list) return thread;
  const header = own && headerTextOf(own);
  const underHeader = list.filter((row) => !header || (headerTextOf(row) ?? header) === header);
  return withoutOutliers(withSiblings(withoutListWrappers(underHeader)), title);
}
