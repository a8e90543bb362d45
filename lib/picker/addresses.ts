// Other addresses that the page points to, and that may serve the user better.
import { baseUrl } from '../extract/link.ts';

function webAddress(href: string | null | undefined): string | null {
  const url = href ? URL.parse(href, baseUrl(document, location.href)) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : null;
}

/** The address of the frame that was clicked, else of one that fills much of the page. */
export function frameAddress(clicked: Element | null): string | null {
  const isLarge = (frame: Element): boolean => frame.clientWidth * frame.clientHeight > (innerWidth * innerHeight) / 4;
  return webAddress((clicked ?? [...document.querySelectorAll('iframe[src]')].find(isLarge))?.getAttribute('src'));
}
