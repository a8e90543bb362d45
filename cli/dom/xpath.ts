import xpath from 'xpath';
import { memoise } from '../../lib/links/memoise.ts';

// The library exports the classes of its results, and its types leave them out.
type ResultClasses = Record<'XString' | 'XNumber' | 'XBoolean', new () => object>;
const { XPathResult, XString, XNumber, XBoolean } = xpath as typeof xpath & ResultClasses;

/** The library would give an HTML element's name in capitals. */
const functions: Record<string, xpath.XPathFunction> = {
  name({ contextNode }, nodes) {
    const node = nodes ? (nodes as xpath.XPathNodeSet).first() : contextNode;
    if (!xpath.isElement(node)) return xpath.isAttribute(node) ? node.name : '';
    return node.prefix ? `${node.prefix}:${node.localName}` : node.localName;
  },
};

/** As much of `document.createExpression` as the engine uses. */
export function createExpression(expression: string, resolver: (prefix: string) => string | null) {
  const parsed = xpath.parse(expression);
  // Asked once for each prefix, as a browser does, and not again for every node.
  const namespaces = memoise(resolver);
  return {
    evaluate(node: Node): Partial<XPathResult> {
      const isHtml = (node.ownerDocument ?? (node as Document)).contentType === 'text/html';
      return resultOf(parsed.evaluate({ node, namespaces, functions, isHtml }));
    },
  };
}

function resultOf(value: xpath.XPathEvaluationResult): Partial<XPathResult> {
  if (value instanceof XString) return { resultType: XPathResult.STRING_TYPE, stringValue: value.stringValue() };
  if (value instanceof XNumber) return { resultType: XPathResult.NUMBER_TYPE, numberValue: value.numberValue() };
  if (value instanceof XBoolean) return { resultType: XPathResult.BOOLEAN_TYPE, booleanValue: value.booleanValue() };
  const nodes = (value as xpath.XPathNodeSet).toArray();
  return {
    resultType: XPathResult.ORDERED_NODE_SNAPSHOT_TYPE,
    snapshotLength: nodes.length,
    snapshotItem: (index) => nodes[index] ?? null,
  };
}
