import { documentOrder, isElement, isParent } from '../nodes.ts';
import { elementsOf, type Hop, isData, isNode } from '../target.ts';
import type { Parser } from '../types.ts';
import { searchOnce } from '../unchanging.ts';
import { outline, splitOutside } from './syntax.ts';

type Search = (root: ParentNode, onlyFirst: boolean) => Element[];

/** One selector of a comma-separated list: `+ td > a` is the combinator `+`, the head `td` and the rest `> a`. */
interface SelectorPart {
  text: string;
  combinator: string;
  head: string;
  rest: Search | null;
}

/** Throws what the DOM throws when the probe, any document, refuses the selector. */
export function compileCss(selector: string, probe?: Document): Hop {
  const parts = splitOutside(selector, ',').map(partOf);
  probe?.createElement('div').matches(parts.map(({ text, combinator }) => (combinator ? `* ${text}` : text)).join());

  const inNode = (root: ParentNode, onlyFirst: boolean): Element[] => {
    const contains = (element: Element): boolean => root.contains(element);
    return union(
      parts.map((part) => (part.combinator ? beside(part, root, onlyFirst) : inside(part, root, onlyFirst, contains))),
    );
  };

  const inRun = (members: Element[], onlyFirst: boolean): Element[] => {
    const own = new Set(members);
    const contains = (element: Element | null): boolean =>
      !!element && (own.has(element) || contains(element.parentElement));
    const inMember = (part: SelectorPart, member: Element): Element[] => {
      if (part.combinator) return member === members[0] ? beside(part, member, onlyFirst) : [];
      const inner = inside(part, member, onlyFirst, contains);
      return !part.rest && member.matches(part.head) ? [member, ...inner] : inner;
    };
    return union(parts.flatMap((part) => members.map((member) => inMember(part, member))));
  };

  return (from, { parser }, onlyFirst) => {
    if (isNode(from)) {
      if (!isParent(from)) return [];
      if (!isElement(from)) return searchOnce(from, `css ${onlyFirst} ${selector}`, () => inNode(from, onlyFirst));
      const shadow = shadowOf(from);
      return shadow ? [...inNode(shadow, onlyFirst), ...inNode(from, onlyFirst)] : inNode(from, onlyFirst);
    }
    if (!isData(from)) return inRun(elementsOf(from), onlyFirst);
    return typeof from.json === 'string' && parser ? inNode(parseFragment(from.json, parser), onlyFirst) : [];
  };
}

/** A parser drops rows and cells that come without their table. */
function parseFragment(html: string, parser: Parser): Document {
  return parser.parseFromString(/^\s*<t[rdh][\s>]/i.test(html) ? `<table>${html}</table>` : html, 'text/html');
}

function partOf(text: string): SelectorPart {
  const [upToRest = '', combinator = '', head = ''] = /^([>+~]?)\s*([^\s>+~]*)/.exec(outline(text)) ?? [];
  const remainder = text.slice(upToRest.length).trim();
  return {
    text,
    combinator,
    head: text.slice(upToRest.length - head.length, upToRest.length),
    rest: remainder ? searchFor(partOf(remainder)) : null,
  };
}

function searchFor(part: SelectorPart): Search {
  return (root, onlyFirst) => (part.combinator ? beside(part, root, onlyFirst) : descendants(part, root, onlyFirst));
}

/** Without `:scope`, the `div` of `div a` could be any ancestor of the root. */
function descendants({ text, rest }: SelectorPart, root: ParentNode, onlyFirst: boolean): Element[] {
  const selector = rest && isElement(root) ? `:scope ${text}` : text;
  if (!onlyFirst) return [...root.querySelectorAll(selector)];
  const first = root.querySelector(selector);
  return first ? [first] : [];
}

/** The root may be the head of the selector, as `article` is in `article h2`, but what is found lies within the item. */
function inside(
  part: SelectorPart,
  root: ParentNode,
  onlyFirst: boolean,
  contains: (element: Element) => boolean,
): Element[] {
  const found = descendants(part, root, onlyFirst);
  if (!part.rest || !isElement(root) || !root.matches(part.head)) return found;
  return union([found, part.rest(root, onlyFirst).filter(contains)]);
}

/** A selector that starts with a combinator. `querySelector` cannot reach the root's siblings. */
function beside({ combinator, head, rest }: SelectorPart, root: ParentNode, onlyFirst: boolean): Element[] {
  const found: Element[] = [];
  let candidate = combinator === '>' ? root.firstElementChild : isElement(root) && root.nextElementSibling;
  while (candidate && !(onlyFirst && found.length > 0)) {
    if (candidate.matches(head)) for (const match of rest?.(candidate, onlyFirst) ?? [candidate]) found.push(match);
    candidate = combinator !== '+' && candidate.nextElementSibling;
  }
  return rest ? [...new Set(found)] : found;
}

/** A parsed page still has as a template what a live one has turned into a shadow root. */
function shadowOf(host: Element): ParentNode | null {
  if (host.shadowRoot) return host.shadowRoot;
  const child = host.firstElementChild;
  const isDeclared = child?.localName === 'template' && child.getAttribute('shadowrootmode') === 'open';
  return isDeclared ? (child as HTMLTemplateElement).content : null;
}

function union(lists: Element[][]): Element[] {
  const filled = lists.filter((list) => list.length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())].sort(documentOrder) : (filled[0] ?? []);
}
