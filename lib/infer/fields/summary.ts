import { NOT_SUMMARY_NAMES, SUMMARY_NAMES } from '../../extract/stories/vocabulary.ts';
import { mean, variety } from '../measure/collections.ts';
import { type InferContext, weightedProduct, weightedSum } from '../measure/signals.ts';
import { contains, lineage, textOf } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { allNamesOf, hidesItself, isInline, isSignature } from '../page/roles.ts';
import { boxesIn, type Placement, type Row } from '../rows/row.ts';
import { placeSlot, type Slot } from '../rows/slots.ts';
import { hintsAround, isDetail, overlaps, rankSlots } from './hints.ts';
import { WEIGHTS } from './weights.ts';

/** The length of the text that runs on in a box, without links and without what stands in blocks of its own. */
function proseLength(box: Box): number {
  const running = box.children.filter(
    (child) => isInline(child) && child.tag !== 'a' && child.style.traits.length === 0,
  );
  return running.reduce((length, child) => length + child.textLength, box.ownTextLength);
}

/** Authors, venues and departments are mostly in capitals; sentences are not. */
const isListOfNames = (text: string): boolean =>
  mean(text.split(' '), (word) => /^\p{Lu}/u.test(word)) > WEIGHTS.summary.mostCapitals;

/** `taken` are the slots of other fields: a short line that holds one of them is a byline. */
export function summarySignals({ model, row, boxes, rows, coverage }: Slot, taken: Slot[]) {
  const { shortest, fullLength } = WEIGHTS.summary;
  const length = mean(boxes, proseLength);
  const named = SUMMARY_NAMES.test(hintsAround(model, row, 2));
  const texts = boxes.map(textOf);
  // "4.6 out of 5 stars" and "Add <title> to your list" are the template's words, not the item's.
  const ownWords = texts.map((text, index) =>
    text
      .toLowerCase()
      .replace(textOf(rows[index]?.title ?? model).toLowerCase(), '')
      .replace(/\d+/g, ''),
  );
  return {
    length: Math.min(1, length / fullLength),
    named,
    paragraph: model.tag === 'p',
    tooShort: !named && length < shortest,
    otherName: (!named && NOT_SUMMARY_NAMES.test(allNamesOf(model))) || lineage(model, row.box).some(isSignature),
    byline: length < 2 * shortest && taken.some((other) => contains(model, other.model)),
    boilerplate: variety(ownWords) <= 0.5 || ownWords.every((words) => words === ''),
    listOfNames: !named && mean(texts, isListOfNames) > 0.5,
    hidden: hidesItself(model),
    coverage,
  };
}

export function summarySlot(slots: Slot[], taken: Slot[], context?: InferContext): Slot | undefined {
  const { sum, factors, shortest } = WEIGHTS.summary;
  const score = (slot: Slot) => {
    const signals = summarySignals(slot, taken);
    return { score: weightedSum(signals, sum) * weightedProduct(signals, factors) * slot.coverage, signals };
  };
  const candidates = slots.filter((slot) => isDetail(slot) && mean(slot.boxes, proseLength) >= shortest / 2);
  return rankSlots('summary', candidates, score, context)[0];
}

/** A row in another design, such as a lead, has its summary in other wrappers. */
export function placeSummary(rows: Row[], slot: Slot): Placement {
  const placement = placeSlot(rows, slot);
  const { tag, style } = slot.model;
  for (const row of rows) {
    if (placement.has(row)) continue;
    const box = boxesIn(row).find(
      (other) =>
        other.tag === tag &&
        (tag === 'p' || (other.style.kind === style.kind && style.traits.length > 0)) &&
        proseLength(other) >= WEIGHTS.summary.shortest &&
        !overlaps(other, row.title) &&
        !NOT_SUMMARY_NAMES.test(hintsAround(other, row, 2)),
    );
    if (box) placement.set(row, box);
  }
  return placement;
}
