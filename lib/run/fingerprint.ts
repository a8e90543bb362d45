import { shortHash } from '../extract/hash.ts';
import { memoized } from '../infer/measure/collections.ts';
import { canonicalJson } from '../rule/canonical.ts';
import type { Rule } from '../rule/schema.ts';
import type { FeedState } from './types.ts';

export const fingerprintOf = memoized((rule: Rule): NonNullable<FeedState['fingerprint']> => {
  const { items, fields, also, definitions, identity } = rule;
  return {
    whole: shortHash(canonicalJson(rule)),
    reading: shortHash(canonicalJson({ items, fields, also, definitions, identity })),
  };
});
