const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
/** Right-to-left text borrows Latin names far more often than the reverse. */
const ENOUGH_RIGHT_TO_LEFT = 1 / 3;

/** By most of its words. `dir="auto"` goes by the first letter, and so scrambles an Arabic headline that opens with "iPhone". */
export function directionOf(text: string): 'ltr' | 'rtl' {
  const words = text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const rightToLeft = words.filter((word) => RIGHT_TO_LEFT.test(word));
  return rightToLeft.length > words.length * ENOUGH_RIGHT_TO_LEFT ? 'rtl' : 'ltr';
}
