import { isElement, isText } from '../../extract/nodes.ts';
import { readText } from '../../extract/text.ts';
import { anyName, classWordsOf } from '../names.ts';
import { measure, type Sizes } from './measure.ts';
import { rename } from './rename.ts';

const WRAPPER = /^(div|section|article|main|form|center|.+-.+)$/;
/** Blocks that the sanitiser does not know. Without them, their texts would run together. */
const OTHER_BLOCK = /^(section|article|main|header|aside|form|fieldset|legend|details|summary|center|address|hgroup)$/;
const TEXT_BLOCK = /^(p|ul|ol|dl|pre|table|figure|blockquote)$/;
const BUTTON = anyName('button btn cta more');
const ATTACHMENT = /\.(pdf|docx?|xlsx?|odt|csv|zip)\b/i;
/** A child is all that matters of its parent if it has these shares of the prose, and of the text outside links. */
const BULK = { prose: 0.95, text: 0.7 };
const MOSTLY_LINKS = 0.7;
/** With a smaller share of the text, what stands above the headline is banners and labels. */
const MAX_PREAMBLE = 0.15;
/** In characters. A block with this much prose of its own is an author's text, with its lists and repetitions. */
const RUNNING_TEXT = 200;
const MAX_BUTTON_LENGTH = 40;
const MIN_REPEAT_LENGTH = 40;

/** All of a region's sections in their order, without its menus, buttons and forms. */
export function readSections(region: Element, headline: Element | null): Element {
  const sizeOf = measure(region);
  const body = narrow(region, headline, sizeOf);
  if (headline && headline !== body && body.contains(headline)) removeThrough(headline, body, sizeOf);
  for (const element of body.querySelectorAll('div, section, header, ul, ol, table, form, a'))
    if (isControl(element, body, sizeOf)) element.remove();
  removeRepeats(body, sizeOf);
  simplify(body);
  return body;
}

const unlinked = (element: Element, sizeOf: Sizes): number => sizeOf(element).text - sizeOf(element).linked;

/** The innermost element that holds nearly all the text. */
function narrow(outer: Element, headline: Element | null, sizeOf: Sizes): Element {
  const lengthOf = (element: Element): number =>
    unlinked(element, sizeOf) - (headline && element.contains(headline) ? unlinked(headline, sizeOf) : 0);
  const children = [...outer.children];
  const inner = children.find(
    (child) =>
      WRAPPER.test(child.localName) &&
      sizeOf(child).prose >= BULK.prose * sizeOf(outer).prose &&
      lengthOf(child) > BULK.text * lengthOf(outer),
  );
  const hasText = children.some((child) => TEXT_BLOCK.test(child.localName) && unlinked(child, sizeOf) > 0);
  return inner && !hasText ? narrow(inner, headline, sizeOf) : outer;
}

/** Removes the headline, which the title repeats, and the few words above it. */
function removeThrough(headline: Element, body: Element, sizeOf: Sizes): void {
  const above: Element[] = [];
  for (let at: Element | null = headline; at && at !== body; at = at.parentElement)
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) above.push(before);
  const length = above.reduce((sum, element) => sum + unlinked(element, sizeOf), 0);
  if (headline.localName === 'h1' && length < MAX_PREAMBLE * unlinked(body, sizeOf))
    for (const element of above) if (sizeOf(element).text > 0) element.remove();
  headline.remove();
}

function isControl(element: Element, body: Element, sizeOf: Sizes): boolean {
  const { text, linked, prose } = sizeOf(element);
  if (text === 0) return false;
  if (element.localName === 'form') return prose < sizeOf(body).prose / 4;
  const isButton = element.localName === 'a' && text < MAX_BUTTON_LENGTH && BUTTON.test(classWordsOf(element));
  if (isButton) return !isAttachment(element) && !element.closest('p, table');
  if (linked <= MOSTLY_LINKS * text || prose > text / 10 || isInData(element)) return false;
  const links = [...element.querySelectorAll('a[href]')];
  return links.length > 1 && !links.some(isAttachment) && !isAuthorsList(element, sizeOf);
}

/** A table with one row and no heading only lays things out. */
function isInData(element: Element): boolean {
  const isLayout = element.localName === 'table' && !element.querySelector('th, tr ~ tr');
  return Boolean((isLayout ? element.parentElement : element)?.closest('table, dl'));
}

const isAttachment = (link: Element): boolean => ATTACHMENT.test(link.getAttribute('href') ?? '');

/** Bullet points within a text, such as "See also", rather than a menu. */
function isAuthorsList(list: Element, sizeOf: Sizes): boolean {
  const parent = list.parentElement;
  if (!parent || !/^[uo]l$/.test(list.localName)) return false;
  const isIntroduced = /^(p|h\d)$/.test(list.previousElementSibling?.localName ?? '') && sizeOf(parent).prose > 0;
  return isIntroduced || parent.localName === 'li' || sizeOf(parent).ownProse > RUNNING_TEXT;
}

/** Pages have one copy of a text for phones and one for desktops, and a carousel copies its slides. */
function removeRepeats(body: Element, sizeOf: Sizes): void {
  // A manual says the same of many of its entries.
  if (body.querySelector('pre')) return;
  const seen = new Set<string>();
  for (const block of body.querySelectorAll('p, li, div, span, h2, h3, h4')) {
    const { text: length } = sizeOf(block);
    if (length < MIN_REPEAT_LENGTH || block.querySelector('p, li, div, span')) continue;
    const isInText = sizeOf(block.parentElement ?? block).ownProse > length + RUNNING_TEXT;
    if (isInText || block.closest('table, blockquote')) continue;
    const text = readText(block);
    if (seen.has(text)) block.remove();
    seen.add(text);
  }
}

/** Makes a layout's boxes read well without their style sheet. */
function simplify(body: Element): void {
  for (const element of [...body.querySelectorAll('*')].reverse()) {
    const tag = element.localName;
    if (!WRAPPER.test(tag) && !OTHER_BLOCK.test(tag) && !/^(p|li|ul|ol|h\d|a)$/.test(tag)) continue;
    const nodes = [...element.childNodes];
    const hasOwnText = nodes.some((node) => isText(node) && node.data.trim());
    if (!hasOwnText && !nodes.some(isElement)) element.replaceWith(...nodes);
    else if (OTHER_BLOCK.test(tag)) rename(element, 'div');
    // Side by side in a flex box, with no space between them.
    else if (!hasOwnText && /^(div|li|a)$/.test(tag) && !element.closest('code'))
      for (const node of nodes)
        if (isElement(node) && /^(span|a)$/.test(node.localName))
          element.insertBefore(body.ownerDocument.createTextNode(' '), node);
  }
}
