import { cleanLink } from '../extract/link.ts';
import { Failure } from '../failure/failure.ts';
import { isPrivateHost } from '../fetch/address.ts';
import { percentDecode } from '../links/address.ts';
import { withoutTokens } from '../links/tokens.ts';
import { pageAddress } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';

export interface TypedAddress {
  url: string;
  /** The same over http, if https is only a guess. */
  unencrypted: string | null;
}

/** A host and port, such as `localhost:8080`, is no scheme. */
const SCHEME = /^[a-z][a-z\d+-]*:(?!\d+([/?#]|$))/i;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** An address as people paste it: with or without its scheme, as `feed:`, or in the brackets and quotes of a mail. */
export function parseAddress(typed: string): TypedAddress {
  const text = typed
    .replace(INVISIBLE, '')
    .trim()
    .replace(/^[<"'“‘]\s*(.*?)\s*[>"'”’]$/, '$1')
    .replace(/^(feed:)?\/\/|^feed:/i, '');
  const hasScheme = SCHEME.test(text);
  const url = URL.parse(hasScheme ? text : `https://${text}`);
  const namesHost = hasScheme || /^(localhost|\[.+\]|[^\s/?#@]+\.[^\s/?#@]+|[\w-]+:\d+)([:/?#]|$)/i.test(text);
  if (!url || !namesHost || !/^https?:$/.test(url.protocol) || url.hostname.includes('%'))
    throw new Failure('not-an-address');
  if (url.username || url.password) throw new Failure('address-has-login');

  const address = pageAddress(cleanLink(url.href));
  if (hasScheme) return { url: address, unencrypted: null };
  const unencrypted = address.replace('https:', 'http:');
  // As a browser does: servers on a port of their own, or in the house, seldom have a certificate.
  return url.port || isPrivateHost(url.hostname)
    ? { url: unencrypted, unencrypted: null }
    : { url: address, unencrypted };
}

/** The same for two spellings of one link. A fragment counts: it tells a comment from its post. */
export function linkKey(link: string): string {
  return percentDecode(cleanLink(withoutTokens(link)))
    .replace(/^https?:\/\/(www\.)?/, '')
    .replace(/\/(index\.html?)?(?=[?#]|$)/, '');
}

export const isSamePage = (a: string, b: string): boolean => linkKey(pageAddress(a)) === linkKey(pageAddress(b));

export const follows = (rule: Rule, url: string): boolean =>
  [rule.url].flat().some((own) => isSamePage(new URL(own).href, url));
