import { groupBy } from '../../links/group-by.ts';
import { mainBlock } from './clutter.ts';
import { measure, type Sizes } from './measure.ts';

const MIN_ENTRIES = 4;
const MIN_HEADLINE_LENGTH = 12;
/** In characters. The introduction to a list takes less than this. */
const MAX_INTRODUCTION = 600;
/** A notice this long under the headline is the page's subject, whatever is listed elsewhere on the page. */
const MIN_NOTICE = 200;

/** Whether the region is teasers for other pages, with at most a few words to introduce them. */
export function isList(region: Element, headline: Element | null): boolean {
  const sizeOf = measure(region);
  const main = mainBlock(region, sizeOf);
  const entries: Element[] = [];
  const collect = (parent: Element): void => {
    // A text's own bullet points may be links.
    const isInText = /^[uo]l$/.test(parent.localName) && sizeOf(main).ownProse > 0 && main === parent.parentElement;
    const own = new Set(parent.childElementCount >= MIN_ENTRIES && !isInText ? entriesOf(parent, sizeOf) : []);
    for (const child of parent.children) {
      if (own.has(child)) entries.push(child);
      else collect(child);
    }
  };
  let scope = headline && sizeOf(main).ownProse > MIN_NOTICE ? main : region;
  while (scope !== region && !scope.contains(headline)) scope = scope.parentElement ?? region;
  collect(scope);
  const total = (size: 'text' | 'prose'): number => entries.reduce((sum, entry) => sum + sizeOf(entry)[size], 0);
  const introduction = sizeOf(scope).prose - total('prose');
  const holder = entries.find((entry) => entry.contains(main));
  if (holder && sizeOf(holder).text >= total('text') / 2) return false;
  return entries.length > 0 && introduction < MAX_INTRODUCTION && total('text') > 2 * introduction;
}

/** Children of one tag that each begin with a link on a line of its own, and have further text, which menus lack. */
function entriesOf(list: Element, sizeOf: Sizes): Element[] {
  const isHeadline = (link: Element, entry: Element): boolean =>
    sizeOf(link).text >= MIN_HEADLINE_LENGTH &&
    (link.parentElement?.localName !== 'p' || sizeOf(link.parentElement).prose === 0) &&
    (sizeOf(link).text < sizeOf(entry).text || link.childElementCount > 1);
  const isEntry = (child: Element): boolean => {
    if (child.localName === 'p' || child.querySelector('pre')) return false;
    if (child.localName === 'a' && child.childElementCount > 1) return true;
    // A section of a company's page has a heading too, but its link is a button further down.
    const heading = child.querySelector('h1, h2, h3, h4');
    const links = [...child.querySelectorAll('a[href]')];
    return links.some(
      (link) => isHeadline(link, child) && (!heading || heading.contains(link) || link.contains(heading)),
    );
  };
  const byTag = groupBy([...list.children].filter(isEntry), (child) => child.localName);
  return [...byTag.values()].find((alike) => alike.length >= MIN_ENTRIES) ?? [];
}
