import { afterOpening, lettersOf } from '../../lib/rank/opening.ts';

const BLOCKS = 'h1, h2, h3, h4, h5, h6, p, div, header, li, dt, dd, td, th, tr, ul, ol, dl, table, blockquote, pre, br';
/** In letters: a date or a section's name may stand before the title. */
const MAX_BEFORE_TITLE = 60;

/** Whether an element has a line to itself, and is not the start of a sentence. */
function isOwnLine(element: Element): boolean {
  let next = element.nextSibling;
  while (next && !(next instanceof Element) && !lettersOf(next.textContent ?? '')) next = next.nextSibling;
  return element.matches(BLOCKS) || !next || (next instanceof Element && next.matches(BLOCKS));
}

function titleIn(body: HTMLElement, title: string): Element | undefined {
  const wanted = lettersOf(title);
  const walker = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  for (let passed = 0; passed <= MAX_BEFORE_TITLE && walker.nextNode(); ) {
    const own = lettersOf(walker.currentNode.textContent ?? '');
    let found: Element | undefined;
    let holder = own && wanted.startsWith(own) ? walker.currentNode.parentElement : null;
    for (; holder && holder !== body && afterOpening(title, holder.textContent) !== null; holder = holder.parentElement)
      if (lettersOf(holder.textContent) === wanted) found = holder;
    if (found && (found.matches(BLOCKS) || passed === 0) && isOwnLine(found)) return found;
    passed += own.length;
  }
  return undefined;
}

/** HTML without the line that repeats the title above it, and the text that is left. It is not sanitised. */
export function withoutTitle(html: string, title: string | null): { html: string; text: string } {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const repeated = title ? titleIn(body, title) : undefined;
  repeated?.replaceWith(...repeated.querySelectorAll('img'));
  return { html: repeated ? body.innerHTML : html, text: body.textContent };
}
