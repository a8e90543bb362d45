import { unmask } from '../html.ts';
import { readImage } from '../image.ts';
import { resolveUrl } from '../link.ts';

export interface Edits {
  /** CSS for the elements to leave out. */
  remove: string;
  /** CSS, and the tag that its elements get. */
  rename: [string, string][];
}

const ADDRESSES = ['href', 'src', 'poster'];
const inertDocuments = new WeakMap<Document, Document>();

/** A `div` with edited copies of the nodes. They live in a document that loads and runs nothing, away from the page. */
export function editedCopy(nodes: Node[], { remove, rename }: Edits): Element | null {
  const page = nodes[0]?.ownerDocument;
  if (!page) return null;
  const inert = inertDocuments.get(page) ?? page.implementation.createHTMLDocument('');
  inertDocuments.set(page, inert);
  const copy = inert.createElement('div');
  for (const node of nodes) copy.append(inert.importNode(node, true));
  if (remove) for (const element of copy.querySelectorAll(remove)) element.remove();
  for (const [selector, tag] of rename) {
    for (const element of copy.querySelectorAll(selector)) {
      const renamed = inert.createElement(tag);
      for (const attribute of element.attributes) renamed.setAttributeNode(attribute.cloneNode() as Attr);
      while (element.firstChild) renamed.append(element.firstChild);
      element.replaceWith(renamed);
    }
  }
  return copy;
}

/** The HTML of the nodes, made to work away from the page: addresses absolute, lazy pictures real. Not sanitised. */
export function readMarkup(nodes: Node[], edits: Edits, base: string, withOwnTag: boolean): string {
  const copy = editedCopy(nodes, edits);
  if (!copy) return '';
  for (const image of copy.querySelectorAll('img')) {
    const picture = readImage(image, base);
    if (picture) image.setAttribute('src', picture);
    if (picture) image.removeAttribute('srcset');
  }
  // What `noscript` holds is text in a live page and elements in a parsed one. Its picture has been taken above.
  for (const element of copy.querySelectorAll('script, style, noscript, picture > source')) element.remove();
  for (const element of copy.querySelectorAll('[href], [src], [poster]')) {
    for (const name of ADDRESSES) {
      const absolute = resolveUrl(element.getAttribute(name), base);
      if (absolute) element.setAttribute(name, absolute);
    }
  }
  return unmask((withOwnTag ? copy : copy.firstElementChild)?.innerHTML ?? '').trim();
}
