import { Failure } from '../failure/failure.ts';
import type { Rule } from '../rule/schema.ts';
import { longItems } from './collection.ts';
import { extractFrom } from './document.ts';
import { parseToExtract } from './html.ts';
import { extractListing } from './listing/index.ts';
import { kindOf, parseJsonPage } from './page-kind.ts';
import { extractSource } from './source.ts';
import type { Source } from './target.ts';
import type { Context, Extraction, Page } from './types.ts';
import { parseXml } from './xml.ts';

// A content script imports these from their own files, and so does without the feed parser.
export { extractFrom, locate } from './document.ts';
export { flatten } from './item.ts';

/** Applies a rule to one page of any kind. It applies no filter: see `keeps`. */
export function extract(rule: Rule, page: Page, context: Context): Extraction {
  const kind = kindOf(page);
  const selectors = [rule, ...(rule.also ?? [])].flatMap(({ items }) => (items ? longItems(items).select : []));
  if (selectors.length === 0) return extractListing(rule, page, kind, context);

  const { parser } = context;
  const jsonPaths = selectors.filter((selector) => selector.trimStart().startsWith('$'));
  if (kind === 'json') {
    if (jsonPaths.length === 0) throw new Failure('page-is-json', {}, { path: 'items' });
    const source: Source = {
      root: { json: parseJsonPage(page) },
      url: page.url,
      base: page.url,
      parser,
      tables: new Map(),
    };
    return extractSource(rule, source, { title: null, language: null }, context);
  }
  if (jsonPaths.length === selectors.length) {
    throw new Failure('page-is-not-json', {}, { path: 'items' });
  }
  const parsed = kind === 'xml' ? parseXml(page.text, parser) : parseToExtract(rule, page.text, parser);
  return extractFrom(rule, parsed, page.url, context);
}
