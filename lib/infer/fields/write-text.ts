// Titles, summaries and names, without what a page puts into the same element.
import type { DateContext } from '../../dates/index.ts';
import { READ_MORE_LABEL } from '../../extract/stories/vocabulary.ts';
import type { Field, Fields, LongField } from '../../rule/field-schema.ts';
import { best, mean, sample, sum } from '../measure/collections.ts';
import { attributeOf, closest, subtree, textOf } from '../page/boxes.ts';
import { anchorOf, isAction } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { allNamesOf, isAnchor, isBullet, isQuotation, isUnseen } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import type { Placement, Row } from '../rows/row.ts';
import { placeSlot, type Slot } from '../rows/slots.ts';
import { writeField, writeVisibleField } from '../selector/field.ts';
import { areDates } from './date.ts';
import { isDetail, overlaps } from './hints.ts';
import { haveTextsAsTitles } from './posts.ts';
import { outermost, writeRemoval } from './removal.ts';
import { isGenericLabel, isTextual } from './title.ts';
import { WEIGHTS } from './weights.ts';

const BADGE_NAMES = /\b(badge|pill|chip|flag|lozenge|ribbon|kicker|eyebrow|material (icons|symbols))\b/;
const BADGE_TEXT =
  /^\W*(new( listing)?|hot|updated|sale|pinned|sticky|featured|premium|neu|nouveau|nuevo|新|置顶)\W*$/iu;
const ELLIPSIS = /\s*(\.{2,}|…+)$/;
/** Keeps about 80 characters of a text of 200 or more, up to the end of a word. */
const SHORTEN = { replace: String.raw`^(.{80}\S{0,20}).{120,}$`, with: '$1…' };
const BYLINE_WORDS = /^(?:[Bb]y|[Vv]on|[Pp]ar|[Pp]or|[Pp]osted by):? | (?:says|wrote):?$/;
const SAMPLE_SIZE = 30;

/** The short form, where there is nothing to add to the selector. */
export function withSettings(field: Field, settings: LongField): Field {
  const used = Object.entries(settings).filter(([, value]) => value?.toString());
  if (used.length === 0) return field;
  return {
    ...(typeof field === 'string' || Array.isArray(field) ? { select: field } : field),
    ...Object.fromEntries(used),
  };
}

const stemOf = (box: Box): string => textOf(box).replace(ELLIPSIS, '');

/** A copy of a sibling's text, whole or cut short, for another size of screen. Of equal copies, the first stays. */
function isCopy(box: Box): boolean {
  const repeats = (other: Box): boolean =>
    other !== box &&
    textOf(other).startsWith(stemOf(box)) &&
    (stemOf(other).length > stemOf(box).length || other.index < box.index);
  return box.parent?.ownTextLength === 0 && box.textLength > 3 && box.parent.children.some(repeats);
}

function isBadge(box: Box, title: Box): boolean {
  if (2 * box.textLength >= title.textLength) return false;
  const isPermalink = isAnchor(box) && !/[\p{L}\p{N}]/u.test(textOf(box));
  // A highlighted search term stands between spaces, as any word does.
  const isTerm = /highlight|match/.test(allNamesOf(box)) && ` ${textOf(title)} `.includes(` ${textOf(box)} `);
  const saysStatus = box.style.classes.size > 0 && BADGE_TEXT.test(textOf(box)) && !isTerm;
  return isPermalink || saysStatus || BADGE_NAMES.test(allNamesOf(box));
}

/** What a reader would not count as part of a title. */
function noiseIn(title: Box): Box[] {
  const copies = outermost(title, isCopy);
  if (copies.length > 0) return copies;
  const noise = outermost(
    title,
    (box) => box.textLength > 0 && (isUnseen(box) || isQuotation(box) || isBadge(box, title)),
  );
  return sum(noise, (box) => box.textLength) < title.textLength ? noise : [];
}

export const titleRemoval = (titles: Box[]): string => writeRemoval(titles, titles.flatMap(noiseIn)).css;

/** The box whose `title` attribute has the whole of a title that the page may cut short. */
function tooltipOf(title: Box): Box | undefined {
  const start = stemOf(title);
  const isWhole = (box: Box | null): box is Box =>
    box !== null && attributeOf(box, 'title').replace(/\s+/g, ' ').trim().startsWith(start);
  return start ? [title, anchorOf(title), title.parent].find(isWhole) : undefined;
}

function wholeTitles(rows: Row[], select: string | string[]): Field | undefined {
  const isCut = ({ title }: Row): boolean => title.textLength > 0 && ELLIPSIS.test(textOf(title));
  const isWholeInTooltip = ({ title }: Row): boolean => {
    const tooltip = tooltipOf(title);
    return tooltip !== undefined && !ELLIPSIS.test(attributeOf(tooltip, 'title').trim());
  };
  if (!rows.some((row) => isCut(row) && isWholeInTooltip(row))) return undefined;
  const tooltips: Placement = new Map();
  for (const row of rows) {
    const tooltip = tooltipOf(row.title);
    if (tooltip) tooltips.set(row, tooltip);
  }
  const holders = [writeField(rows, tooltips)].flat();
  return [...holders.map((holder) => `${holder} >> @title`), ...[select].flat()];
}

/** Whether every title is only a date or a number. A version names a release well enough. */
function areBare(titles: Box[], context: DateContext): boolean {
  const lettersIn = (box: Box): number => textOf(box).replace(/\P{L}/gu, '').length;
  if (!titles.every((box) => /\d/.test(textOf(box)) && lettersIn(box) <= WEIGHTS.title.mostLettersOfBare)) return false;
  if (titles.some(isVersion)) return false;
  return titles.every((box) => !/\p{L}{4}/u.test(textOf(box))) || areDates(titles, context);
}

/** What best tells apart rows whose titles are bare, such as the committee that meets. */
function detailSlot(slots: Slot[], taken: Slot[]): Slot | undefined {
  const { minCoverage, longest, constant } = WEIGHTS.title.detail;
  const says = (box: Box): boolean =>
    /\p{L}{2}/u.test(textOf(box)) &&
    box.textLength <= longest &&
    !isGenericLabel(box) &&
    !isUnseen(box) &&
    !closest(box, (step) => step.tag === 'button' || isBullet(step) || (isAnchor(step) && isAction(step)));
  const candidates = slots.filter(
    (slot) =>
      isDetail(slot) &&
      isTextual(slot.model) &&
      slot.coverage * mean(slot.boxes, says) >= minCoverage &&
      !taken.some(({ model }) => overlaps(model, slot.model)),
  );
  const score = ({ boxes }: Slot, place: number): number => {
    const words = boxes.map((box) => textOf(box).replace(/\P{L}/gu, ''));
    const length = mean(words, (text) => Math.min(1, text.length / WEIGHTS.title.fullLength));
    return Math.sqrt(length) * (new Set(words).size > 1 ? 1 : constant) * (1 - place / (2 * candidates.length));
  };
  return best(candidates.entries(), ([place, slot]) => score(slot, place), 0)?.[1];
}

/** The `title` field, and a helper field if it needs one. `taken` are the slots of other fields. */
export function writeTitle(
  rows: Row[],
  select: string | string[],
  slots: Slot[],
  taken: Slot[],
  context: DateContext,
): Fields {
  const titles = rows.map((row) => row.title);
  const whole = wholeTitles(rows, select);
  if (whole) return { title: whole };
  const remove = titleRemoval(titles);
  const detail = areBare(sample(titles, SAMPLE_SIZE), context) ? detailSlot(slots, taken) : undefined;
  if (!detail) return { title: withSettings(select, { remove, steps: haveTextsAsTitles(rows) ? [SHORTEN] : [] }) };
  return {
    _detail: withSettings(writeField(rows, placeSlot(rows, detail)), { steps: [{ prefix: ': ' }] }),
    title: withSettings(select, { remove, steps: [{ template: '{.}{_detail?}' }] }),
  };
}

/** A link such as "Continue reading", whose text may go on with the title for screen readers. */
export function isReadMore(box: Box): boolean {
  if (!isAnchor(box)) return false;
  const unseen = subtree(box).find(isUnseen);
  return READ_MORE_LABEL.test(unseen ? textOf(box).replace(textOf(unseen), '') : textOf(box));
}

export function writeSummary(rows: Row[], placement: Placement): Field {
  const boxes = sample([...placement.values()], SAMPLE_SIZE);
  const links = boxes.flatMap((box) => outermost(box, isReadMore));
  return withSettings(writeVisibleField(rows, placement), { remove: writeRemoval(boxes, links).css });
}

export function writeAuthor(rows: Row[], placement: Placement): Field {
  const boxes = sample([...placement.values()], SAMPLE_SIZE);
  const unseen = boxes.flatMap((box) => outermost(box, (part) => isUnseen(part) && part.textLength < box.textLength));
  const hasWords = boxes.some((box) => BYLINE_WORDS.test(textOf(box)));
  return withSettings(writeField(rows, placement), {
    remove: writeRemoval(boxes, unseen).css,
    steps: hasWords ? [{ replace: BYLINE_WORDS.source }] : [],
  });
}
