import { wordsOf } from '../../extract/name-words.ts';
import type { Fields } from '../../rule/field-schema.ts';
import { best, mean } from '../measure/collections.ts';
import { type InferContext, weightedProduct } from '../measure/signals.ts';
import { closest, subtree, textOf } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { boxesIn, type Placement, type Row } from '../rows/row.ts';
import { placeSlot, type Slot } from '../rows/slots.ts';
import { writeField } from '../selector/field.ts';
import { hintsAround, isDetail, rankSlots } from './hints.ts';
import { writeRemoval } from './removal.ts';
import { WEIGHTS } from './weights.ts';

const CURRENCY = String.raw`(?:\p{Sc}|zł|kr\b|Kč|Ft\b|lei\b|руб|грн|円|元|원|\b(?:USD|EUR|GBP|CHF|PLN|SEK|NOK|DKK|Rs)\b)`;
const AMOUNT = new RegExp(String.raw`${CURRENCY}\.?\s?\d|\d[\s,-]{0,3}${CURRENCY}`, 'gu');
const OTHER_AMOUNT = /\b(old|was|original|compare|strike\w*|before|save|saving|discount|shipping|unit)\b/;

const amountsIn = (box: Box): number =>
  box.textLength > 0 && box.textLength <= WEIGHTS.price.longest ? (textOf(box).match(AMOUNT)?.length ?? 0) : 0;

export const readsAsPrice = (box: Box): boolean => amountsIn(box) > 0;

const digitsIn = (box: Box): number => textOf(box).replace(/\D/g, '').length;

export function priceSignals(box: Box, row: Row) {
  const { parent } = box;
  const names = wordsOf([box, parent].map((step) => step?.element.getAttribute('class')).join(' '));
  return {
    named: /price/.test(hintsAround(box, row)),
    length: box.textLength / WEIGHTS.price.longest,
    severalAmounts: amountsIn(box) > 1,
    former: OTHER_AMOUNT.test(names) || closest(box, ({ tag }) => /^(del|s|strike)$/.test(tag)) !== undefined,
    withoutCents: parent !== null && amountsIn(parent) === 1 && digitsIn(parent) === digitsIn(box) + 2,
  };
}

/** High for the one whole amount that a buyer pays today. */
const priceScore = (box: Box, row: Row): number =>
  readsAsPrice(box) ? weightedProduct(priceSignals(box, row), WEIGHTS.price.factors) : 0;

export function priceSlot(slots: Slot[], context?: InferContext): Slot | undefined {
  const score = ({ model, boxes, rows, row, coverage }: Slot) => ({
    score: coverage * mean(boxes, (box, index) => priceScore(box, rows[index] ?? row)),
    signals: { ...priceSignals(model, row), coverage },
  });
  const candidates = slots.filter(
    (slot) => isDetail(slot) && readsAsPrice(slot.model) && mean(slot.boxes, readsAsPrice) >= 0.5,
  );
  return rankSlots('price', candidates, score, context)[0];
}

/** An item on sale has its price in another place than the rest, beside the former one. */
export function placePrice(rows: Row[], slot: Slot): Placement {
  const placement = placeSlot(rows, slot);
  const floor = priceScore(slot.model, slot.row) * WEIGHTS.price.leeway;
  for (const row of rows) {
    const placed = placement.get(row);
    if (placed && priceScore(placed, row) > floor) continue;
    const box = best(boxesIn(row), (other) => priceScore(other, row), floor);
    if (box) placement.set(row, box);
  }
  return placement;
}

/** Two digits that only their styling sets off from the amount: `$19<sup>99</sup>`. */
function raisedCents(price: Box): Box | undefined {
  const text = textOf(price);
  if (/[.,] ?\d\d\D*$/.test(text) || digitsIn(price) < 3) return undefined;
  const cents = subtree(price).findLast((box) => box !== price && /^\d\d$/.test(textOf(box)));
  return cents && text.replace(/\D+$/, '').endsWith(textOf(cents)) ? cents : undefined;
}

export function writePrice(rows: Row[], placement: Placement): Fields {
  const select = writeField(rows, placement);
  const cents: Placement = new Map();
  for (const [row, price] of placement) {
    const box = raisedCents(price);
    if (box) cents.set(row, box);
  }
  const remove = writeRemoval([...placement.values()], [...cents.values()]).css;
  if (!remove) return { price: select };
  return {
    _cents: writeField(rows, cents),
    price: {
      select,
      remove,
      steps: [{ template: '{.} {_cents?}' }, { replace: String.raw`(\d)(\D*) (\d\d)$`, with: '$1.$3$2' }],
    },
  };
}
