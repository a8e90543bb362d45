import { resolveUrl } from '../../extract/link.ts';
import { READ_MORE_LABEL } from '../../extract/stories/vocabulary.ts';
import { isActionUrl, isFormLink } from '../../links/actions.ts';
import type { Field } from '../../rule/schema.ts';
import { mean, variety } from '../measure/collections.ts';
import { type InferContext, type Scored, weightedProduct, weightedSum } from '../measure/signals.ts';
import { attributeOf, contains, lineage, subtree, textOf } from '../page/boxes.ts';
import { anchorOf, destinationOf, isAction, isProfileLink, isTopicLink } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { hintsOf, isAnchor, isBlank } from '../page/roles.ts';
import { boxesIn, holds, type Placement, type Row } from '../rows/row.ts';
import { placeLike, placeSlot, type Slot } from '../rows/slots.ts';
import { writeField } from '../selector/field.ts';
import { rankSlots } from './hints.ts';
import { arePosts } from './posts.ts';
import { WEIGHTS } from './weights.ts';

const SIDE_WORDS = /\b(author|user|avatar|profile|category|tags?|comments?|share|social|vote|cart|wishlist|compare)\b/;
const LINK_ATTRIBUTES = ['data-href', 'data-url', 'data-link', 'data-permalink', 'onclick'];
/** Both RE2 and JavaScript read this pattern. */
const ADDRESS_IN_HANDLER = String.raw`(?:location(?:\.href)?\s*=|(?:open|assign|replace)\()\s*['"]([^'"]+)['"]\s*(?:[;,)]|$)`;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** An overlay or a "read more" often has the title in its label or its address. */
function namesTitle(anchor: Box, { title }: Row): boolean {
  const labels = ['aria-label', 'title', 'href'].map((name) => attributeOf(anchor, name));
  const start = lettersOf(textOf(title)).slice(0, WEIGHTS.link.titleStart);
  return lettersOf([...labels, textOf(anchor)].join()).includes(start);
}

export function linkSignals({ model, row, boxes, rows, coverage }: Slot) {
  const links = boxes.map(destinationOf);
  const named = mean(rows, (row, index) => namesTitle(boxes[index] ?? model, row));
  const isPermalink = (box: Box): boolean =>
    /\b(bookmark|permalink|date)\b/.test(hintsOf(box)) || subtree(box).some(({ tag }) => tag === 'time');
  const isToolbar = (box: Box): boolean => !contains(box, row.title) && /\b(actions|toolbar)\b/.test(hintsOf(box));
  return {
    base: true,
    repeated: mean(
      rows,
      (row, index) => boxesIn(row).filter((box) => isAnchor(box) && destinationOf(box) === links[index]).length > 1,
    ),
    namesTitle: named,
    readMore: mean(boxes, (box) => READ_MORE_LABEL.test(textOf(box))),
    permalink: mean(boxes, isPermalink),
    sideName: SIDE_WORDS.test(hintsOf(model)) || lineage(model, row.box).some(isToolbar),
    // In a directory of people or topics, those are the items.
    sideAddress: mean(boxes, (box) => isTopicLink(box) || isProfileLink(box)) * (1 - named),
    blank: mean(boxes, isBlank),
    coverage: coverage * mean(links, Boolean),
    variety: links.length > 1 && new Set(links).size === 1 ? 0 : variety(links),
  };
}

function scoreAsLink(slot: Slot): Scored {
  const { sum, factors, minScore } = WEIGHTS.link;
  const signals = linkSignals(slot);
  const score = weightedSum(signals, sum) * weightedProduct(signals, factors) * signals.coverage * signals.variety;
  return { score: score > minScore ? score : 0, signals };
}

/** "Edit" or "Reply". In an administrator's table, the form under the item's own name is the item's page. */
const opensForm = ({ model, boxes }: Slot): boolean =>
  isFormLink(model.element, destinationOf(model) ?? '') && (boxes.length < 2 || variety(boxes.map(textOf)) <= 0.5);

/** The link that a title is, or holds. One that a long text merely mentions is not the item's. */
function linkOfTitle(title: Box): Box | undefined {
  const anchor = anchorOf(title);
  if (!anchor || !destinationOf(anchor)) return undefined;
  const isMention = title.textLength > WEIGHTS.link.longestWithMinorLink && 2 * anchor.textLength < title.textLength;
  return isMention ? undefined : anchor;
}

/** Editors leave empty links behind, so a link that can be seen stands for those beside it. */
function placeVisibleLink(rows: Row[], slot: Slot): Placement {
  const index = slot.boxes.findIndex((box) => !isBlank(box));
  const [row, model] = [slot.rows[index], slot.boxes[index]];
  if (!row || !model) return placeSlot(rows, slot);
  const placement = placeLike(rows, row, model);
  if (!slot.rows.flatMap(boxesIn).some((box) => isAnchor(box) && isBlank(box))) return placement;
  const isLike = (other: Box): boolean => isAnchor(other) && other.style.kind === model.style.kind && !isBlank(other);
  for (const [own, box] of placement) placement.set(own, box.parent?.children.find(isLike) ?? box);
  return placement;
}

/** The title's own link; where titles have none, the link that is likeliest to be the item's. Never an action. */
export function placeLink(rows: Row[], slots: Slot[], context?: InferContext): Placement {
  const own: Placement = new Map();
  for (const row of rows) {
    const anchor = linkOfTitle(row.title);
    if (anchor) own.set(row, holds(row, anchor) ? anchor : row.box);
  }
  if (own.size >= rows.length / 2) return own;

  // Neither what a post links to nor its author's page is the post.
  const isThread = arePosts(rows);
  if (isThread) own.clear();
  const anchors = slots.filter(
    (slot) =>
      isAnchor(slot.model) &&
      !isAction(slot.model) &&
      !opensForm(slot) &&
      !(isThread && (contains(slot.row.title, slot.model) || isProfileLink(slot.model))),
  );
  const [slot] = rankSlots('link', anchors, scoreAsLink, context);
  const others = slot ? [...placeVisibleLink(rows, slot)].filter(([, anchor]) => !isAction(anchor)) : [];
  return new Map([...others, ...own]);
}

function addressIn(box: Box, attribute: string): string | null {
  const value = attributeOf(box, attribute);
  const written =
    attribute === 'onclick' ? new RegExp(ADDRESS_IN_HANDLER).exec(value)?.[1] : /^\S*[/?.]\S*$/.exec(value)?.[0];
  const address = resolveUrl(written, box.outline.base);
  return address && !isActionUrl(address) ? address : null;
}

/** For rows that a script makes clickable: the address in an attribute of the title, or of a box around it. */
export function writeScriptedLink(rows: Row[], slots: Slot[], hasOtherLink: boolean): Field | undefined {
  if (mean(rows, ({ title }) => linkOfTitle(title) !== undefined) >= 0.5) return undefined;
  // Share buttons have such attributes too, so a button counts only where there is no other link.
  const holders = slots.filter(
    ({ model, row, coverage }) =>
      coverage > 0.5 && (contains(model, row.title) || (!hasOtherLink && READ_MORE_LABEL.test(textOf(model)))),
  );
  for (const slot of holders) {
    for (const attribute of LINK_ATTRIBUTES) {
      const addresses = slot.boxes.map((box) => addressIn(box, attribute));
      if (mean(addresses, Boolean) <= 0.5 || variety(addresses) <= 0.5) continue;
      const select = writeField(rows, placeSlot(rows, slot));
      return { select, attribute, ...(attribute === 'onclick' && { steps: [{ match: ADDRESS_IN_HANDLER }] }) };
    }
  }
  return undefined;
}
