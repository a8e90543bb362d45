import { baseUrl } from '../../extract/link.ts';
import { wordsOf } from '../../extract/name-words.ts';
import { isElement, isText } from '../../extract/nodes.ts';
import { cached, memoized } from '../measure/collections.ts';
import { type NameQuality, qualityOf } from './names.ts';

/** A tag with a class attribute. Elements that have both in common share one Style. */
export interface Style {
  /** Unique across outlines, for keys that are shorter than its classes. */
  id: number;
  classes: Map<string, NameQuality>;
  /** The classes that other elements in the same role would have too. */
  traits: string[];
  /** The tag and its traits. */
  kind: string;
  /** The traits as words, for hints such as "date". */
  words: string;
}

/** An element, with what inference asks of it again and again. */
export class Box {
  readonly element: Element;
  readonly tag: string;
  readonly outline: Outline;
  readonly parent: Box | null;
  readonly children: Box[] = [];
  /** The host of the shadow root that it is in. */
  readonly host: Box | null;
  readonly depth: number;
  /** Its place among its parent's children. */
  readonly index: number;
  /** Its place in `outline.boxes`, and the place after its last descendant. */
  readonly start: number;
  end = 0;
  textLength = 0;
  ownTextLength = 0;
  #className: string | undefined;
  #style: Style | undefined;

  constructor(element: Element, tag: string, outline: Outline, parent: Box | null, host: Box | null) {
    this.element = element;
    this.tag = tag;
    this.outline = outline;
    this.parent = parent;
    this.host = host;
    this.depth = parent ? parent.depth + 1 : 0;
    this.index = parent?.children.length ?? 0;
    this.start = outline.boxes.length;
  }

  get className(): string {
    this.#className ??= this.element.getAttribute('class') ?? '';
    return this.#className;
  }

  /** Read on demand: a run asks it of a few boxes only. */
  get style(): Style {
    this.#style ??= sharedStyle(this.outline, this.tag, this.className);
    return this.#style;
  }
}

/** A read-only copy of a page's structure. Walking it is much quicker than walking the DOM. */
export interface Outline {
  document: Document;
  url: string;
  base: string;
  /** In document order. */
  boxes: Box[];
  /** What `perBox` has computed. */
  caches: unknown[][];
}

/** `noscript` is here because its content is text in a tab and elements elsewhere. */
const IGNORED = new Set(['head', 'script', 'style', 'noscript', 'template', 'gleaner-picker']);
const OPAQUE = new Set(['svg', 'select', 'textarea', 'iframe', 'math']);
/** Browsers' parsers nest no deeper. */
const MAX_DEPTH = 512;

let styleCount = 0;

function styleOf(tag: string, className: string, qualities: Map<string, NameQuality>): Style {
  const classes = new Map<string, NameQuality>();
  for (const name of className.match(/[^ \t\r\n\f]+/g) ?? []) classes.set(name, cached(qualities, name, qualityOf));
  const traits = [...classes.keys()].filter((name) => classes.get(name) !== 'state' && classes.get(name) !== 'serial');
  const telling = traits.filter((name) => classes.get(name) !== 'utility');
  return { id: styleCount++, classes, traits, kind: [tag, ...traits].join('.'), words: wordsOf(telling.join(' ')) };
}

const stylesOf = memoized((_: Outline) => ({
  byTag: new Map<string, Map<string, Style>>(),
  qualities: new Map<string, NameQuality>(),
}));

function sharedStyle(outline: Outline, tag: string, className: string): Style {
  const known = stylesOf(outline);
  const styles = cached(known.byTag, tag, () => new Map<string, Style>());
  return cached(styles, className, () => styleOf(tag, className, known.qualities));
}

export function outlineOf(document: Document, url: string): Outline {
  const outline: Outline = { document, url, base: baseUrl(document, url), boxes: [], caches: [] };

  function add(element: Element, parent: Box | null, host: Box | null): void {
    const tag = element.localName;
    // A parsed page still has as a template what a live one has turned into a shadow root.
    if (tag === 'template' && parent && element.getAttribute('shadowrootmode') === 'open') {
      addContent((element as HTMLTemplateElement).content, parent, parent);
    }
    if (IGNORED.has(tag)) return;
    const box = new Box(element, tag, outline, parent, host);
    outline.boxes.push(box);
    parent?.children.push(box);
    if (!OPAQUE.has(tag) && box.depth < MAX_DEPTH) {
      addContent(element, box, host);
      if (element.shadowRoot) addContent(element.shadowRoot, box, box);
    }
    box.end = outline.boxes.length;
    box.textLength += box.ownTextLength;
    if (parent) parent.textLength += box.textLength;
  }

  function addContent(source: ParentNode, box: Box, host: Box | null): void {
    for (let node = source.firstChild; node; node = node.nextSibling) {
      if (isText(node)) box.ownTextLength += node.data.trim().length;
      else if (isElement(node)) add(node, box, host);
    }
  }

  if (document.documentElement) add(document.documentElement, null, null);
  return outline;
}
