import { readText } from '../extract/text.ts';
import { LOGIN_WORDS, LOGOUT_WORDS } from '../extract/wall-words.ts';

/** `in` where a page offers to log out, `out` where it only offers to log in. */
export type Session = 'in' | 'out' | 'unknown';

/** The account's controls are in the header or the footer, so the links in the middle of a long page are skipped. */
const CONTROLS_AT_EACH_END = 150;
const LONGEST_LABEL = 30;
/** The words must be this share of a label. Otherwise it is a headline that mentions them. */
const MIN_LABEL_SHARE = 0.4;
const LOGOUT_ADDRESS = /(?<![a-z-])(log|sign)[-_]?(out|off)(?![a-z-])|userlogout/i;

function labelOf(control: Element): string {
  if ((control.textContent?.trim().length ?? 0) > 4 * LONGEST_LABEL) return '';
  const label = readText(control) || control.getAttribute('aria-label') || control.getAttribute('value') || '';
  return label.length <= LONGEST_LABEL ? label : '';
}

const isLabelled = (label: string, words: RegExp): boolean =>
  label !== '' && (words.exec(label)?.[0].length ?? 0) > MIN_LABEL_SHARE * label.length;

/** Whether the page was made for someone who is logged in. */
export function sessionOf(document: Document): Session {
  const controls = document.querySelectorAll('a, button, input[type=submit]');
  const { length } = controls;
  let session: Session = 'unknown';
  for (let index = 0; index < length; index++) {
    const control = (index < CONTROLS_AT_EACH_END || index >= length - CONTROLS_AT_EACH_END) && controls[index];
    if (!control) continue;
    const label = labelOf(control);
    if (isLabelled(label, LOGOUT_WORDS) || LOGOUT_ADDRESS.test(control.getAttribute('href') ?? '')) return 'in';
    if (session === 'unknown' && isLabelled(label, LOGIN_WORDS)) session = 'out';
  }
  return session;
}
