// What is left of a link when a site moves, tidies its addresses or rewords a slug.
import { joinAddress, percentDecode, splitAddress } from '../../links/address.ts';
import { groupBy } from '../../links/group-by.ts';
import { looksRandom, withoutTokens } from '../../links/tokens.ts';
import { routeOf } from '../../rule/naming.ts';
import { cleanLink } from '../link.ts';

export interface LinkTraits {
  /** Without its scheme and tokens. */
  whole: string;
  host: string;
  /** The path and query in one spelling. Empty if they are too short to name a page on another host. */
  page: string;
  fragment: string;
  /** The last segment, if it has several words. */
  slug: string;
  /** The numbers and hashes that tell it from its neighbours, without dates. */
  serials: string[];
  /** The digits of a date in the path. */
  day: string;
}

/** The same file of another build or commit is news. */
const NAMES_VERSION = /id$|^(hb?|v|version|ref|rev\w*|sha|commit|build|release|run)$/;
/** Where the link stood in its list, or how far a thread has grown. */
const NAMES_POSITION = /^(pos|position|rank|index|page|start|offset|count|comments|replies)$/;
const DAY_IN_PATH = /(?<![a-z\d])(?:19|20)\d\d(?:[/-]?(?:0[1-9]|1[0-2])(?:[/-]?[0-3]\d)?(?![a-z\d])|(?=\/))/;
const PAGE_ENDING = /(\/index)?\.(s?html?|php|aspx?)$|\/+$/;
const SHORTEST_PAGE = 4;

/** A token with a name of its own is known by having one random value in all the links that have it. */
export function pageWideTokens(links: string[]): Set<string> {
  const parameters = [...new Set(withoutTokens(links))].flatMap((link) => splitAddress(link).parameters);
  const shared = [...groupBy(parameters, ({ key }) => key)].filter(
    ([key, all]) =>
      all.length > 1 &&
      !NAMES_VERSION.test(key) &&
      all.every(({ value }) => value === all[0]?.value && looksRandom(value)),
  );
  return new Set(shared.map(([key]) => key));
}

/** A route after `#` names a page as a path does, and not a place on one. */
const withRouteAsPath = (link: string): string => (routeOf(link) ? link.replace(/\/?#!?\/?/, '/') : link);

/** `tokens` are the names of further parameters to leave out. */
export function linkTraitsOf(link: string, tokens: Set<string>): LinkTraits {
  const address = splitAddress(withRouteAsPath(cleanLink(withoutTokens(link))).replace(/^https?:\/\//, ''));
  const parameters = address.parameters.filter(({ key }) => !tokens.has(key));
  const [host = '', ...segments] = address.path.split('/');
  const path = percentDecode(`/${segments.join('/')}`)
    .toLowerCase()
    .replace(PAGE_ENDING, '');
  const naming = parameters.filter(({ key, value }) => !(NAMES_POSITION.test(key) && /^\d{1,3}$/.test(value)));
  const query = (naming.length > 0 || /[\d_-]/.test(path) ? naming : parameters).toSorted((a, b) =>
    a.key < b.key ? -1 : 1,
  );
  const page = path + query.map(({ key, value }) => `&${key}=${value}`).join('');
  const words = [path.replace(DAY_IN_PATH, ''), ...query.map(({ value }) => value)].join('/').split(/[^\p{L}\p{N}]+/u);
  const last = path.slice(path.lastIndexOf('/') + 1).replaceAll('_', '-');
  return {
    whole: joinAddress({ ...address, parameters }),
    host: host.replace(/^www\./, ''),
    page: page.length >= SHORTEST_PAGE ? page : '',
    fragment: address.fragment.slice(1),
    slug: query.length === 0 && /\p{L}-+\p{L}/u.test(last) ? last : '',
    serials: words.flatMap((word) => (/\d/.test(word) && looksRandom(word) ? word : (word.match(/\d+/g) ?? []))),
    day: DAY_IN_PATH.exec(path)?.[0].replace(/\D/g, '') ?? '',
  };
}
