import type { Rule } from './schema.ts';

/** The page that the user chose: the one a feed is listed under and links back to. */
export function homeUrl(rule: Rule): string {
  return typeof rule.url === 'string' ? rule.url : (rule.url[0] ?? '');
}

export const hostOf = (url: string): string => new URL(url).hostname.replace(/^www\./, '');

export const siteOf = (rule: Rule): string => hostOf(homeUrl(rule));

/** Like `hostOf`, with the port: two applications on one computer are not one site. */
export const hostAndPortOf = (url: string): string => new URL(url).host.replace(/^www\./, '');

export const ruleName = (rule: Rule, pageTitle: string | null = null): string => rule.name ?? pageTitle ?? siteOf(rule);

/** A fragment that a script reads as the name of a page, as in `#/jobs`, `#!jobs` and `#jobs/open`. */
export const routeOf = (url: string): string => /^[^#]*(#(?:!|[\w-]*\/).+)/.exec(url)?.[1] ?? '';

/** The address without a fragment that only names a place on the page. */
export const pageAddress = (url: string): string => url.replace(/#.*/, '') + routeOf(url);

export function coversPage(rule: Rule, url: string): boolean {
  return [rule.url].flat().some((own) => pageAddress(new URL(own).href) === pageAddress(url));
}

export const isOnOwnHost = ({ url }: Rule, link: string): boolean =>
  [url].flat().some((start) => new URL(start).hostname === new URL(link).hostname);

/** Whether a rule is for this page, or for another route of the same document. */
export const coversDocument = (rule: Rule, url: string): boolean =>
  [rule.url].flat().some((own) => new URL(own).href.split('#')[0] === url.split('#')[0]);

/** Whether a host is the domain or one of its subdomains. */
export const isWithin = (host: string, domain: string): boolean => `.${host}`.endsWith(`.${domain}`);
