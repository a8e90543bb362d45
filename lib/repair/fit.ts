import { longItems } from '../extract/collection.ts';
import type { Item } from '../extract/types.ts';
import { readsStories } from '../infer/located.ts';
import { mean } from '../infer/measure/collections.ts';
import { contextOf, type InferOptions } from '../infer/options.ts';
import { type Outline, outlineOf } from '../infer/page/outline.ts';
import type { Rule } from '../rule/schema.ts';
import type { ListShape, Shape } from '../rule/shape-schema.ts';
import { isNeighbour, listSimilarity } from './compare.ts';
import { describeList } from './describe.ts';
import { isEmptyList } from './empty.ts';
import { indexKnownItems } from './known.ts';
import { isRegion, isRepairable } from './repairable.ts';
import { locateAt } from './rewrite.ts';
import { relocateList, SAME_TEMPLATE } from './search.ts';
import { signatureSimilarity } from './signature.ts';
import { sampleLinks, samplePaths } from './sketch.ts';
import { storiesToday } from './stories.ts';
import { surroundingsSimilarity } from './surroundings.ts';

export type Fit = 'fits' | 'empty' | 'noItems' | 'otherItems';

const MIN_USUAL_LINKS = 0.6;
/** Reject only if structure and content are both below their thresholds: one alone is a redesign or a new subject. */
const OTHER = { structure: 0.7, content: 0.55 };
/** Reject even an unchanged template if links and titles are both below their thresholds. */
const OTHER_CONTENT = { links: 0.4, titles: 0.4 };
/** A list has collapsed when it is this many times shorter. */
const COLLAPSE = 4;
/** Likewise for a page's stories, of which a section or two may keep their old addresses. */
const STORIES_LOST = 2.5;

const hasCollapsed = (before: ListShape, count: number): boolean => count * COLLAPSE <= before.count;

/** The fast path, taken by every healthy run: it reads a few elements and builds no outline of the page. */
function isAsUsual(rule: Rule, before: ListShape, document: Document, items: Item[], url: string): boolean {
  if (hasCollapsed(before, items.length) || items.length >= COLLAPSE * before.count) return false;
  if (rule.fields?.link && (signatureSimilarity(before.links, sampleLinks(items, url)) ?? 1) < MIN_USUAL_LINKS)
    return false;
  return mean(samplePaths(rule, document), (path) => path === before.path) > 0.5;
}

/** The list is still on the page, and the rule has only one card of it, or the box around it. */
function hasLostTheRest(rule: Rule, before: ListShape, after: ListShape, outline: Outline): boolean {
  const isNarrowed = rule.items !== undefined && longItems(rule.items).where !== undefined;
  if (isNarrowed || !hasCollapsed(before, after.count)) return false;
  if (after.lookalikes - before.lookalikes >= (before.count - after.count) / 2) return true;
  const found = relocateList(rule.shape, 0, outline, indexKnownItems());
  return found?.isSure === true && found.rows.length >= COLLAPSE * after.count;
}

function fitsOtherItems(rule: Rule, shape: Shape, before: ListShape, outline: Outline): boolean {
  const now = locateAt(rule, 0, outline);
  const after = describeList(now);
  // Only a further collection has items. The main one is empty or lost.
  if (!after) return !isEmptyList(rule, outline);
  const { structure, content, links = 1, titles = 1 } = listSimilarity(before, after);
  if (isRegion(rule)) return structure < OTHER.structure;
  if (structure < OTHER.structure && content < OTHER.content) return true;
  if (links < OTHER_CONTENT.links && titles < OTHER_CONTENT.titles) return true;
  if (hasLostTheRest(rule, before, after, outline)) return true;
  if (before.path === after.path || structure >= SAME_TEMPLATE) return false;
  if (after.inMargin && !before.inMargin) return true;
  return isNeighbour(shape, surroundingsSimilarity(shape, outline), now.rows, [before, after]);
}

/** A front page has other blocks every day, so only the number of its stories can show that the rule has lost most. */
function hasLostStories(before: ListShape, count: number, document: Document, options: InferOptions): boolean {
  if (count * STORIES_LOST > before.count) return false;
  const today = storiesToday(outlineOf(document, options.url), contextOf(document, options));
  return today ? today.rows.length >= count * STORIES_LOST : hasCollapsed(before, count);
}

/** Whether `items`, which the rule has just extracted from the document, are the ones that it was made for. */
export function checkFit(rule: Rule, document: Document, items: Item[], options: InferOptions): Fit {
  const { url } = options;
  if (!isRepairable(rule)) return items.length > 0 ? 'fits' : 'noItems';
  if (items.length === 0) return isEmptyList(rule, outlineOf(document, url)) ? 'empty' : 'noItems';
  const { shape } = rule;
  const before = shape?.lists[0];
  if (before && readsStories(rule.items))
    return hasLostStories(before, items.length, document, options) ? 'otherItems' : 'fits';
  if (!shape || !before || isAsUsual(rule, before, document, items, url)) return 'fits';
  return fitsOtherItems(rule, shape, before, outlineOf(document, url)) ? 'otherItems' : 'fits';
}
