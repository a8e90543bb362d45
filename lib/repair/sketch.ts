// Describing a shape takes an outline of the whole page. A sketch takes a few elements, and tells when that is due.
import { locate } from '../extract/document.ts';
import { shortHash } from '../extract/hash.ts';
import type { Item } from '../extract/types.ts';
import { searchOnce } from '../extract/unchanging.ts';
import { sample, sum } from '../infer/measure/collections.ts';
import type { Rule } from '../rule/schema.ts';
import { SAMPLE_SIZE } from './describe.ts';
import { linkSignature } from './link-signature.ts';
import { usualFields } from './lost-fields.ts';
import { BODY_DEPTH, joinPath } from './paths.ts';
import { isRegion } from './repairable.ts';
import type { Survey } from './survey.ts';

export interface Sketch {
  /** Of the page's title, and of the items' number, place, parts, fields and kind of link. */
  hash: string;
  /** The length of the text outside the items. */
  rest: number;
}

/** How much text the rest of the page may gain or lose. It is well within what `isEmptyList` allows for. */
const DRIFT = { characters: 100, shareOfList: 0.1 };

function tagPathOfElement(element: Element): string {
  const tags: string[] = [];
  for (let step: Element | null = element; step; step = step.parentElement) tags.push(step.localName);
  return joinPath(tags.reverse().slice(BODY_DEPTH));
}

/** The elements of each item of the rule's main collection. */
const rowsOf = (rule: Rule, document: Document): Element[][] =>
  searchOnce(document, `rows ${JSON.stringify([rule.url, rule.items])}`, () =>
    locate({ ...rule, fields: {}, also: [] }, document).map(({ nodes }) => nodes),
  );

/** The tag paths of a sample of the items. */
export const samplePaths = (rule: Rule, document: Document): string[] =>
  sample(rowsOf(rule, document), SAMPLE_SIZE).flatMap(([first]) => (first ? tagPathOfElement(first) : []));

/** The signature of a sample of the items' links. */
export const sampleLinks = (items: Item[], url: string): string =>
  linkSignature(
    sample(items, SAMPLE_SIZE).map(({ link }) => link),
    url,
  );

const textLength = (element: Element | null): number => element?.textContent.length ?? 0;

export function sketchList(rule: Rule, document: Document, items: Item[], survey: Survey | null, url: string): Sketch {
  const paths = [...new Set(samplePaths(rule, document))].sort();
  const traits = [items.length, paths, survey?.template, usualFields(rule, items), sampleLinks(items, url)];
  return {
    hash: shortHash(JSON.stringify([document.title, ...traits])),
    rest: textLength(document.body) - sum(rowsOf(rule, document).flat(), textLength),
  };
}

/** Whether the rule's shape, which was described with the sketch `before`, still stands. */
export function isShapeCurrent(rule: Rule, before: Sketch, now: Sketch): boolean {
  const list = rule.shape?.lists[0];
  // A region is found again by the length of its text, which is the very thing that changes.
  if (!list || isRegion(rule) || before.hash !== now.hash) return false;
  return Math.abs(now.rest - before.rest) <= DRIFT.characters + DRIFT.shareOfList * list.count * list.length;
}
