// A date is not always the whole text of one element. These write the fields that put one together.
import { type DateContext, readDates } from '../../dates/index.ts';
import { DATE_NAMES } from '../../extract/stories/vocabulary.ts';
import { readOwnText } from '../../extract/text.ts';
import type { Fields } from '../../rule/field-schema.ts';
import { mean, sample, variety } from '../measure/collections.ts';
import { contains, textOf } from '../page/boxes.ts';
import { linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { hintsOf } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import type { Row } from '../rows/row.ts';
import { placeSlot, type Slot } from '../rows/slots.ts';
import { writeField } from '../selector/field.ts';
import { selectorForAll } from '../selector/items.ts';
import { dateText, isClockAlone, mayHoldDate, shareRead } from './date.ts';
import { areSeveral, dateHeadings, YEAR, yearHeadings } from './date-headings.ts';
import { hintsAround, isDetail, overlaps } from './hints.ts';
import { WEIGHTS } from './weights.ts';

interface DatedList {
  rows: Row[];
  slots: Slot[];
  /** The slot that reads as a date by itself, if any. */
  found: Slot | undefined;
  /** The date identifies an item, so a lost time must show as a lost date, and not make the item new at midnight. */
  needsTime?: boolean;
  context: DateContext;
}

const SAMPLE_SIZE = 7;
const DAY = 86_400_000;
const CLOCK = /\d:\d\d/;
const UP_TO_YEAR = /^.{4,28}?\b(?:19|20)\d\d\b/;
const DAY_IN_LINK = /\b(?:19|20)\d\d[/-][01]\d[/-][0-3]\d\b/;
const DAY_ALONE = /^(\p{L}+\.?,? )?\d\d?(\.|st|nd|rd|th)?( \p{L}+\.?)?$/u;
/** Calendar badges in digits, put in an order that leaves no doubt: "11-20 2025", "20 2025-11", "20.11. 2025". */
const BADGE_ORDERS = [
  { replace: String.raw`^(\d\d?)-(\d\d?) (\d{4})$`, with: '$3-$1-$2' },
  { replace: String.raw`^(\d\d?) (\d{4})[-./](\d\d?)$`, with: '$2-$3-$1' },
  { replace: String.raw`^(\d{4})[-./](\d\d?) (\d\d?)$`, with: '$1-$2-$3' },
  { replace: String.raw`^(\d{4}) (\d\d?)[-./](\d\d?)$`, with: '$1-$2-$3' },
  { replace: String.raw`^(\d\d?)([./])(\d\d?)\.? (\d{4})$`, with: '$1$2$3$2$4' },
];
/** "4.12.23" would read as a date too. */
const WITHOUT_VERSION = { replace: String.raw`^\D*\d+(\.\d+)+\S*` };

const textsOf = (boxes: Box[], read = textOf): string[] => sample(boxes, SAMPLE_SIZE).map(read);
const selectorOf = ({ rows }: DatedList, slot: Slot) => writeField(rows, placeSlot(rows, slot));
const hasStamp = ({ model }: Slot): boolean => dateText(model) !== textOf(model);
const headingField = (headings: Box[]) => ({ select: selectorForAll(headings), from: 'before' as const });

/** Whether the texts mean other instants when they are read this much later. */
function driftOver(milliseconds: number, texts: string[], context: DateContext): boolean {
  const later = readDates(texts, { ...context, now: context.now + milliseconds });
  return mean(readDates(texts, context), (date, index) => date !== later[index]) > 0.5;
}

export const areRelative = (boxes: Box[], context: DateContext): boolean =>
  driftOver(DAY, textsOf(boxes, dateText), context);

/** A calendar badge, with day, month and year in boxes of their own. */
function splitDate(list: DatedList): Fields | undefined {
  const { slots, found, context } = list;
  if (found && hasStamp(found)) return undefined;
  for (const slot of slots) {
    const { model, boxes } = slot;
    const isBadge =
      model.children.length > 1 && model.ownTextLength === 0 && model.textLength <= WEIGHTS.date.longestSplit;
    if (!isBadge || !isDetail(slot) || !mayHoldDate(model) || (found && !overlaps(found.model, model))) continue;
    const joined = textsOf(boxes, (box) => box.children.map(textOf).filter(Boolean).join(' '));
    const order = BADGE_ORDERS.find(({ replace }) => new RegExp(replace).test(joined[0] ?? ''));
    const texts = order ? joined.map((text) => text.replace(new RegExp(order.replace), order.with)) : joined;
    if (found && !order && joined[0] === textOf(model)) continue;
    if (shareRead(texts, context) < WEIGHTS.date.minShareRead) continue;
    if (found && String(readDates(texts, context)) === String(readDates(textsOf(found.boxes), context))) continue;
    const select = [selectorOf(list, slot)].flat().map((selector) => `${selector} > *`);
    return {
      date: {
        select: select.length > 1 ? select : select[0],
        take: 'all',
        steps: [{ join: ' ' }, ...(order ? [order] : [])],
      },
    };
  }
  return undefined;
}

/** A time of day, or the number of a day, under a heading that gives the rest. */
function underDateHeading(list: DatedList): Fields | undefined {
  const { rows, slots, found, needsTime, context } = list;
  if (found && !isClockAlone(found.model)) return undefined;
  const isDay = ({ model, row }: Slot): boolean =>
    DAY_ALONE.test(textOf(model)) && /\b(day|date)\b/.test(hintsAround(model, row, 2));
  const part = found ?? slots.find((slot) => isDetail(slot) && (isTimeOfDay(slot) || isDay(slot)));
  const headings = part ? dateHeadings(rows, context) : [];
  if (!part || headings.length === 0) return undefined;
  const steps = isClockAlone(part.model)
    ? [{ template: needsTime ? '{_heading} {.}' : '{_heading} {.?}' }]
    : [{ match: String.raw`\d+` }, { template: '{.} {_heading}' }];
  return { _heading: headingField(headings), date: { select: selectorOf(list, part), steps } };
}

const isTimeOfDay = ({ model, row, boxes }: Slot): boolean =>
  mayHoldDate(model) &&
  !/\b(length|end)\b/.test(hintsAround(model, row, 2)) &&
  mean(boxes, (box) => isClockAlone(box) && CLOCK.test(textOf(box))) > 0.5;

/** Beside a date, "3:45" may be a running time. A name, a column or "pm" shows that it is not. */
const isSurelyTimeOfDay = (slot: Slot): boolean =>
  isTimeOfDay(slot) &&
  (slot.model.tag === 'td' ||
    DATE_NAMES.test(hintsAround(slot.model, slot.row, 2)) ||
    /\d ?([ap]\.?m|uhr|h)\b/i.test(textOf(slot.model)));

/** The date in one of the row's elements, with the year of its heading and the time from another element. */
function completedDate(list: DatedList, found: Slot): Fields {
  const { rows, slots, context } = list;
  const select = selectorOf(list, found);
  const texts = textsOf(found.boxes);
  if (CLOCK.test(dateText(found.model)) && hasStamp(found)) return { date: select };
  const isVisible = !hasStamp(found) || shareRead(texts, context) === 1;
  const lacksYear = !hasStamp(found) && !texts.some((text) => YEAR.test(text)) && driftOver(800 * DAY, texts, context);
  const years = lacksYear ? yearHeadings(rows) : [];
  const time =
    isVisible && !texts.some((text) => CLOCK.test(text)) && !(hasStamp(found) && !YEAR.test(texts.join()))
      ? slots.find((slot) => isDetail(slot) && !overlaps(slot.model, found.model) && isSurelyTimeOfDay(slot))
      : undefined;
  if ((years.length === 0 && !time) || areRelative(found.boxes, context)) return { date: select };

  // The year goes right after the day and month, before any time that the text has.
  const withYear = texts.some((text) => CLOCK.test(text))
    ? [{ template: '{.}|{_year}' }, { replace: String.raw`^(.*?)(\W*\d\d?:\d\d.*)?\|(.*)$`, with: '$1 $3$2' }]
    : [{ template: '{.} {_year}' }];
  return {
    ...(years.length > 0 && { _year: { ...headingField(years), steps: [{ match: YEAR.source }] } }),
    ...(time && { _time: selectorOf(list, time) }),
    date: { select, steps: [...(years.length > 0 ? withYear : []), ...(time ? [{ template: '{.} {_time?}' }] : [])] },
  };
}

/** The title's wrapper has the date as its own text: `<li>3 May: <a>Title</a></li>`. */
function besideTitle(list: DatedList): Fields | undefined {
  const { shortest, longest, minShareRead } = WEIGHTS.date;
  const slot = list.slots.findLast(({ model, row, boxes, coverage }) => {
    if (coverage < WEIGHTS.minCoverage || model === row.title || !contains(model, row.title)) return false;
    if (model.ownTextLength < shortest || model.ownTextLength > longest) return false;
    return (
      shareRead(
        textsOf(boxes, (box) => readOwnText(box.element)),
        list.context,
      ) >= minShareRead
    );
  });
  return slot && { date: { select: selectorOf(list, slot), read: 'ownText' } };
}

function areInText(texts: string[], context: DateContext): boolean {
  const { minShareInText } = WEIGHTS.date;
  return mean(texts, (text) => /\d/.test(text)) >= minShareInText && shareRead(texts, context) >= minShareInText;
}

/** "Minutes of 3 May 2030", "2.4.0 (2030-05-03)", or a title that is nothing but its date. */
function inTitle({ rows, context }: DatedList): Fields | undefined {
  const titles = rows.map((row) => row.title);
  const areVersions = mean(titles, isVersion) > 0.5;
  const texts = textsOf(titles).map((text) =>
    areVersions ? text.replace(new RegExp(WITHOUT_VERSION.replace), '') : text,
  );
  const isDated = areVersions ? shareRead(texts, context) > WEIGHTS.minCoverage : areInText(texts, context);
  if (!isDated) return undefined;
  const select = writeField(rows, new Map(rows.map((row) => [row, row.title])));
  return { date: areVersions ? { select, steps: [WITHOUT_VERSION] } : select };
}

function fromHeading({ rows, context }: DatedList): Fields | undefined {
  const headings = dateHeadings(rows, context);
  return areSeveral(headings) ? { date: headingField(headings) } : undefined;
}

/** A dateline or a sentence that names the day in every row. */
function inRunningText(list: DatedList): Fields | undefined {
  const slot = list.slots.find((each) => {
    if (
      !isDetail(each) ||
      each.model.ownTextLength <= WEIGHTS.date.longest / 2 ||
      hintsOf(each.model).includes('price')
    )
      return false;
    const texts = textsOf(each.boxes);
    return each.coverage > 0.5 && variety(texts) > 0.5 && areInText(texts, list.context);
  });
  return slot && { date: selectorOf(list, slot) };
}

/** The title, or the bare text beside it, begins with the date, and goes on: `<a>Title</a> (3 May 2030)<br>The council has…` */
function leadingOwnText(list: DatedList): Fields | undefined {
  const slot = list.slots.findLast(({ model, row, boxes, coverage }) => {
    if (coverage < WEIGHTS.minCoverage || !contains(model, row.title)) return false;
    const texts = textsOf(boxes, (box) => UP_TO_YEAR.exec(readOwnText(box.element))?.[0] ?? '');
    return shareRead(texts, list.context) >= WEIGHTS.date.minShareRead;
  });
  return slot && { date: { select: selectorOf(list, slot), read: 'ownText', steps: [{ match: UP_TO_YEAR.source }] } };
}

/** A list that shows no dates may have them in its links: `/2030/05/03/slug`. */
function inLink({ rows }: DatedList): Fields | undefined {
  const isDated = ({ title }: Row): boolean => DAY_IN_LINK.test(linkOf(title) ?? '');
  if (mean(rows, isDated) < WEIGHTS.date.minShareInText) return undefined;
  const select = writeField(rows, new Map(rows.map((row) => [row, row.title])));
  return { date: { select, read: 'link', steps: [{ match: DAY_IN_LINK.source }] } };
}

/** The `date` field and the helper fields that it needs. Empty if the rows have no date. */
export function writeDate(list: DatedList): Fields {
  const whole = splitDate(list) ?? underDateHeading(list);
  if (whole) return whole;
  if (list.found) return completedDate(list, list.found);
  return (
    besideTitle(list) ??
    fromHeading(list) ??
    inTitle(list) ??
    inRunningText(list) ??
    leadingOwnText(list) ??
    inLink(list) ??
    {}
  );
}
