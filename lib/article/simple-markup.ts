// DOMPurify parses a new document for each item, which costs a run more than all of its extraction. But most HTML comes
// from a DOM's serialiser, and a parser would build it just as it is written. Such markup is filtered as text.
//
// Safety does not rest on predicting a parser: the result is written anew from allowed tags, allowed attributes and text
// without angle brackets. The rules below only keep it equal to DOMPurify's, by declining whatever a parser would mend.

export interface AllowList {
  tags: ReadonlySet<string>;
  attributes: ReadonlySet<string>;
  allowsValue(tag: string, attribute: string, value: string): boolean;
}

const setOf = (names: string): Set<string> => new Set(names.split(/\s+/));

const HEADINGS = setOf('h1 h2 h3 h4 h5 h6');
/** Each of these ends an open paragraph. */
const BLOCKS =
  setOf(`address article aside blockquote center dd details div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main nav ol p pre section summary ul`);
/** A parser may end one of these early when another of its name is inside it. */
const NEVER_NESTED = setOf('a b button code em font form i s small strong u');
const INLINE = setOf('abbr bdi cite del dfn ins kbd label legend mark picture q samp span sub sup time var');
const VOID = setOf('br hr img input link meta source wbr');
/** Before any content these go into the head, with the white space after them. */
const METADATA = setOf('link meta');
const CUSTOM_ELEMENT = /^(?!annotation-xml$).+-/;
/** Browsers' parsers flatten what is nested much deeper. */
const MAX_DEPTH = 200;

const ATTRIBUTES = String.raw`(?: [\w:@.-]+="[^"]*")*`;
const SHAPE = `</?(?:circle|defs|ellipse|g|line|path|polygon|polyline|rect|use)${ATTRIBUTES}>`;
const SHAPE_LABEL = `<title${ATTRIBUTES}>[^<]*</title>|<desc${ATTRIBUTES}>[^<]*</desc>`;
const ICON = `<svg${ATTRIBUTES}>[^<]*(?:(?:${SHAPE}|${SHAPE_LABEL})[^<]*)*</svg>`;
const COMMENT = '<!--(?!-?>)[^]*?--!?>';
const TOKEN = new RegExp(
  String.raw`([^<]+)|</([a-z][a-z\d-]*)>|(${ICON})|<([a-z][a-z\d-]*)(${ATTRIBUTES})>|${COMMENT}`,
  'y',
);
const ATTRIBUTE = / ([^=]+)="([^"]*)"/g;

/** Characters that a parser replaces or drops. */
const ALTERED = /[\0\r\f]|^\ufeff/;
/** DOMPurify removes a form whose controls are named like properties of the DOM. */
const CLOBBERING = /<(?:button|fieldset|img|input|[a-z]+-)[^<]*? (?:id|name)="(?:attributes|[a-z]+[A-Z])/;
/** What a serialiser would write in another way. */
const RESPELT = { text: /[>\u00a0]|&(?!amp;|lt;|gt;|nbsp;)/, value: /[<>\u00a0]|&(?!amp;|lt;|gt;|nbsp;|quot;)/ };

const isKnown = (tag: string): boolean =>
  BLOCKS.has(tag) || NEVER_NESTED.has(tag) || INLINE.has(tag) || VOID.has(tag) || CUSTOM_ELEMENT.test(tag);

/** Whether a parser that meets this start tag may end one of the open elements. */
function mayEndAnother(tag: string, open: string[]): boolean {
  if (NEVER_NESTED.has(tag) && open.includes(tag)) return true;
  if (!BLOCKS.has(tag)) return false;
  if (open.includes('p')) return true;
  const innermost = (...tags: string[]): number => open.findLastIndex((name) => tags.includes(name));
  if (tag === 'li') return innermost('li') > innermost('ol', 'ul');
  if (tag === 'dd' || tag === 'dt') return innermost('dd', 'dt') > innermost('dl');
  return HEADINGS.has(tag) && HEADINGS.has(open.at(-1) ?? '');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\u00a0': '&nbsp;', '"': '&quot;' };
const CHARACTERS = Object.fromEntries(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]));

const decodeValue = (value: string): string => value.replace(/&\w+;/g, (entity) => CHARACTERS[entity] ?? '');
const encodeValue = (value: string): string => value.replace(/[&<>\u00a0"]/g, (character) => ENTITIES[character] ?? '');

function startTag(tag: string, attributes: string, allowed: AllowList): string | null {
  const seen: string[] = [];
  let kept = '';
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
    const name = match[1]?.toLowerCase() ?? '';
    // DOMPurify empties this one instead of removing it.
    if (name === 'is') return null;
    if (!allowed.attributes.has(name) || seen.includes(name)) continue;
    seen.push(name);
    const written = match[2] ?? '';
    if (RESPELT.value.test(written)) return null;
    const value = decodeValue(written).trim();
    if (allowed.allowsValue(tag, name, value)) kept += ` ${name}="${encodeValue(value)}"`;
  }
  return `<${tag}${kept}>`;
}

/** The markup with only what is allowed, or null if it takes a parser to tell what that is. */
export function filterSimpleMarkup(html: string, allowed: AllowList): string | null {
  if (ALTERED.test(html) || (html.includes('<form') && CLOBBERING.test(html))) return null;
  const hasComment = html.includes('<!--');
  const open: string[] = [];
  let result = '';
  let isInBody = false;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < html.length; ) {
    const match = TOKEN.exec(html);
    if (!match) return null;
    const [, text, ended, icon, started, attributes = ''] = match;
    if (text) {
      // DOMPurify may remove an element that holds both a comment and text that looks like a tag.
      if (RESPELT.text.test(text) || (hasComment && text.includes('&lt;'))) return null;
      result += isInBody || match.index === 0 ? text : text.replace(/^[\t\n ]+/, '');
      isInBody ||= /[^\t\n ]/.test(text);
    } else if (ended) {
      if (open.pop() !== ended) return null;
      if (allowed.tags.has(ended)) result += `</${ended}>`;
    } else if (started) {
      if (!isKnown(started) || mayEndAnother(started, open) || open.length >= MAX_DEPTH) return null;
      const tag = allowed.tags.has(started) ? startTag(started, attributes, allowed) : '';
      // A parser drops the first line break in a `pre`.
      if (tag === null || (started === 'pre' && html[TOKEN.lastIndex] === '\n')) return null;
      result += tag;
      if (!VOID.has(started)) open.push(started);
      isInBody ||= !METADATA.has(started);
    } else if (icon) isInBody = true;
  }
  return open.length === 0 ? result : null;
}
