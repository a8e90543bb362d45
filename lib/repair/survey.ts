// What every healthy run notes about its list, to compare with the next. It reads elements and builds no outline.
import { longItems } from '../extract/collection.ts';
import { locate } from '../extract/document.ts';
import { baseUrl, resolveUrl } from '../extract/link.ts';
import { languageOf, splitOutside } from '../extract/select/syntax.ts';
import { readText } from '../extract/text.ts';
import type { Item } from '../extract/types.ts';
import { sample } from '../infer/measure/collections.ts';
import type { Rule } from '../rule/schema.ts';
import { selectorsOf } from '../rule/selector-of.ts';
import { SAMPLE_SIZE } from './describe.ts';
import { linkSignature } from './link-signature.ts';
import { isRegion } from './repairable.ts';
import { hashesIn, hashOf, signatureOf, signatureSimilarity, usual } from './signature.ts';

/** A row beside the items that looks like one of them, and that the rule gets no item from. */
export interface Stray {
  title: string;
  /** The signature of the classes that set it apart from the items. */
  kind: string;
}

export interface LocatedStray extends Stray {
  element: Element;
  /** Where its title seems to be. */
  label: Element;
}

export interface Survey {
  strays: Stray[];
  /** The signature of the kinds of element that most items contain. */
  template: string;
}

const MIN_STRAY_LINK_SIMILARITY = 0.75;
const SHORTEST_TITLE = 4;
const MAX_STRAYS = 100;
const MAX_PARTS = 60;
const TITLE_SHOWN = 80;

const classesOf = (element: Element): string[] =>
  (element.getAttribute('class') ?? '').replace(/\d+/g, '').match(/\S+/g) ?? [];

const partKindOf = (element: Element): string => `${element.localName}.${classesOf(element)[0] ?? ''}`;

const childTagsOf = (element: Element): string => [...element.children].map(({ localName }) => localName).join();

/** The elements that the rule's CSS finds, before `where`, `take` or a label leaves any out. */
function selectedBy({ items }: Rule, document: Document): Element[] {
  for (const selector of selectorsOf(items)) {
    const hops = splitOutside(selector, '>>').map((hop) => hop.trim());
    const [css, ...further] = hops.filter((hop) => languageOf(hop) !== 'without');
    if (!css || further.length > 0 || languageOf(css) !== 'css') return [];
    const found = locate({ version: 1, url: 'about:blank', items: css, fields: {} }, document);
    if (found.length > 0) return found.flatMap(({ nodes }) => nodes);
  }
  return [];
}

/** The rows' siblings or, where each row has a wrapper of its own, their cousins. */
function neighboursOf(rows: Element[]): Element[] {
  const parentsOf = (elements: Element[]): Element[] => [
    ...new Set(elements.flatMap((each) => each.parentElement ?? [])),
  ];
  const parents = parentsOf(rows);
  const areWrapped = rows.length > 1 && parents.length === rows.length;
  const wrappers = areWrapped ? parentsOf(parents).flatMap((parent) => [...parent.children]) : parents;
  const [tags, own] = [new Set(rows.map(({ localName }) => localName)), new Set([...rows, ...parents])];
  return wrappers
    .flatMap((wrapper) => [...wrapper.children])
    .filter((each) => !own.has(each) && tags.has(each.localName));
}

/** Returns a function that gives the element with a row's title, if the row looks like an item. */
function titleFinder(rows: Element[], items: Item[], document: Document, url: string) {
  const links = new Set(items.flatMap(({ link }) => link ?? []));
  if (links.size <= items.length / 2) {
    const templates = new Set(sample(rows, SAMPLE_SIZE).map(childTagsOf));
    return (row: Element) =>
      row.children.length > 1 && templates.has(childTagsOf(row)) && readText(row) ? row : undefined;
  }
  const [base, usualLinks] = [baseUrl(document, url), linkSignature(sample([...links], SAMPLE_SIZE), url)];
  const linkOf = (anchor: Element): string | null => resolveUrl(anchor.getAttribute('href'), base);
  const isAlike = (anchor: Element): boolean =>
    (signatureSimilarity(usualLinks, linkSignature([linkOf(anchor)], url)) ?? 0) >= MIN_STRAY_LINK_SIMILARITY;
  return (row: Element): Element | undefined => {
    const anchors = [row, ...row.querySelectorAll('a[href]')].filter((each) => each.hasAttribute('href'));
    // A featured copy of an item is not a missed one.
    if (anchors.some((anchor) => links.has(linkOf(anchor) ?? ''))) return undefined;
    return anchors.find((anchor) => readText(anchor).length >= SHORTEST_TITLE && isAlike(anchor));
  };
}

function straysAmong(rule: Rule, rows: Element[], document: Document, items: Item[], url: string): LocatedStray[] {
  const { where, take, siblings, until } = longItems(rule.items ?? []);
  let candidates = neighboursOf(rows);
  const mayLackTitle = rows.length > items.length && !where && !take;
  if (candidates.length === 0 && !mayLackTitle) return [];
  if (mayLackTitle || siblings || until || rule.also) {
    const located = locate(rule, document);
    const read = new Set(located.flatMap(({ nodes }) => nodes));
    const untitled = rule.fields?.title
      ? located.flatMap(({ nodes, fields }) => (fields.title ? [] : (nodes[0] ?? [])))
      : [];
    candidates = [...candidates.filter((each) => !read.has(each)), ...untitled];
  }
  const classes = rows.map(classesOf);
  const seen = new Set(classes.flat());
  const common = (classes[0] ?? []).filter((name) => classes.every((own) => own.includes(name)));
  const titleOf = titleFinder(rows, items, document, url);
  return candidates.slice(0, MAX_STRAYS).flatMap((element) => {
    const label = titleOf(element);
    if (!label) return [];
    const own = classesOf(element);
    const differences = [
      ...own.filter((name) => !seen.has(name)).map((name) => `+${name}`),
      ...common.filter((name) => !own.includes(name)).map((name) => `-${name}`),
    ];
    const kind = signatureOf(differences.length > 0 ? differences : [childTagsOf(element)]);
    return { element, label, kind, title: readText(label).slice(0, TITLE_SHOWN) };
  });
}

export const findStrays = (rule: Rule, document: Document, items: Item[], url: string): LocatedStray[] =>
  straysAmong(rule, selectedBy(rule, document), document, items, url);

/** `leftOut` is the signature of the kinds that stood beside the items from the start, and so are not wanted. */
export function unexpected<T extends Stray>(strays: T[], leftOut: string): T[] {
  const known = new Set(hashesIn(leftOut));
  return strays.filter(({ kind }) => !hashesIn(kind).some((mark) => known.has(mark)));
}

export const kindsOf = (strays: Stray[]): string => [...new Set(strays.flatMap(({ kind }) => hashesIn(kind)))].join('');

export const isInTemplate = (template: string, element: Element): boolean =>
  hashesIn(template).includes(hashOf(partKindOf(element)));

/** Null for a rule whose items are not found by CSS alone. */
export function surveyList(rule: Rule, document: Document, items: Item[], url: string): Survey | null {
  const rows = isRegion(rule) ? [] : selectedBy(rule, document);
  if (rows.length === 0) return null;
  const parts = sample(rows, SAMPLE_SIZE).map((row) =>
    [...row.querySelectorAll('*')].slice(0, MAX_PARTS).map(partKindOf),
  );
  return {
    strays: straysAmong(rule, rows, document, items, url).map(({ title, kind }) => ({ title, kind })),
    template: signatureOf(usual(parts)),
  };
}
