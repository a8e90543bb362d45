export type Capturing =
  /** Adds the rows that are drawn now to those kept. `afresh` forgets the others first. */
  | { rowsOf: string; afresh?: boolean }
  /** The whole page. With `withRows`, its list has all the rows that were kept. */
  | { maxLength: number; withRows: boolean };

export interface Captured {
  url: string;
  /** Empty for rows, and for a page that is too long. */
  html: string;
  /** How many of the kept rows the page no longer shows. */
  undrawn: number;
  /** Whether the list has room in view that it has not filled yet. */
  hasGap: boolean;
}

export function capture(what: Capturing): Captured {
  const inert = document.implementation.createHTMLDocument();
  let kept = globalThis.gleanerRows;

  /** A copy in which what open shadow roots hold comes first among their hosts' children. */
  function flattened(node: Node): Node {
    const copy = inert.importNode(node);
    if ('withRows' in what && what.withRows && node === kept?.holder)
      for (const row of kept.copies.values()) copy.appendChild(row);
    else
      for (const child of [...((node as Element).shadowRoot?.childNodes ?? []), ...node.childNodes])
        copy.appendChild(flattened(child));
    return copy;
  }

  function itemsOf(selector: string): Element[] {
    try {
      if (!/^\(*\.?\//.test(selector)) return [...document.querySelectorAll(selector)];
      const found = document.evaluate(selector, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
      return Array.from({ length: found.snapshotLength }, (_, index) => found.snapshotItem(index) as Element);
    } catch {
      // Selectors of Gleaner's own are unknown to the browser.
      return [];
    }
  }

  /** Only room that a script has set aside counts, since a list may also be stretched by its neighbours. */
  function hasGap(holder: Element, rows: DOMRect[]): boolean {
    const { height, paddingBottom } = (holder as HTMLElement).style;
    if (![height, paddingBottom].some((length) => length.endsWith('px'))) return false;
    let bottom = Math.min(innerHeight, holder.getBoundingClientRect().bottom);
    for (let box = holder.parentElement; box && box !== document.body; box = box.parentElement)
      if (/auto|scroll/.test(getComputedStyle(box).overflowY))
        bottom = Math.min(bottom, box.getBoundingClientRect().bottom);
    return rows.every((row) => row.bottom + row.height < bottom);
  }

  const nothing = { url: location.href, html: '', undrawn: 0, hasGap: false };
  if (!('rowsOf' in what)) {
    const { outerHTML } = flattened(document.documentElement) as Element;
    return { ...nothing, html: outerHTML.length > what.maxLength ? '' : outerHTML };
  }

  const items = itemsOf(what.rowsOf);
  const holdsAll = (box: Element): boolean => items.every((item) => box.contains(item));
  let holder = kept?.holder.isConnected && holdsAll(kept.holder) ? kept.holder : items[0]?.parentElement;
  while (holder && !holdsAll(holder)) holder = holder.parentElement;
  if (!holder) return nothing;
  kept = { holder, copies: kept && !what.afresh ? kept.copies : new Map() };
  globalThis.gleanerRows = kept;

  // A list that reuses its elements has them in any order.
  const rows = [...holder.children]
    .map((row) => ({ box: row.getBoundingClientRect(), copy: flattened(row) as Element }))
    .filter(({ copy }) => copy.textContent.trim() || copy.querySelector('img'))
    .sort((a, b) => a.box.top - b.box.top)
    .map(({ box, copy }) => {
      const anchors = [copy, ...copy.querySelectorAll('a[href]')];
      return { box, copy, links: anchors.map((anchor) => anchor.getAttribute('href') ?? '').join('') };
    });
  const counts = new Map<string, number>();
  for (const { links } of rows) counts.set(links, (counts.get(links) ?? 0) + 1);
  const drawn = new Set<string>();
  for (const { copy, links } of rows) {
    // A row's text may change while it is in view, as "5 seconds ago" does, so links of its own identify it.
    const key = links && counts.get(links) === 1 ? links : links + copy.textContent;
    kept.copies.set(key, copy);
    drawn.add(key);
  }
  const boxes = rows.map(({ box }) => box);
  return { ...nothing, undrawn: kept.copies.size - drawn.size, hasGap: hasGap(holder, boxes) };
}
