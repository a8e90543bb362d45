import type { TreeAdapter, TreeAdapterTypeMap } from 'parse5';
import { html, parseFragment, serialize, serializeOuter, type Token } from 'parse5';
import { tooDeep, tooManyElements } from '../../lib/extract/markup-limits.ts';
import { LIMITS } from '../../lib/rule/limits.ts';
import { type Attribute, valueIn } from './attributes.ts';
import { Document, type Markup } from './document.ts';
import { Element, type Template } from './element.ts';
import { Comment, type Node, Text } from './node.ts';
import { DocumentFragment } from './parent-node.ts';
import { parse } from './tokenizer.ts';

type Nodes = TreeAdapterTypeMap<Node, Node, Node, Document, DocumentFragment, Element, Comment, Text, Template, never>;

function attributeFrom(attribute: Token.Attribute): Attribute {
  const { name, prefix, value, namespace } = attribute;
  return namespace ? { name: prefix ? `${prefix}:${name}` : name, value, namespace } : attribute;
}

/** With more elements open than this, Chromium makes a new one the sibling of its parent. */
const DEEPEST = 512;

/**
 * A parser adds elements that no tag asks for: `html` and `body` always, and any number when it reopens unclosed
 * formatting. So the limits, which `checkMarkup` has applied to the tags, are applied here again.
 */
const IMPLIED = 3;

const nothing = (): undefined => undefined;

/** Lets parse5 build and write the nodes of one document. The doctype is left out: only its mode matters. */
class Adapter implements TreeAdapter<Nodes> {
  readonly #document: Document;
  #elements = 0;
  #openElements = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  createDocument(): Document {
    return this.#document;
  }
  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this.#document);
  }
  createElement(localName: string, namespaceURI: html.NS, attributes: Token.Attribute[]): Element {
    if (++this.#elements > LIMITS.elements + IMPLIED) throw tooManyElements();
    return this.#document.newElement({ localName, namespaceURI, prefix: null }, attributes.map(attributeFrom));
  }
  createCommentNode(data: string): Comment {
    return new Comment(this.#document, data);
  }
  createTextNode(data: string): Text {
    return new Text(this.#document, data);
  }

  appendChild(parent: Node, child: Node): void {
    const holder = (this.#openElements > DEEPEST && parent.parentNode) || parent;
    holder.link(child, null);
  }
  onItemPush(): void {
    if (++this.#openElements > LIMITS.nesting + IMPLIED) throw tooDeep();
  }
  onItemPop(): void {
    this.#openElements--;
  }
  insertBefore(parent: Node, child: Node, before: Node): void {
    parent.link(child, before);
  }
  detachNode(node: Node): void {
    node.remove();
  }
  insertText(parent: Node, text: string): void {
    this.insertTextBefore(parent, text, null);
  }
  insertTextBefore(parent: Node, text: string, before: Node | null): void {
    const previous = before ? before.previousSibling : parent.lastChild;
    if (previous instanceof Text) previous.data += text;
    else parent.link(this.createTextNode(text), before);
  }
  adoptAttributes(element: Element, attributes: Token.Attribute[]): void {
    const added = attributes.filter(({ name }) => valueIn(element.attributeList, name) === null);
    element.attributeList = [...element.attributeList, ...added.map(attributeFrom)];
  }
  getTagName(element: Element): string {
    return element.qualifiedName;
  }
  getNamespaceURI(element: Element): html.NS {
    return element.namespaceURI as html.NS;
  }
  setDocumentMode(document: Document, mode: html.DOCUMENT_MODE): void {
    document.compatMode = mode === html.DOCUMENT_MODE.QUIRKS ? 'BackCompat' : 'CSS1Compat';
  }
  getDocumentMode(): html.DOCUMENT_MODE {
    return this.#document.compatMode === 'BackCompat' ? html.DOCUMENT_MODE.QUIRKS : html.DOCUMENT_MODE.NO_QUIRKS;
  }

  getFirstChild = (node: Node) => node.firstChild;
  getChildNodes = (node: Node) => node.childNodes as Node[];
  getParentNode = (node: Node) => node.parentNode;
  getTemplateContent = (template: Template) => template.content;
  getAttrList = (element: Element) => element.attributeList.map(({ name, value }) => ({ name, value }));
  getTextNodeContent = (text: Text) => text.data;
  getCommentNodeContent = (comment: Comment) => comment.data;
  isTextNode = (node: Node) => node instanceof Text;
  isCommentNode = (node: Node) => node instanceof Comment;
  isElementNode = (node: Node) => node instanceof Element;
  isDocumentTypeNode = (_: Node): _ is never => false;

  getDocumentTypeNodeName = String;
  getDocumentTypeNodePublicId = String;
  getDocumentTypeNodeSystemId = String;
  setDocumentType = nothing;
  setTemplateContent = nothing;
  getNodeSourceCodeLocation = nothing;
  setNodeSourceCodeLocation = nothing;
  updateNodeSourceCodeLocation = nothing;
}

/** As in a DOMParser's document, no script runs, so `noscript` holds elements. */
const optionsFor = (document: Document) => ({ treeAdapter: new Adapter(document), scriptingEnabled: false });

export const markup: Markup = {
  parse: (text) => parse<Nodes>(text, optionsFor(new Document(markup, 'text/html'))),
  parseInto: (context, text) => parseFragment<Nodes>(context, text, optionsFor(context.home)),
  inner: (element) => serialize<Nodes>(element, optionsFor(element.home)),
  outer: (element) => serializeOuter<Nodes>(element, optionsFor(element.home)),
};
