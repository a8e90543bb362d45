import { shortHash } from '../extract/hash.ts';
import { mean } from '../infer/measure/collections.ts';
import { setSimilarity } from '../infer/measure/similarity.ts';
import { groupBy } from '../links/group-by.ts';

// A signature is a string of two-character hashes, which the rule format calls marks. It stands for a set of texts.

const HASH_LENGTH = 2;

/** One of 1,296 values: enough to notice that a word has changed, and too few to tell what it was. */
export const hashOf = (text: string): string => shortHash(text).slice(-HASH_LENGTH);

/** The signature of the first `most` distinct texts. */
export function signatureOf(texts: Iterable<string>, most = Infinity): string {
  return [...new Set(texts)].slice(0, most).map(hashOf).sort().join('');
}

export const hashesIn = (marks: string): string[] => marks.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')) ?? [];

/** Undefined when neither side has any, which is no evidence either way. */
export function signatureSimilarity(a = '', b = ''): number | undefined {
  return a || b ? setSimilarity(new Set(hashesIn(a)), new Set(hashesIn(b))) : undefined;
}

/** The share of the signature's hashes that one of the texts has. */
export function shareKept(marks: string, texts: readonly string[]): number | undefined {
  const present = new Set(texts.map(hashOf));
  return marks ? mean(hashesIn(marks), (mark) => present.has(mark)) : undefined;
}

/** The values that more than half of the lists have. */
export function usual(lists: readonly string[][]): string[] {
  const all = lists.flatMap((list) => [...new Set(list)]);
  return [...groupBy(all, (value) => value)].flatMap(([value, times]) =>
    times.length > lists.length / 2 ? value : [],
  );
}
