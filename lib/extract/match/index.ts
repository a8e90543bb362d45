// Matches a page's items to stored ones by the evidence of all their fields, where their ids do not settle it.

import { groupBy } from '../../links/group-by.ts';
import { withoutTokens } from '../../links/tokens.ts';
import { canonicalJson } from '../../rule/canonical.ts';
import type { Rule } from '../../rule/schema.ts';
import { valueIn } from '../item.ts';
import { pairOff } from '../pair-off.ts';
import type { Item, Json } from '../types.ts';
import { isEmpty } from '../value.ts';
import { type Circumstances, ENOUGH_POINTS, isAnother, pointsFor } from './evidence.ts';
import { linkTraitsOf, pageWideTokens } from './link-traits.ts';
import { type Traits, traitsOf } from './traits.ts';

export interface MatchOptions {
  /** The fields whose stored values are not the list's. */
  ignored: readonly string[];
  /** The stored items were read with other selectors. */
  readsDifferently: boolean;
  /** Some of the list was not read, so a stored item that seems to be gone may still be there. */
  isPartial: boolean;
  /** The dates on the page that were counted back from `now`, as "2 days ago" is. */
  relativeDates: ReadonlySet<number>;
  now: number;
}

type Trait = Parameters<Circumstances['isUnique']>[0];

const KEYS: Record<Trait, (traits: Traits) => string | undefined> = {
  whole: ({ link }) => link?.whole,
  page: ({ link }) => link?.page,
  slug: ({ link }) => link?.slug,
  number: ({ number }) => number,
  title: ({ title }) => title,
  text: ({ text }) => text,
  file: ({ file }) => file,
};
const TRAITS = Object.keys(KEYS) as Trait[];

/** Keeps the work in step with the list where many items share a value. */
const CANDIDATES_PER_TRAIT = 20;
const POINTS_FOR_PARTIAL = 2;
const FEWEST_MOVED = 3;
const DAY_MS = 24 * 60 * 60_000;

export class ItemMatcher {
  readonly #rule: Rule;
  readonly #page: Item[];
  readonly #options: MatchOptions;
  readonly #tokens: Set<string>;
  readonly #traits = new Map<Item, Traits>();

  constructor(rule: Rule, page: Item[], options: MatchOptions) {
    this.#rule = rule;
    this.#page = page;
    this.#options = options;
    this.#tokens = pageWideTokens(page.flatMap(({ link }) => (link?.includes('?') ? link : [])));
  }

  #traitsOf(item: Item): Traits {
    const traits =
      this.#traits.get(item) ?? traitsOf(item, [...this.#options.ignored, ...(this.#rule.watch ?? [])], this.#tokens);
    this.#traits.set(item, traits);
    return traits;
  }

  #isRelative({ date }: Item): boolean {
    return date !== null && this.#options.relativeDates.has(Date.parse(date));
  }

  /** Whether an item of the page is another one than the stored item whose id it has. */
  isAnother(item: Item, stored: Item): boolean {
    if (this.#rule.identity || this.#rule.watch?.length) return false;
    if (item.title === stored.title && item.link !== null) return false;
    // "A month ago" stays for a month, so it moves by as much as it is old.
    const drift = this.#isRelative(item) ? this.#options.now - Date.parse(item.date ?? '') + DAY_MS : 0;
    return isAnother(this.#traitsOf(item), this.#traitsOf(stored), drift);
  }

  /** Whether the fields that the rule names agree, but for a move of the site. Undefined if it names none. */
  #agreesInIdentity(item: Item, stored: Item): boolean | undefined {
    const lasting = (value: Json): string => {
      if (typeof value !== 'string' || !/^https?:/.test(value)) return canonicalJson(withoutTokens(value));
      const { page, whole, fragment } = linkTraitsOf(value, this.#tokens);
      return page ? page + fragment : whole;
    };
    return this.#rule.identity?.every((name) => {
      const [a, b] = [valueIn(item, name), valueIn(stored, name)];
      return (this.#options.readsDifferently && (isEmpty(a) || isEmpty(b))) || lasting(a) === lasting(b);
    });
  }

  #indexOf<T extends Item>(items: T[]): (trait: Trait, like: Item) => T[] {
    const keyOf = (trait: Trait, item: Item): string => KEYS[trait](this.#traitsOf(item)) ?? '';
    const groups = new Map(TRAITS.map((trait) => [trait, groupBy(items, (item) => keyOf(trait, item))]));
    return (trait, like) => (keyOf(trait, like) && groups.get(trait)?.get(keyOf(trait, like))) || [];
  }

  /**
   * Gives each of the `open` items of the page the stored item that it is, if any. `stored` is newest first, and those
   * of them whose ids are `taken` are on the page already.
   */
  match<T extends Item>(open: Item[], stored: T[], taken: ReadonlySet<string>): Map<Item, T> {
    const { readsDifferently, isPartial } = this.#options;
    const free = stored.filter(({ id }) => !taken.has(id));
    if (free.length === 0) return new Map();
    const [onPage, inStore] = [this.#indexOf(this.#page), this.#indexOf(free)];
    const oldestListed = stored.findLastIndex(({ id }) => taken.has(id));
    const ages = new Map(stored.map((item, age) => [item, age]));
    // An event's date may be in the future.
    const newestTime = Math.min(Date.parse(stored[0]?.date ?? ''), this.#options.now - DAY_MS);
    const moved = open.filter((item) => inStore('title', item).length > 0).length;
    const hasListMoved = moved >= FEWEST_MOVED && moved > this.#page.length / 2;

    const pairs = open.flatMap((item) => {
      const traits = this.#isRelative(item) ? { ...this.#traitsOf(item), time: null } : this.#traitsOf(item);
      // Version 0.1 stored an item again after every login, so a link is not shared for being stored twice.
      const isUnique = (trait: Trait): boolean =>
        onPage(trait, item).length <= 1 && (trait === 'whole' || inStore(trait, item).length <= 1);
      const isBackdated = traits.time !== null && traits.time < newestTime;
      const candidates = new Set(TRAITS.flatMap((trait) => inStore(trait, item).slice(0, CANDIDATES_PER_TRAIT)));
      return [...candidates].flatMap((candidate) => {
        const agrees = this.#agreesInIdentity(item, candidate);
        if (agrees === false && !(readsDifferently && hasListMoved)) return [];
        const isMissed = (ages.get(candidate) ?? 0) < oldestListed;
        const circumstances = { isUnique, isMissed, isBackdated, hasListMoved, readsDifferently };
        const points = pointsFor(traits, this.#traitsOf(candidate), circumstances) + (agrees ? ENOUGH_POINTS : 0);
        return points >= ENOUGH_POINTS + (isPartial ? POINTS_FOR_PARTIAL : 0) ? { item, candidate, points } : [];
      });
    });

    return pairOff(pairs.sort((a, b) => b.points - a.points).map(({ item, candidate }) => [item, candidate]));
  }
}
