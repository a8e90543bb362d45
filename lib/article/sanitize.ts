import createDomPurify, { type DOMPurify, type WindowLike } from 'dompurify';
import { isActionUrl } from '../links/actions.ts';
import { type AllowList, filterSimpleMarkup } from './simple-markup.ts';

const ALLOWED_TAGS =
  `a abbr b bdi blockquote br caption cite code dd del dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strong sub sup table tbody td tfoot th thead time tr u
  ul var`.split(/\s+/);

/** MathML Core's presentation elements. `annotation-xml` and `mglyph` change how markup is parsed, and stay out. */
const FORMULA_TAGS =
  `math merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub
  msubsup msup mtable mtd mtext mtr munder munderover`.split(/\s+/);

const INERT_ATTRIBUTES = [
  'alt',
  'title',
  'lang',
  'dir',
  'colspan',
  'rowspan',
  'start',
  'datetime',
  'width',
  'height',
  'data-language',
  'alttext',
  'display',
  'displaystyle',
  'linethickness',
  'mathvariant',
  'stretchy',
];

const TAGS = [...ALLOWED_TAGS, ...FORMULA_TAGS];
const ATTRIBUTES = ['href', 'src', ...INERT_ATTRIBUTES];

/** A picture is requested as soon as it is shown, with the user's cookies. */
const actsWhenShown = (attribute: string, value: string): boolean => attribute === 'src' && isActionUrl(value);

export function createPurifier(host: WindowLike): DOMPurify {
  const purifier = createDomPurify(host);
  purifier.setConfig({
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ATTRIBUTES,
    ADD_URI_SAFE_ATTR: INERT_ATTRIBUTES,
    ALLOWED_URI_REGEXP: /^https?:\/\//i,
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
  purifier.addHook('uponSanitizeAttribute', (_, attribute) => {
    if (actsWhenShown(attribute.attrName, attribute.attrValue)) attribute.keepAttr = false;
  });
  return purifier;
}

export const allowListOf = (purifier: DOMPurify): AllowList => ({
  tags: new Set(TAGS),
  attributes: new Set(ATTRIBUTES),
  allowsValue: (tag, name, value) => purifier.isValidAttribute(tag, name, value) && !actsWhenShown(name, value),
});

export type Sanitize = (html: string) => string;

/** The last step for any HTML from a page. Only what is listed survives, and addresses are http(s). */
export function createSanitizer(host: WindowLike): Sanitize {
  const purifier = createPurifier(host);
  const allowed = allowListOf(purifier);
  return (html) => filterSimpleMarkup(html, allowed) ?? purifier.sanitize(html);
}
