import { undatedContext } from '../extract/read/date.ts';
import { findList } from '../infer/list/find.ts';
import { proposeLists } from '../infer/list/propose.ts';
import { largestGroups, sample } from '../infer/measure/collections.ts';
import { lineage, subtree } from '../infer/page/boxes.ts';
import { linkOf } from '../infer/page/links.ts';
import type { Box, Outline } from '../infer/page/outline.ts';
import { isAnchor } from '../infer/page/roles.ts';
import { type Row, rowOf } from '../infer/rows/row.ts';
import { groupBy } from '../links/group-by.ts';
import type { ListShape } from '../rule/shape-schema.ts';
import { SAMPLE_SIZE } from './describe.ts';
import type { KnownItems } from './known.ts';
import { linkSignature } from './link-signature.ts';
import { boxesAt, boxesByTagPath, pathIn, tagPathOf, withoutRanks } from './paths.ts';
import { signatureSimilarity } from './signature.ts';
import { withTitlesLike } from './titles.ts';

export interface Candidate {
  rows: Row[];
  /** Whether it is the list that the page seems to be for. */
  isMain: boolean;
}

/** How many starting points each way of finding lists may try. */
const MAX_SEEDS = 4;
const MAX_PROPOSALS = 6;
const MIN_CANDIDATE_LINK_SIMILARITY = 0.8;

/** The boxes that stand where the items stood and have a text where those had their title. */
function rowsInPlace(before: ListShape, outline: Outline): Row[] {
  const path = before.fields.title?.path ?? '';
  const [, offset = '0', inner = ''] = /^(?:\+(\d+) ?)?(.*)$/s.exec(path) ?? [];
  return boxesAt(before.path, outline).flatMap((first) => {
    const box = first.parent?.children[first.index + Number(offset)];
    if (!box) return [];
    const row = rowOf(box, box);
    const depth = box.depth + (inner ? inner.split(' ').length : 0);
    const alike = subtree(box).filter(
      (part) => part.depth === depth && part.textLength > 0 && withoutRanks(pathIn(row, part)) === withoutRanks(inner),
    );
    const title = alike.find((part) => pathIn(row, part) === inner) ?? alike[0];
    return title ? { ...row, title } : [];
  });
}

/** Where other lists share the template: the whole containers that start where the items did, and hold as many. */
function atSamePosition({ rank, count }: ListShape, rows: Row[]): Row[] {
  const start = rows.findIndex(({ box }) => box === boxesAt(tagPathOf(box), box.outline)[rank]);
  const stretch = start < 0 ? [] : rows.slice(start, start + count);
  const containers = new Set(stretch.map(({ box }) => box.parent));
  return rows.filter(({ box }) => containers.has(box.parent));
}

/** Classes may all have new names, but they still tell the same boxes apart. */
function listsInPlace(before: ListShape, outline: Outline): Row[][] {
  const rows = rowsInPlace(before, outline);
  const kinds = largestGroups(rows, ({ title }) =>
    lineage(title)
      .map((box) => box.style.traits[0])
      .join(),
  ).slice(0, MAX_SEEDS);
  const found = kinds.flatMap((kind) => {
    const { title, box } = middleOf(kind) as Row;
    return [findList(title, box)];
  });
  const containers = largestGroups(rows, ({ box }) => box.parent).slice(0, MAX_SEEDS);
  return [...found, ...kinds, ...containers, atSamePosition(before, rows), rows];
}

const middleOf = <T>(values: T[]): T | undefined => values[Math.floor(values.length / 2)];

const listsAround = (groups: Box[][]): Row[][] =>
  groups.slice(0, MAX_SEEDS).map((group) => findList(middleOf(group) as Box));

function knownTitles(outline: Outline, known: KnownItems): Box[][] {
  const isKnown = (box: Box): boolean =>
    (box.ownTextLength > 0 && known.hasTitle(box)) || (isAnchor(box) && box.textLength > 0 && known.hasLink(box));
  return known.size > 0 ? largestGroups(outline.boxes.filter(isKnown), tagPathOf) : [];
}

function linksLike(before: ListShape, outline: Outline): Box[][] {
  return [...boxesByTagPath(outline).values()]
    .flatMap((boxes) => [...groupBy(boxes, (box) => box.style.kind).values()])
    .map((boxes) => boxes.filter((box) => isAnchor(box) && box.textLength > 0))
    .filter((anchors) => {
      const marks = anchors.length > 1 ? linkSignature(sample(anchors, SAMPLE_SIZE).map(linkOf), outline.url) : '';
      return (signatureSimilarity(before.links, marks) ?? 0) >= MIN_CANDIDATE_LINK_SIMILARITY;
    })
    .sort((a, b) => b.length - a.length);
}

/** Every list on the page that might be the old one: by its place, its links, its items, or by standing out. */
export function candidatesFor(before: ListShape | null, outline: Outline, known: KnownItems): Candidate[] {
  const proposed = proposeLists(outline, new Set(), undatedContext(outline.document)).slice(0, MAX_PROPOSALS);
  const elsewhere = [
    ...proposed,
    ...listsAround(knownTitles(outline, known)),
    ...listsAround(before ? linksLike(before, outline) : []),
  ];
  const main = new Set(proposed[0]?.flatMap((row) => row.nodes));
  const isInMain = ({ title }: Row): boolean => lineage(title).some((box) => main.has(box));
  return [
    ...(before ? listsInPlace(before, outline) : []),
    ...elsewhere.map((rows) => withTitlesLike(before?.fields.title, rows, known)),
  ]
    .filter((rows) => rows.length > 0)
    .map((rows) => ({ rows, isMain: rows.filter(isInMain).length > (proposed[0]?.length ?? 0) / 2 }));
}
