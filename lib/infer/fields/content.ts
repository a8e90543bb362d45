// The rest of a row, as the item's content: its text and useful links, without controls and counters.

import { CONTROL_NAMES, CONTROL_TAGS, LONGEST_COUNTER, readsAsCounter } from '../../extract/stories/controls.ts';
import { isFormLink } from '../../links/actions.ts';
import type { Field, Fields, LongField } from '../../rule/field-schema.ts';
import { isLongForm } from '../../rule/selector-of.ts';
import { mean, sample } from '../measure/collections.ts';
import { attributeOf, contains, subtree, textOf } from '../page/boxes.ts';
import { destinationOf, isAction } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { hintsOf, isAnchor, isBlank, isUnseen } from '../page/roles.ts';
import { boxesIn, type Placement, type Row } from '../rows/row.ts';
import { pictureIn } from './image.ts';
import { arePosts } from './posts.ts';
import { outermost, writeRemoval } from './removal.ts';
import { isLongTitle } from './title.ts';
import { WEIGHTS } from './weights.ts';
import { isReadMore } from './write-text.ts';

const SAMPLE_SIZE = 8;
/** The fields that a reader shows by themselves. */
const SHOWN_APART = ['title', 'date', 'author', 'image'];

const isCounter = (box: Box): boolean =>
  box.textLength > 0 && box.textLength <= LONGEST_COUNTER && readsAsCounter(textOf(box), hintsOf(box));

function isControl(box: Box): boolean {
  if (CONTROL_TAGS.has(box.tag) || attributeOf(box, 'role') === 'button') return true;
  if (!isAnchor(box))
    return (
      box.children.length > 0 &&
      box.ownTextLength === 0 &&
      CONTROL_NAMES.test(box.style.words) &&
      2 * box.textLength < (box.parent?.textLength ?? 0)
    );
  const link = destinationOf(box);
  return link === null || isFormLink(box.element, link) || isReadMore(box);
}

const isNoise = (box: Box, row: Row): boolean =>
  (box.textLength > 0 && isUnseen(box)) ||
  isControl(box) ||
  isCounter(box) ||
  (box.tag === 'img' && !pictureIn(box, row));

const hasOwnWords = (box: Box): boolean =>
  box.ownTextLength > 0 &&
  [...box.element.childNodes].some((node) => /[\p{L}\p{N}]/u.test(node.nodeValue ?? '') && node.nodeName === '#text');

/** The boxes to leave out of a row. A wrapper with nothing else to show goes too. */
function unwantedIn(row: Row, fields: Map<string, Placement>, nested: Set<Box>, isPost: boolean): Set<Box> {
  const shown = new Set(SHOWN_APART.flatMap((name) => fields.get(name)?.get(row) ?? []));
  // A long title is cut short, so the content has to hold the whole text.
  const isText = isPost || isLongTitle(row.title);
  if (isText) shown.delete(row.title);
  const kept = [fields.get('summary')?.get(row), isText ? row.title : undefined];
  const unwanted = new Set<Box>();
  for (const box of boxesIn(row).reverse()) {
    if ((box === row.box && row.nodes.length === 1) || kept.some((part) => part && contains(box, part))) continue;
    const isEmptied =
      box.children.some((child) => unwanted.has(child)) &&
      box.children.every((child) => unwanted.has(child) || isBlank(child)) &&
      !hasOwnWords(box);
    if (shown.has(box) || nested.has(box) || isEmptied || isNoise(box, row)) unwanted.add(box);
  }
  return unwanted;
}

/** The `content` field, or nothing if the other fields already say all that the rows do. */
export function writeContent(rows: Row[], fields: Map<string, Placement>): LongField | undefined {
  const some = sample(
    rows.filter(({ box }) => box.outline === rows[0]?.box.outline),
    SAMPLE_SIZE,
  );
  const isThread = arePosts(rows);
  const nested = new Set(rows.map((row) => row.box));
  const unwanted = new Set(
    some.flatMap((row) =>
      [...unwantedIn(row, fields, nested, isThread)].filter(
        (box) =>
          box !== row.box || box === row.title || (contains(box, row.title) && box.textLength === row.title.textLength),
      ),
    ),
  );
  const isUnwanted = (box: Box): boolean => unwanted.has(box);
  const partsOf = (row: Row): Box[] =>
    row.nodes.flatMap((node) => (isUnwanted(node) ? node : outermost(node, isUnwanted)));
  const saysMore = (row: Row): boolean => {
    const elsewhere = [
      ...partsOf(row),
      fields.get('summary')?.get(row),
      row.title === row.box && !isLongTitle(row.box) ? row.box : undefined,
    ];
    const isSaid = (box: Box): boolean => elsewhere.some((part) => part && contains(part, box));
    return boxesIn(row).some((box) => !isSaid(box) && hasOwnWords(box));
  };
  if (mean(some, saysMore) < WEIGHTS.minCoverage && !rows.some(({ title }) => isLongTitle(title))) return undefined;

  const roots = some.flatMap((row) => row.nodes);
  const { css, missed } = writeRemoval(roots, some.flatMap(partsOf), (part) => outermost(part, isUnwanted));
  // A link that acts for the user must not reach a reader.
  if (missed.flatMap(subtree).some((box) => isAnchor(box) && isAction(box))) return undefined;
  const isTableRow = some.some((row) => row.nodes.some(({ tag }) => tag === 'tr'));
  return { ...(css ? { remove: css } : { read: 'html' }), ...(isTableRow && { rename: { 'tr, td, th': 'div' } }) };
}

const isRestOfRow = (field: Field | undefined): boolean =>
  isLongForm(field) && Object.keys(field).every((key) => key === 'remove' || key === 'rename' || key === 'read');

/** What `content` leaves out is written for one template. In another it would let controls through, so it is written anew. */
export function withRowContent(fields: Fields, rows: Row[], placements: Map<string, Placement>): Fields {
  if (!isRestOfRow(fields.content)) return fields;
  const { content: _stale, ...others } = fields;
  const content = writeContent(rows, placements);
  return content ? { ...others, content } : others;
}
