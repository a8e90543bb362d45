import { groupBy } from '../links/group-by.ts';
import { canonicalJson } from '../rule/canonical.ts';
import { selfContainedRules } from '../rule/definitions.ts';
import { homeUrl } from '../rule/naming.ts';
import type { Rule, RuleSet } from '../rule/schema.ts';
import { publicRule } from '../trust/secret-headers.ts';
import { checkRule } from '../validate/parse.ts';
import { applyValid, dependsOnItems, difference, ITEMS, type Parts, same, split } from './parts.ts';

const partsOf = ({ id, ...content }: Rule): Parts => split(JSON.parse(JSON.stringify(content)));

/**
 * `mine` with the publisher's changes from `base` to `theirs`, except those to a part that was changed here too and
 * those that would make it invalid. It keeps its id.
 */
export function updateSubscribed(base: Rule, theirs: Rule, mine: Rule): Rule {
  const published = difference(partsOf(base), partsOf(theirs));
  const local = difference(partsOf(base), partsOf(mine));
  // New fields were written for the publisher's new `items`, so they are skipped when that is.
  const itemsClash = published.has(ITEMS) && local.has(ITEMS) && !same(theirs.items, mine.items);
  const localPaths = [...local.keys()];
  const arriving = [...published].filter(
    ([path]) => !localPaths.some((other) => overlap(path, other)) && !(itemsClash && dependsOnItems(path)),
  );
  const content = applyValid(partsOf(mine), new Map(arriving), (rule) => checkRule(rule).length === 0) as Rule;
  return mine.id === undefined ? content : { id: mine.id, ...content };

  /** The same part, or one that would override a plain value set here, such as `render.delay` for `render: false`. */
  function overlap(path: string, localPath: string): boolean {
    const value = local.get(localPath);
    const isPlain = value !== undefined && !same(value, {});
    return path === localPath || (isPlain && path.startsWith(`${localPath.slice(0, -1)},`));
  }
}

const hostAndPortOf = (rule: Rule): string => new URL(homeUrl(rule)).host;

/** Traits that match a rule to an earlier one, the most reliable first. Undefined where a rule lacks the trait. */
const LIKENESSES: ((rule: Rule) => unknown)[] = [
  (rule) => rule.id,
  ({ id, ...content }) => content,
  ({ id, ...content }) => publicRule(content),
  (rule) => rule.name && [homeUrl(rule), rule.name],
  (rule) => [homeUrl(rule), rule.items],
  (rule) => rule.name && [hostAndPortOf(rule), rule.name],
  homeUrl,
  (rule) => [hostAndPortOf(rule), rule.items, rule.fields],
];

/** The keys of the earlier rules that can be recognised without doubt. */
function inheritedKeys(rules: Rule[], previous: Map<string, Rule>): Map<Rule, string> {
  const keys = new Map<Rule, string>();
  const unclaimed = new Map(previous);
  for (const likeness of LIKENESSES) {
    const traitOf = (rule: Rule): string => canonicalJson(likeness(rule) ?? null);
    const earlier = groupBy([...unclaimed], ([, rule]) => traitOf(rule));
    const unkeyed = rules.filter((rule) => !keys.has(rule));
    for (const [trait, [rule, duplicate]] of groupBy(unkeyed, traitOf)) {
      const [match, otherMatch] = earlier.get(trait) ?? [];
      if (trait === 'null' || !rule || duplicate || !match || otherMatch) continue;
      const [key, { id }] = match;
      if (id && rule.id && id !== rule.id) continue;
      keys.set(rule, key);
      unclaimed.delete(key);
    }
  }
  return keys;
}

/**
 * The set's rules, self-contained, by their id, else their address, with their name where rules share an address.
 * Given `previous`, its last result for this set, a rule also keeps its key when one of those changes.
 */
export function keyedRules(set: RuleSet, previous: Map<string, Rule> = new Map()): Map<string, Rule> {
  const rules = selfContainedRules(set);
  const inherited = inheritedKeys(rules, previous);
  const taken = new Set(inherited.values());
  const byAddress = groupBy(
    rules.filter(({ id }) => !id),
    homeUrl,
  );
  const repeats = new Map<string, number>();

  function newKey(rule: Rule): string {
    const isShared = (byAddress.get(homeUrl(rule))?.length ?? 0) > 1;
    const address = isShared ? `${homeUrl(rule)} ${rule.name ?? canonicalJson(rule.items ?? null)}` : homeUrl(rule);
    const stem = rule.id ? `id ${rule.id}` : address;
    let key = stem;
    while (taken.has(key)) {
      repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
      key = `${stem} ${repeats.get(stem)}`;
    }
    taken.add(key);
    return key;
  }

  return new Map(rules.map((rule) => [inherited.get(rule) ?? newKey(rule), rule]));
}
