import { type DateContext, readDates } from '../../dates/index.ts';
import { readDateText } from '../../extract/read/date.ts';
import { DATE_NAMES, NOT_DATE_NAMES } from '../../extract/stories/vocabulary.ts';
import { readOwnText } from '../../extract/text.ts';
import { mean, sample, variety } from '../measure/collections.ts';
import { type InferContext, type Scored, weightedSum } from '../measure/signals.ts';
import { attributeOf, textOf } from '../page/boxes.ts';
import { perBox } from '../page/cache.ts';
import type { Box } from '../page/outline.ts';
import { hidesItself, hintsOf } from '../page/roles.ts';
import type { Slot } from '../rows/slots.ts';
import { hintsAround, isDetail, rankSlots } from './hints.ts';
import { WEIGHTS } from './weights.ts';

const OTHER_DATE_WORDS = /\b(updated?|modified|edited|last\w*|end|expir\w+|deadline|closing|delivery|arrival)\b/;
const CLOCK_ALONE = /^\W*\d\d?[:.]\d\d(\D{0,8}\d\d?[:.]\d\d)*\D{0,10}$/;
const DATE_FORM = /\b\d\d?\D{1,16}20\d\d\b|\b20\d\d\D\d\d?\D\d|\bago\b/;
/** Reading dates is slow, so few are read. */
const SAMPLE_SIZE = 4;

export const dateText = perBox((box: Box) => readDateText(box.element));

/** A log puts flags beside the time, each a letter in an element of its own: `<abbr>N</abbr> 16:18`. */
const isFlaggedClock = ({ children, element }: Box): boolean =>
  children.length > 0 && children.every(({ textLength }) => textLength <= 1) && CLOCK_ALONE.test(readOwnText(element));

export const isClockAlone = (box: Box): boolean => CLOCK_ALONE.test(dateText(box)) || isFlaggedClock(box);

export function mayHoldDate(box: Box): boolean {
  if (box.textLength > WEIGHTS.date.longest || NOT_DATE_NAMES.test(hintsOf(box))) return false;
  if (box.tag.includes('time') || DATE_NAMES.test(hintsOf(box))) return true;
  return box.textLength >= WEIGHTS.date.shortest && /\p{Nd}/u.test(textOf(box) + attributeOf(box, 'title'));
}

/** By its name or its form alone, which is much quicker than reading it. */
export function looksLikeDate(box: Box): boolean {
  if (box.tag === 'time') return true;
  if (box.ownTextLength === 0 || box.textLength > WEIGHTS.date.longestHeading || !mayHoldDate(box)) return false;
  return DATE_NAMES.test(hintsOf(box)) || DATE_FORM.test(textOf(box));
}

/** The share of the texts that read as dates. */
export const shareRead = (texts: string[], context: DateContext): number =>
  mean(readDates(texts, context), (date) => date !== null);

const textToRead = (box: Box): string => (isFlaggedClock(box) ? readOwnText(box.element) : dateText(box));

/** Whether most of the boxes read as dates. */
export function areDates(boxes: Box[], context: DateContext): boolean {
  const some = sample(boxes, SAMPLE_SIZE);
  const { minShareRead } = WEIGHTS.date;
  return mean(some, mayHoldDate) >= minShareRead && shareRead(some.map(textToRead), context) >= minShareRead;
}

export function dateSignals({ model, row, boxes, coverage }: Slot) {
  const hints = hintsAround(model, row, 2);
  const text = dateText(model);
  return {
    base: true,
    stamp: model.element.hasAttribute('datetime') || text !== textOf(model),
    named: model.tag === 'time' || DATE_NAMES.test(hints),
    year: /\d{4}/.test(text),
    varies: variety(sample(boxes, SAMPLE_SIZE).map(dateText)) > 1 / SAMPLE_SIZE,
    otherDate: OTHER_DATE_WORDS.test(hints),
    hidden: hidesItself(model),
    clockAlone: isClockAlone(model),
    length: model.textLength / WEIGHTS.date.longest,
    coverage,
  };
}

function scoreAsDate(slot: Slot): Scored {
  const signals = dateSignals(slot);
  return { score: weightedSum(signals, WEIGHTS.date.sum) * slot.coverage, signals };
}

export function dateSlot(slots: Slot[], context: InferContext): Slot | undefined {
  const isWrapper = (box: Box): boolean =>
    box.children.length === 1 && box.ownTextLength === 0 && box.tag !== 'time' && !box.element.hasAttribute('title');
  const candidates = slots.filter((slot) => isDetail(slot) && !isWrapper(slot.model) && mayHoldDate(slot.model));
  return rankSlots('date', candidates, scoreAsDate, context).find(({ boxes }) => areDates(boxes, context));
}
