import { extractFrom, locate } from '../extract/document.ts';
import type { Context, Item, Page } from '../extract/types.ts';
import { Failure } from '../failure/failure.ts';
import { mean } from '../infer/measure/collections.ts';
import { boxOf } from '../infer/page/boxes.ts';
import { outlineOf } from '../infer/page/outline.ts';
import { marginAround } from '../infer/page/roles.ts';
import { proposeFor } from '../infer/product.ts';
import { withShape } from '../repair/index.ts';
import { recogniseWall } from '../repair/walls.ts';
import { hostOf, pageAddress, routeOf } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import { watchesProduct } from '../watch/region.ts';

/** A list with fewer items, or with shorter titles and nothing else, may be the frame of a page that scripts fill. */
const CONVINCING = { count: 3, titleLength: 20 };
/** Before its items are known, nothing says when a page is ready. */
const FIRST_RENDERING = { items: 'body', fields: { title: '.' }, render: { delay: 2 } };
const PLACEHOLDER = /\{\{.*\}\}|\$\{.*\}/;

export interface PageList {
  rule: Rule;
  items: Item[];
}

/** A page as it was read, with its main list if it has one. */
export interface PageReading {
  url: string;
  document: Document;
  list: PageList | null;
}

/** Throws for a login, consent, bot or error page. */
export function readMainList(page: Page, context: Context): PageReading {
  const url = pageAddress(page.url);
  const document = context.parser.parseFromString(page.text, 'text/html');
  const wall = recogniseWall(document, url);
  if (wall) throw new Failure(`${wall}-page`, { site: hostOf(url) });

  const options = { url, now: context.now, timeZone: context.timeZone };
  const [rule] = proposeFor(document, options);
  if (!rule || (!watchesProduct(rule) && isInMargin(rule, document, url))) return { url, document, list: null };
  const { items } = extractFrom(rule, document, url, context);
  const isReal = items.some(({ title }) => !PLACEHOLDER.test(title ?? ''));
  return { url, document, list: isReal ? { rule: withShape(rule, document, options), items } : null };
}

/** A page with no list still has menus, of which the best is proposed. */
function isInMargin(rule: Rule, document: Document, url: string): boolean {
  const outline = outlineOf(document, url);
  const boxes = locate(rule, document).flatMap(({ nodes: [first] }) => (first && boxOf(outline, first)) ?? []);
  return mean(boxes, (box) => marginAround(box) !== undefined) > 0.5;
}

function isConvincing({ rule, items }: PageList): boolean {
  if (watchesProduct(rule)) return true;
  const isFull = ({ title, date, summary }: Item): boolean =>
    Boolean(date ?? summary) || (title?.length ?? 0) >= CONVINCING.titleLength;
  return items.length >= CONVINCING.count && mean(items, isFull) > 0.5;
}

/** An article's paragraphs repeat as a list's rows do, but lead nowhere and have no dates. */
export function isDoubtful({ items }: PageList): boolean {
  const isDated = mean(items, ({ date }) => date !== null) > 0.5;
  const links = new Set(items.flatMap(({ link }) => link ?? []));
  return !isDated && (items.length < CONVINCING.count || links.size <= items.length / 2);
}

/** Whether the page's scripts may bring a better list. The server never sees a route after `#`. */
export function mayNeedScripts({ url, document, list }: PageReading): boolean {
  const hasScripts = document.querySelector('script:not([type*="json" i])') !== null;
  return hasScripts && (routeOf(url) !== '' || !list || !isConvincing(list));
}

/** The main list once the page's scripts have run, with a rule that has been tried as a check will use it. */
export async function readRenderedList(
  plain: PageReading,
  load: (rule: Rule) => Promise<Page>,
  context: Context,
): Promise<PageReading> {
  const rendered = readMainList(await load({ version: 1, url: plain.url, ...FIRST_RENDERING }), context);
  const { list } = rendered;
  if (!list) return { ...rendered, list: plain.list };
  const idsOf = (items: Item[] = []): string => items.map(({ id }) => id).join();
  if (idsOf(list.items) === idsOf(plain.list?.items)) return plain;

  // Some lists draw only the rows in view.
  const scrolling: Rule = { ...list.rule, render: { scroll: 1 } };
  const page = await load(scrolling);
  const document = context.parser.parseFromString(page.text, 'text/html');
  const { items } = extractFrom(scrolling, document, page.url, context);
  if (items.length === 0) return { ...rendered, list: plain.list };
  const rule = items.length > list.items.length ? scrolling : { ...list.rule, render: true };
  return { ...rendered, list: { rule: withShape(rule, document, { ...context, url: page.url }), items } };
}
