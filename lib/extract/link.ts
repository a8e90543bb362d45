import { filterParameters } from '../rule/query.ts';
import { searchOnce } from './unchanging.ts';

const LINK = 'a[href], area[href], link[href]';
const TRACKING_PARAMETER =
  /^(utm_\w+|mtm_\w+|pk_(campaign|kwd|source|medium)|fbclid|gclid|dclid|gbraid|wbraid|msclkid|yclid|twclid|ttclid|igshid|srsltid|mc_[ce]id|mkt_tok|_hs(enc|mi)|_ga|_gl|phpsessid|jsessionid)(=|$)/i;

/** An absolute http(s) address, or null for anything else. */
export function resolveUrl(reference: string | null | undefined, base: string): string | null {
  if (!reference?.trim()) return null;
  try {
    const { href } = new URL(reference, base || undefined);
    return href.startsWith('https:') || href.startsWith('http:') ? href : null;
  } catch {
    return null;
  }
}

/** What the page's links are relative to. `baseURI` will not do: a parsed document inherits the extension's. */
export function baseUrl(document: Document, url: string): string {
  const base = searchOnce(document, 'base', () => document.querySelector('base[href]'));
  return resolveUrl(base?.getAttribute('href'), url) ?? url;
}

/** The element's own link, else the first inside it, else the one around it. */
export function findLink(element: Element, base: string): { anchor: Element; url: string } | null {
  const linkOf = (anchor: Element | null) => {
    const url = anchor && destination(anchor, base);
    return url ? { anchor, url } : null;
  };
  if (element.hasAttribute('href')) return linkOf(element);
  for (const inner of element.querySelectorAll(LINK)) {
    const link = linkOf(inner);
    if (link) return link;
  }
  return linkOf(element.closest(LINK));
}

export const readLink = (element: Element, base: string): string | null => findLink(element, base)?.url ?? null;

function destination(anchor: Element, base: string): string | null {
  const href = anchor.getAttribute('href');
  // A bare "#" is a button for a script, not a link to the page itself.
  return href === '#' ? null : resolveUrl(href, base);
}

/** The link without the parts that track a visit rather than name a page. */
export function cleanLink(link: string): string {
  return filterParameters(link.replace(/;jsessionid=[^?#/]*/i, ''), (pair) => !TRACKING_PARAMETER.test(pair));
}
