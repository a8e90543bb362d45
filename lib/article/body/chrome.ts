import { anyName, classWordsOf } from '../names.ts';
import { COMMENTS } from './clutter.ts';
import { measure, type Sizes } from './measure.ts';

const CHROME_TAGS = /^(nav|aside|footer|dialog)$/;
const CHROME_ROLES = /^(navigation|banner|contentinfo|complementary|(alert)?dialog|search|menu(bar)?|tooltip)$/;
/** No part of the content, however much it says. */
const CHROME = anyName(`masthead site.header \\w*footer breadcrumbs? cookies? consent gdpr popup newsletter related\\w*
  recommend\\w* ads? advert\\w* sponsored feedback disclaimer copyright noprint`);
/** Names that content has too: a product's details open in a modal, and an answer in a dropdown. */
const CONTROLS = anyName(`nav navbar navigation menu megamenu sidebar toc modal drawer flyout dropdown subscribe share
  sharing social pagination pager toolbar skip jump`);
/** The site's, unless they are inside the page's `main`. */
const OVERLAY = anyName('modal drawer flyout off.?canvas (announcement|notification|promo|top).?bar');
/** What a style sheet hides, or shows only under the pointer. */
const UNSEEN = anyName('sr.only screen.reader.text visually.?hidden (tool.?tip|popover).(content|text|body)');
const CALLOUT = anyName('admonition callout note tip warning caution footnotes?');
/** Their insides are the author's, whatever they are named. */
const WRITING = /^(p|h[1-6]|pre|figure|blockquote)$/;
/** The share of the page's prose that makes a `main` element credible. */
const MIN_MAIN_PROSE = { withHeadline: 0.1, without: 0.3 };

/** The part of a page that is its own, without what the site puts on every page. */
export function findRegion(page: Element, headline: Element | null): Element {
  const sizeOf = measure(page);
  const main = [...page.querySelectorAll('main, [role="main"]')].findLast((element) => {
    const least = element.contains(headline) ? MIN_MAIN_PROSE.withHeadline : MIN_MAIN_PROSE.without;
    return sizeOf(element).prose > least * sizeOf(page).prose;
  });
  const region = main ?? page;

  function isUnwanted(element: Element, names: string): boolean {
    const { prose } = sizeOf(element);
    // Comments can outweigh the text that they are on.
    if (COMMENTS.test(names)) return prose < sizeOf(region).prose && !element.querySelector('h1');
    if (prose > sizeOf(region).prose / 2) return false;
    const isHeader = element.localName === 'header' || element.id === 'header';
    const isOnTop = !main && (isHeader || OVERLAY.test(names));
    return (isOnTop && !element.parentElement?.closest('article, section')) || isChrome(element, names, sizeOf);
  }

  function visit(parent: Element, isWriting: boolean): void {
    for (const element of [...parent.children]) {
      const names = classWordsOf(element);
      const isUnseen = UNSEEN.test(names) && sizeOf(element).prose <= sizeOf(region).prose / 2;
      if ((isUnseen || (!isWriting && isUnwanted(element, names))) && !element.contains(headline)) element.remove();
      else visit(element, isWriting || WRITING.test(element.localName));
    }
  }

  visit(region, false);
  return region;
}

function isChrome(element: Element, names: string, sizeOf: Sizes): boolean {
  const { text, linked, prose } = sizeOf(element);
  if (/^(td|th|tr)$/.test(element.localName) && linked === 0) return false;
  if (CHROME.test(names) || CHROME_ROLES.test(element.getAttribute('role') ?? '')) return true;
  if (CHROME_TAGS.test(element.localName)) return element.localName !== 'aside' || !CALLOUT.test(names);
  return CONTROLS.test(names) && prose <= text / 2;
}
