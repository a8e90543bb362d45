import { isElement, isText } from './nodes.ts';

const BREAKS_WORDS = new Set(
  `address article aside blockquote br button caption dd details dialog div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p pre section summary table tbody td tfoot th
  thead tr ul`.split(/\s+/),
);
const NOT_TEXT = new Set(['script', 'style', 'noscript', 'template', 'svg', 'iframe', 'rt', 'rp']);

/** Collapses white space and drops the invisible hints on where to break a line. */
export function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u200b]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

/** The text as a reader sees it, on one line: words break between blocks and at `<br>`. */
export function readText(node: Node): string {
  if (!isElement(node)) return tidy(isText(node) ? node.data : textWithin(node));
  // A browser makes an object for each node that a script visits, and needs none for `textContent`.
  return tidy(node.firstElementChild ? textWithin(node) : node.textContent);
}

/** The text of adjacent nodes, as if they had a wrapper. */
export function readTextOfAll(nodes: Node[]): string {
  const pieces = nodes.map((node) => {
    if (!isElement(node)) return isText(node) ? node.data : '';
    if (NOT_TEXT.has(node.localName)) return '';
    return BREAKS_WORDS.has(node.localName) ? ` ${textWithin(node)} ` : textWithin(node);
  });
  return tidy(pieces.join(''));
}

/** The text that is not inside a child element. */
export function readOwnText(node: Node): string {
  if (!isElement(node)) return readText(node);
  return tidy([...node.childNodes].map((child) => (isText(child) ? child.data : ' ')).join(''));
}

/** A loop rather than recursion, as a page may nest deeper than the call stack. */
function textWithin(root: Node): string {
  let text = '';
  let node: Node | null = root.firstChild;
  while (node) {
    let inner: Node | null = null;
    if (isText(node)) text += node.data;
    else if (isElement(node)) {
      const name = node.localName;
      if (BREAKS_WORDS.has(name)) text += ' ';
      if (!NOT_TEXT.has(name)) inner = node.firstChild;
    }
    let following: Node | null = inner ?? node.nextSibling;
    while (!following) {
      node = node.parentNode;
      if (!node || node === root) return text;
      if (isElement(node) && BREAKS_WORDS.has(node.localName)) text += ' ';
      following = node.nextSibling;
    }
    node = following;
  }
  return text;
}
