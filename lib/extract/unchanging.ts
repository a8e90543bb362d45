// A run searches one parsed page several times over: to extract, to check the fit, to survey and to describe the list.

const unchanging = new WeakSet<Node>();
const resultsByRoot = new WeakMap<Node, Map<string, unknown>>();

/** Declares that nothing will edit the document, so that its searches are made once. A live page is never such. */
export function markUnchanging(document: Document): Document {
  unchanging.add(document);
  return document;
}

/** What `search` finds in `root`. In an unchanging document, callers with one `key` share a result and must not edit it. */
export function searchOnce<Found>(root: Node, key: string, search: () => Found): Found {
  if (!unchanging.has(root.ownerDocument ?? root)) return search();
  const results = resultsByRoot.get(root) ?? new Map<string, unknown>();
  if (!results.has(key)) resultsByRoot.set(root, results.set(key, search()));
  return results.get(key) as Found;
}
