import { READ_MORE_LABEL } from '../../extract/stories/vocabulary.ts';
import { mean, variety } from '../measure/collections.ts';
import { type Scored, weightedProduct, weightedSum } from '../measure/signals.ts';
import { closest, lineage, subtree, textOf } from '../page/boxes.ts';
import { perBox } from '../page/cache.ts';
import { anchorOf, destinationOf, isProfileLink, linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { hintsOf, isAnchor, isBullet, isHeading, isInline } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import { boxesIn, type Row } from '../rows/row.ts';
import { placeLike, type Slot, slotsOf } from '../rows/slots.ts';
import { rankSlots } from './hints.ts';
import { WEIGHTS } from './weights.ts';

const TITLE_WORDS = /\b(title|headline|heading|subject|name|tit|ttl)\b/;
const OTHER_WORDS =
  /\b(authors?|user|username|byline|date|time|price|category|tags?|comments|comment (count|link)|more|brand|company|sub ?title)\b/;
const TOOL_LABEL =
  /^\P{L}*(download|pdf|html|docx?|link|agenda|minutes|video|apply( now)?|register|cur|prev|diff|hist|talk|contribs|edit|reply)\P{L}*$/iu;

export const isNamedTitle = (box: Box): boolean => TITLE_WORDS.test(hintsOf(box));

export const isLongTitle = (box: Box): boolean => box.textLength >= WEIGHTS.title.longest;

/** A link's text that would fit any item, such as "Read more" or "PDF". */
export const isGenericLabel = (box: Box): boolean =>
  box.textLength <= WEIGHTS.title.fullLength && [READ_MORE_LABEL, TOOL_LABEL].some((label) => label.test(textOf(box)));

/** A box that reads as one line of text rather than as a layout of several. */
export function isTextual(box: Box): boolean {
  if (box.textLength === 0) return false;
  // Commas between links do not make a text.
  const hasOwnWords = box.ownTextLength > box.children.length * 2;
  return hasOwnWords || isHeading(box) || (box.tag === 'a' && box.children.every(isInline));
}

/** A line that is a link with more beside it, such as its author and date, is only in part what the link says. */
function linkedShare(box: Box): number {
  return linkOf(box) ? Math.min(1, (anchorOf(box)?.textLength ?? 0) / (box.textLength || 1)) : 0;
}

export function titleSignals(box: Box) {
  const { fullLength, ideograph, longest } = WEIGHTS.title;
  const text = textOf(box);
  const hints = lineage(box)
    .slice(0, WEIGHTS.wrapperLevels)
    .filter((step) => step.textLength <= 2 * box.textLength)
    .map(hintsOf)
    .join(' ');
  const letters = text.replace(/[^\p{L}]/gu, '').length;
  // A reference number is a poor title, however it is marked up.
  const wordiness = Math.min(1, (2 * letters) / (text.length || 1)) ** 2;
  return {
    length: Math.min(1, (letters * (/[\u3040-\u9fff]/.test(text) ? ideograph : 1)) / fullLength),
    heading: closest(box, isHeading) !== undefined,
    linked: linkedShare(box) * wordiness,
    named: TITLE_WORDS.test(hints) ? wordiness : 0,
    otherName: OTHER_WORDS.test(hints),
    paragraph: text.length > longest,
    address: /^(https?:|www\.)/.test(text),
    wrapper: box.ownTextLength === 0,
    generic: isGenericLabel(box),
    bullet: isBullet(box),
    version: isVersion(box) && linkOf(box) !== null,
  };
}

/** How much a box looks like a title, whatever the other items have there. */
export const titleScore = perBox((box: Box): number => weightedSum(titleSignals(box), WEIGHTS.title.sum));

/** Picture, title and "read more" tend to lead to the same page. */
function isMainLink(box: Box, row: Row): boolean {
  const link = linkOf(box);
  return link !== null && boxesIn(row).filter((other) => isAnchor(other) && destinationOf(other) === link).length > 1;
}

/** The row's picture shows what the row is about, and leads where its title does. */
function isLinkOfPicture(box: Box, row: Row): boolean {
  const link = linkOf(box);
  const leadsThere = (other: Box): boolean => other.tag === 'img' && linkOf(other) === link;
  const anchor = anchorOf(box);
  return link !== null && anchor !== null && !isProfileLink(anchor) && boxesIn(row).some(leadsThere);
}

const onlyWrapsLink = (box: Box): boolean =>
  box.children.some((child) => child.textLength === box.textLength && isAnchor(child) && isTextual(child));

/** A line that opens with a link of several words, and goes on with its author, its date or another link. */
function runsOn(box: Box): boolean {
  const link = subtree(box).find((inner) => inner !== box && inner.textLength > 0 && isAnchor(inner));
  if (!link || link.textLength === box.textLength || isProfileLink(link)) return false;
  return /\p{L} .*\p{L}/u.test(textOf(link)) && textOf(box).startsWith(textOf(link));
}

function scoreAsTitle({ boxes, model, row, coverage, isRepeated }: Slot, late: number): Scored {
  const { slotSum, slotFactors } = WEIGHTS.title;
  const signals = {
    looks: mean(boxes, titleScore),
    mainLink: isMainLink(model, row),
    pictured: !isGenericLabel(model) && isLinkOfPicture(model, row),
    ownLinks: variety(boxes.map(linkOf)),
    late,
    repeated: isRepeated,
    runsOn: mean(boxes, runsOn),
    coverage,
    variety: variety(boxes.map(textOf)),
  };
  const score = weightedSum(signals, slotSum) * weightedProduct(signals, slotFactors) * coverage * signals.variety;
  return { score, signals };
}

/** The list with the titles that a reader would name, for when the user did not point at one. */
export function retitled(rows: Row[], accepts: (slot: Slot) => boolean = () => true): Row[] {
  const slots = slotsOf(rows).filter(
    (slot) => isTextual(slot.model) && !slot.boxes.every(onlyWrapsLink) && accepts(slot),
  );
  const [slot] = rankSlots('title', slots, (each) => scoreAsTitle(each, slots.indexOf(each) / slots.length));
  if (!slot || slot.boxes.every((box, index) => slot.rows[index]?.title === box)) return rows;
  const titles = placeLike(rows, slot.row, slot.model, 0);
  return rows.flatMap((row) => {
    const title = titles.get(row);
    return title ? { ...row, title } : [];
  });
}
