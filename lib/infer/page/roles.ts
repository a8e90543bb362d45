import { wordsOf } from '../../extract/name-words.ts';
import { SCREEN_READER_NAMES } from '../../extract/stories/vocabulary.ts';
import { memoized, sum } from '../measure/collections.ts';
import { attributeOf, closest, siblingAt, subtree, textOf } from './boxes.ts';
import { perBox } from './cache.ts';
import type { Box, Style } from './outline.ts';

const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
export const ITEM_TAGS = new Set(['article', 'li', 'tr']);
const INLINE = new Set(
  'a abbr b bdi big br cite code em font i img ins mark s small span strong sub sup svg time tt u wbr'.split(' '),
);
const LANDMARK_TAGS = new Set(['nav', 'aside', 'footer']);
const LANDMARK_ROLES = /^(navigation|complementary|contentinfo|banner|menu|menubar|dialog)$/;
const MARGIN_WORDS =
  /\b(nav|navbar|navigation|menu|submenu|megamenu|dropdown|sidebar|aside|footer|breadcrumbs?|related|modal|cookies? (banner|consent|notice|settings))\b/;
/** The menu of a large site can outweigh the page that it is on. */
const MENU_WORDS = /^ ?(navigation|(mega ?)?menu)\b/;
const RECOMMENDATION_WORDS = /\b(carousel|slider|swiper|popular|trending|recommend\w*|similar|upsell)\b/;
const ADVERT_WORDS = /\b(ads?|advert\w*|adsbygoogle|sponsor\w*|promoted)\b/;
/** A box that holds more of the page's text than this is its frame, whatever it is called: `has-sidebar`. */
const MARGIN_TEXT_SHARE = 0.6;
/** In characters. A longer `dt` is an item's title, not the name of a field. */
const LONGEST_TERM = 20;

export const isHeading = (box: Box): boolean => HEADINGS.has(box.tag);

export const isInline = (box: Box): boolean => INLINE.has(box.tag);

export const isAnchor = (box: Box): boolean => box.tag === 'a' && box.element.hasAttribute('href');

const isHeaderRow = (row: Box): boolean =>
  row.children.length > 1 && (row.parent?.tag === 'thead' || row.children.every(({ tag }) => tag === 'th'));

/** For each row of a table, the row of headings above it. One table may hold several lists, each with its own. */
const headerRows = perBox((table: Box) => {
  const headers = new Map<Box, Box>();
  let header: Box | undefined;
  for (const row of table.children.flatMap((part) => part.children)) {
    if (row.tag === 'tr' && isHeaderRow(row)) header = row;
    if (header) headers.set(row, header);
  }
  return headers;
});

export function headerRowOf(row: Box): Box | undefined {
  const table = row.tag === 'tr' ? row.parent?.parent : undefined;
  return table ? headerRows(table).get(row) : undefined;
}

/** The heading of a cell's column. */
function headerOf({ parent, index }: Box): Box | undefined {
  const cells = (parent && headerRowOf(parent))?.children;
  return cells?.length === parent?.children.length ? cells?.[index] : undefined;
}

export const isDataCell = (box: Box): boolean => (box.tag === 'td' || box.tag === 'th') && headerOf(box) !== undefined;

/** The heading of a cell, or the term that a description is of. */
function captionOf(box: Box): Box | undefined {
  if (box.tag === 'td') return headerOf(box);
  const previous = box.tag === 'dd' ? siblingAt(box, -1) : undefined;
  return previous?.tag === 'dt' && previous.textLength <= LONGEST_TERM ? previous : undefined;
}

/** What the page's author called the box, as lower-case words. */
export const hintsOf = perBox((box: Box) => {
  const header = captionOf(box);
  const names = ['itemprop', 'data-testid', 'rel'].map((name) => attributeOf(box, name));
  const named = [...names, header ? textOf(header) : ''].join(' ').trim();
  return named ? `${box.style.words} ${wordsOf(named)}` : box.style.words;
});

const allClassesOf = memoized(({ classes }: Style) => wordsOf(`${[...classes.keys()].join(' ')} `));

/** Its id and all its classes, states included, as lower-case words. */
export const allNamesOf = perBox((box: Box) => {
  const id = attributeOf(box, 'id');
  if (id) return wordsOf(`${box.className} ${id}`);
  return box.style.classes.size > 0 ? allClassesOf(box.style) : '';
});

/** A carousel, or a block of popular or recommended items, which is not the page's own list. */
export const isRecommendation = (box: Box): boolean => box.depth > 1 && RECOMMENDATION_WORDS.test(allNamesOf(box));

export const isAdvert = (box: Box): boolean => box.tag === 'ins' || ADVERT_WORDS.test(box.style.words);

export function hidesItself(box: Box): boolean {
  return box.element.hasAttribute('hidden') || /display:\s*none/.test(attributeOf(box, 'style'));
}

/** Hidden, or there for screen readers alone. */
export const isUnseen = (box: Box): boolean =>
  hidesItself(box) ||
  SCREEN_READER_NAMES.test(allNamesOf(box)) ||
  // With a class such as `md:block` beside it, `hidden` applies to small screens only.
  (box.style.classes.has('hidden') && !box.className.includes(':'));

/** With neither text nor a picture. */
export const isBlank = (box: Box): boolean =>
  box.textLength === 0 && !subtree(box).some(({ tag }) => tag === 'img' || tag === 'svg');

/** A point in a list within a text, such as one change in a release's notes. */
export function isBullet(box: Box): boolean {
  const item = box.tag === 'p' && box.parent ? box.parent : box;
  const linked = sum(box.children, (child) => (child.tag === 'a' ? child.textLength : 0));
  return item.tag === 'li' && item.style.traits.length === 0 && box.ownTextLength > linked;
}

export const isQuotation = (box: Box): boolean =>
  box.tag === 'blockquote' || (!isInline(box) && /\bquote\b/.test(box.style.words));

export const isSignature = (box: Box): boolean => /\b(signature|sig)\b/.test(box.style.words);

/** What lies over a page, such as the choice of cookies. */
export const isDialog = (box: Box): boolean =>
  box.tag === 'dialog' ||
  /dialog$/.test(attributeOf(box, 'role')) ||
  (box.depth > 1 && /\bconsent\b/.test(allNamesOf(box)));

export const isMain = (box: Box): boolean => box.tag === 'main' || attributeOf(box, 'role') === 'main';

/** Navigation, a sidebar or a footer. */
export const isMargin = perBox((box: Box): boolean => {
  if (box.tag === 'body' || box.tag === 'html') return false;
  if (box.tag === 'nav' || LANDMARK_ROLES.test(attributeOf(box, 'role'))) return true;
  const names = `${box.style.words} ${wordsOf(attributeOf(box, 'id'))}`;
  if (!LANDMARK_TAGS.has(box.tag) && !MARGIN_WORDS.test(names)) return false;
  if (box.textLength <= MARGIN_TEXT_SHARE * (box.outline.boxes[0]?.textLength ?? 0)) return true;
  return MENU_WORDS.test(names) && !subtree(box).some((inner) => inner.tag === 'h1' || isMain(inner));
});

/** The navigation, sidebar or footer around a box. */
export const marginAround = (box: Box): Box | undefined => closest(box.parent, isMargin);
