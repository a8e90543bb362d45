// The amounts of money that a page shows, and where they stand in its text.

import { wordsOf } from '../name-words.ts';
import { isElement, isText } from '../nodes.ts';
import { readNumber } from '../read/number.ts';

export interface Amount {
  value: number;
  /** A code where the sign leaves no doubt, else the sign. */
  currency: string;
  /** As the page shows it, with its sign. */
  written: string;
  element: Element;
  /** In characters of the visible text. */
  position: number;
  /** `other` is a saving, an instalment, a delivery charge or the like. */
  role: 'plain' | 'sale' | 'former' | 'other';
  /** Its markup or its label calls it a price. */
  isNamed: boolean;
}

export interface Shown {
  text: string;
  /** Of each visible element. */
  positions: Map<Element, number>;
  amounts: Amount[];
}

const UNSEEN = /^(script|style|noscript|template|svg|select|textarea|nav|dialog|gleaner-picker)$/;
const HIDDEN_CLASS = /(^|\s)(hidden|hide|d-none|is-hidden)(\s|$)/;
/** As in `hidden md:block`, which shows on a wide screen. */
const SHOWN_WHEN_WIDE = /:(block|flex|grid|inline)|\bd-\w\w-/;

const CODES: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  '₽': 'RUB',
  zł: 'PLN',
  Kč: 'CZK',
  円: 'JPY',
};
const CURRENCY = String.raw`(?:\p{Sc}|zł|Kč|руб|грн|円|元|원|(?<!\p{L})(?:kr|Ft|lei|Rs|USD|EUR|GBP|CHF|CAD|AUD|PLN|SEK|NOK|DKK)(?!\p{L}))`;
const NUMBER = String.raw`\d{1,9}(?:[.,]\d{1,3}|[ '’]\d{3}(?!\d)){0,4}`;
/** A sign between two numbers goes with the second, unless that has one of its own. */
const AMOUNT = new RegExp(
  String.raw`(${CURRENCY})\.?\s{0,2}(${NUMBER})|(?<![\d.,])(${NUMBER})(?:[,.][-–])?\s{0,2}(${CURRENCY})(?!\s?\d(?![\d., ]{0,12}${CURRENCY}))`,
  'gu',
);

const FORMER_NAMES = /\b(old|was|original|compare|strike\w*|line through|crossed|before|rrp|msrp|list price)\b/;
const FORMER_LABEL = /\b(was|rrp|msrp|list price|compare at|originally|statt|uvp|avant|antes)\W{0,4}$/i;
const SALE_NAMES = /\b(sale|special|now|current|final|reduced)\b/;
const SALE_LABEL = /\b(sale( price)?|now|jetzt)\W{0,4}$/i;
const OTHER_BEFORE =
  /(\b(save|saving|savings|over|above|spend|shipping|delivery|subtotal|payments of|sparen?|versand)\W{0,3}|[+−] ?|\( ?)$/i;
const OTHER_AFTER = /^\s?(off\b|shipping(?! calc)|delivery|\/\s?(mo\b|kg|l\b|100|oz|lb)|cash ?back|rabatt)/i;
const LABEL_LENGTH = 24;
const LEVELS_NAMED = 3;
/** A wider box is about more than one amount, whatever its name. */
const LONGEST_NAMED = 40;

function isUnseen(element: Element): boolean {
  const names = element.getAttribute('class') ?? '';
  return (
    UNSEEN.test(element.localName) ||
    element.hasAttribute('hidden') ||
    /display:\s*none/.test(element.getAttribute('style') ?? '') ||
    (HIDDEN_CLASS.test(names) && !SHOWN_WHEN_WIDE.test(names))
  );
}

/** What keeps the words and digits of two elements apart. Two digits beside an amount are its cents: `$19<sup>99</sup>`. */
function separator(last: string, piece: string, isBeside: boolean): string {
  if (/[\p{L}\d]$/u.test(last) && /^\p{L}/u.test(piece)) return ' ';
  if (!/\d$/.test(last) || !/^ ?\d/.test(piece)) return '';
  return isBeside && /^\d\d ?$/.test(piece) && !/[.,]\d\d$/.test(last) ? '.' : '\n';
}

function visibleText(body: Element): Omit<Shown, 'amounts'> & { owners: [start: number, element: Element][] } {
  const positions = new Map<Element, number>();
  const owners: [number, Element][] = [];
  let [text, last] = ['', ' '];
  const waiting: Node[] = [body];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (isElement(node) && !isUnseen(node)) {
      positions.set(node, text.length);
      for (let child = node.lastChild; child; child = child.previousSibling) waiting.push(child);
    } else if (isText(node) && node.parentElement) {
      const piece = node.data.replace(/\s+/g, ' ').slice(last.endsWith(' ') && /^\s/.test(node.data) ? 1 : 0);
      if (!piece) continue;
      const { localName, parentElement: outer } = node.parentElement;
      const isBeside = /^(sup|small|span)$/.test(localName) && outer?.contains(owners.at(-1)?.[1] ?? null) === true;
      const added = separator(last, piece, isBeside) + piece;
      owners.push([text.length, node.parentElement]);
      text += added;
      last = (last + added).slice(-LABEL_LENGTH);
    }
  }
  return { text, positions, owners };
}

/** The tags, classes and styles of the boxes that hold only this amount. */
function namesAround(element: Element): string {
  const names: string[] = [];
  for (let box: Element | null = element; box && names.length < LEVELS_NAMED; box = box.parentElement) {
    const text = box.textContent.replace(/\s+/g, ' ');
    if (box !== element && (text.length > LONGEST_NAMED || (text.match(AMOUNT)?.length ?? 0) > 1)) break;
    names.push(['class', 'id', 'style', 'itemprop'].map((name) => box?.getAttribute(name) ?? '').join(' '));
  }
  return wordsOf(names.join(' '));
}

function roleOf(element: Element, names: string, before: string, after: string): Amount['role'] {
  if (element.closest('del, s, strike') || FORMER_NAMES.test(names) || FORMER_LABEL.test(before)) return 'former';
  if (OTHER_BEFORE.test(before) || OTHER_AFTER.test(after)) return 'other';
  return element.closest('ins') || SALE_NAMES.test(names) || SALE_LABEL.test(before) ? 'sale' : 'plain';
}

export function readShown(body: Element): Shown {
  const { text, positions, owners } = visibleText(body);
  let owner = 0;
  const amounts = [...text.matchAll(AMOUNT)].flatMap((match): Amount[] => {
    const [whole, signBefore, digitsAfter, digits = digitsAfter ?? '', sign = signBefore ?? ''] = match;
    const position = match.index;
    while ((owners[owner + 1]?.[0] ?? Number.POSITIVE_INFINITY) <= position + whole.indexOf(digits)) owner++;
    // No price has three decimals, so these are thousands in any language.
    const value = readNumber(digits.replace(/[.,](?=\d{3}(?!\d))/g, ''));
    const element = owners[owner]?.[1];
    if (!value || !element) return [];
    const before = text.slice(Math.max(0, position - LABEL_LENGTH), position);
    const after = text.slice(position + whole.length, position + whole.length + LABEL_LENGTH);
    const names = namesAround(element);
    const isNamed = /price|preis|prix|precio|prezzo/i.test(names + before);
    return [
      {
        value,
        currency: CODES[sign] ?? sign,
        written: whole,
        element,
        position,
        role: roleOf(element, names, before, after),
        isNamed,
      },
    ];
  });
  return { text, positions, amounts };
}
