// Parsing is most of the cost of reading a page, and much of it goes on what only a display needs. In the extension,
// each inline event handler also puts a report of a blocked script in the error log.
import type { Rule } from '../rule/schema.ts';
import { shortHash } from './hash.ts';
import type { Parser } from './types.ts';

/** Whatever looks like markup in these is text. */
const VERBATIM = String.raw`<(script|textarea|title)\b[^]*?(?:<\/\1|$)`;

/** A "<" begins a tag only if the tag before it has ended. */
const TAG_START = '>[^<]{0,500}<';
const ATTRIBUTE = String.raw`\s+[^\s"'<>=]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>=]+))?`;
const WITHIN_TAG = String.raw`(?<=${TAG_START}[a-z][\w:-]*(?:${ATTRIBUTE}){1,40})`;

// Neither reaches past a "<", so broken markup is left to the parser, in linear time.
const STYLE_SHEET = String.raw`(<style(?<=${TAG_START}style)(?:${ATTRIBUTE}){0,40}\s*>)[^<]+(?=<\/style>)`;
const HANDLER = String.raw`\son[a-z]+=(?:"[^"<]*"|'[^'<]*')${WITHIN_TAG}`;

const PARTS = new RegExp([VERBATIM, STYLE_SHEET, HANDLER].join('|'), 'gi');

const NAMES_THEM = /\b(?:style|on[a-z]+)\b|@\*/i;
const READS_MARKUP = /\b(?:outer)?html\b|"content":/i;

/** Before the name of an attribute, it hides that attribute from the browser. As a hash, it is in no page's text. */
const MASK = `${shortHash('masked')}-`;
/** A browser neither parses nor checks a style sheet of an unknown type. */
const MASKED_TYPE = ` type="${MASK}"`;

/** That a link asks "Are you sure?" marks it as an action. */
const asksFirst = (handler: string): boolean => /^\sonclick=.*confirm\w*\(/is.test(handler);

/** Parses a page without its event handlers, and with its style sheets emptied. */
export function parseContent(text: string, parser: Parser): Document {
  const content = text.replace(PARTS, (part, verbatim?: string, styleTag?: string) =>
    verbatim ? part : (styleTag ?? (asksFirst(part) ? ' data-confirm="" ' : ' ')),
  );
  return parser.parseFromString(content, 'text/html');
}

/** Disables event handlers and style sheets in a way that `unmask` undoes. */
function mask(text: string): string {
  return text.replace(PARTS, (part, verbatim?: string, styleTag?: string) => {
    if (verbatim || asksFirst(part)) return part;
    if (!styleTag) return part.replace(/^\s/, `$&${MASK}`);
    const disabled = styleTag.replace(/\s(?=type\b)/gi, `$&${MASK}`).replace(/^<style/i, `$&${MASKED_TYPE}`);
    return disabled + part.slice(styleTag.length);
  });
}

/** Markup from a document of `parseToExtract`, as the page wrote it. */
export const unmask = (html: string): string => html.replaceAll(MASKED_TYPE, '').replaceAll(MASK, '');

const selectorsIn = ({ items, fields, also, next, definitions }: Rule): string =>
  JSON.stringify([items, fields, also, next, definitions]);

/** Parses as much of a page as the rule may read. */
export function parseFor(rule: Rule, text: string, parser: Parser): Document {
  const needsAll = NAMES_THEM.test(selectorsIn(rule)) || READS_MARKUP.test(selectorsIn(rule));
  return needsAll ? parser.parseFromString(text, 'text/html') : parseContent(text, parser);
}

/** Like `parseFor`, and quicker for a rule that reads markup. No selector may be inferred from its masked attributes. */
export function parseToExtract(rule: Rule, text: string, parser: Parser): Document {
  const mayMask = READS_MARKUP.test(selectorsIn(rule)) && !NAMES_THEM.test(selectorsIn(rule));
  return parseFor(rule, mayMask ? mask(text) : text, parser);
}
