import { resolveUrl } from '../extract/link.ts';
import { kindOf } from '../extract/page-kind.ts';
import type { Page } from '../extract/types.ts';
import { Failure } from '../failure/failure.ts';
import { pageAddress } from '../rule/naming.ts';
import { attributeOf, markupOf, tagsIn } from './tags.ts';

const MAX_REFRESHES = 5;
/** A page that only forwards says so within this many characters of markup. */
const SCANNED_LENGTH = 100_000;
/** After this many seconds or fewer, nobody has read the page. */
const AT_ONCE = 1;
/** A page with no more text than this, in characters, is a notice that it forwards. */
const MAX_NOTICE_LENGTH = 600;
const MAX_NOTICE_SECONDS = 30;

const NOSCRIPT = /<noscript\b.*?(?:<\/noscript|$)/gis;
const IS_REFRESH = /\shttp-equiv\s*=\s*["']?refresh\b/i;
/** As the HTML standard reads it: "0; URL='next'", "0,next" or "0 url=next". */
const REFRESH = /^\s*([\d.]+)[\s;,]+(?:url\s*=\s*)?(?:"([^"]*)|'([^']*)|(.*))/is;

function refreshIn(markup: string): string | undefined {
  return attributeOf(tagsIn(markup, 'meta').find((tag) => IS_REFRESH.test(tag)) ?? '', 'content');
}

/**
 * Where a page forwards to by `<meta http-equiv="refresh">` or the `Refresh` header. A page with a text of its own
 * stays, unless it leaves at once: some reload after minutes, and some send only browsers without scripts away.
 */
function refreshTarget(page: Page, header: string | null): string | null {
  if (kindOf(page) !== 'html' || (!header && !/http-equiv/i.test(page.text))) return null;
  const markup = markupOf(page.text.slice(0, SCANNED_LENGTH));
  const isNotice =
    page.text.length <= SCANNED_LENGTH && markup.replace(/<[^<>]*>?|\s+/g, '').length <= MAX_NOTICE_LENGTH;
  const [, seconds, ...references] =
    REFRESH.exec(header ?? refreshIn(isNotice ? markup : markup.replace(NOSCRIPT, '<')) ?? '') ?? [];
  if (!(Number(seconds) <= (isNotice ? MAX_NOTICE_SECONDS : AT_ONCE))) return null;
  const target = resolveUrl(references.find(Boolean), page.url);
  return target && pageAddress(target) !== pageAddress(page.url) ? target : null;
}

export interface Fetched {
  page: Page;
  /** A file has none. */
  headers?: Headers;
}

/**
 * Gets a page, then each one that it forwards to. `get` is told the page that led there, and must vet the address as
 * one that was found on that page.
 */
export async function followRefreshes(
  url: string,
  get: (url: string, from: string | null) => Promise<Fetched>,
): Promise<Fetched> {
  let got = await get(url, null);
  for (let hops = 0; ; hops++) {
    const target = refreshTarget(got.page, got.headers?.get('refresh') ?? null);
    if (!target) return got;
    if (hops === MAX_REFRESHES) throw new Failure('redirect-loop', { host: new URL(url).host });
    got = await get(target, got.page.url);
  }
}
