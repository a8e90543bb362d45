// Finds out whether a feed needs the user's login, without sending cookies to any item's page.

import { valueIn } from '../extract/item.ts';
import { kindOf } from '../extract/page-kind.ts';
import type { Item, Page } from '../extract/types.ts';
import { isEmpty } from '../extract/value.ts';
import { isTransient, remedyOf } from '../failure/codes.ts';
import { failureOf } from '../failure/failure.ts';
import type { Origin } from '../fetch/client.ts';
import { groupBy } from '../links/group-by.ts';
import { withoutTokens } from '../links/tokens.ts';
import type { Rule } from '../rule/schema.ts';
import type { RunContext } from './context.ts';
import { fingerprintOf } from './fingerprint.ts';
import { readOwnPage } from './own-page.ts';
import { previewPage } from './preview.ts';
import type { FeedItem, LoginCheck, RunEnvironment } from './types.ts';

const TRUSTED_FOR_MS = 7 * 24 * 60 * 60_000;
/** A login is needed if a request without cookies gets less than this share of the items or of an article's words. */
const SAME_SHARE = 0.8;
/** How many stored items are looked through, and how many of their pages are read again. */
const SAMPLE = { among: 100, pages: 3 };

export const withoutCookies = (rule: Rule): Rule => ({ ...rule, request: { ...rule.request, cookies: false } });

/** Whether the site may answer otherwise with cookies. Some say "not found", or redirect to another host. */
export function isRefusal(error: unknown): boolean {
  const failure = failureOf(error);
  return remedyOf(failure) === 'open-page' || ['gone', 'refused', 'permission-redirect'].includes(failure.code);
}

async function readList(rule: Rule, environment: RunEnvironment): Promise<{ page: Page; items: Item[] }> {
  const page = await previewPage(rule, environment);
  return { page, items: (await environment.reader.read(rule, page)).items };
}

/** By title: buttons that only the logged-in user gets do not make a list private. */
function showsSameItems(own: Item[], anonymous: Item[]): boolean {
  const nameOf = ({ title, id }: Item): string => title ?? id;
  const shown = new Set(anonymous.map(nameOf));
  return own.filter((item) => shown.has(nameOf(item))).length >= SAME_SHARE * own.length;
}

/** A link whose text is the item's title leads to a page, in any language. So does a link in a feed or an API. */
async function linksHeadlines(page: Page, items: Item[], { reader }: RunEnvironment): Promise<boolean> {
  if (kindOf(page) !== 'html') return true;
  const everyLink: Rule = { version: 1, url: page.url, items: 'a[href]', fields: { title: '.', link: '.' } };
  const anchors = groupBy((await reader.read(everyLink, page)).items, ({ link }) => withoutTokens(link));
  const headlines = items.filter(
    ({ title, link }) => title && anchors.get(withoutTokens(link))?.some((anchor) => anchor.title?.includes(title)),
  );
  return headlines.length >= SAME_SHARE * items.length;
}

/** Whether a request without cookies gets less of an item's page than is stored. Null if nothing of it is stored. */
async function getsLess({ rule, environment }: RunContext, item: FeedItem, origin: Origin): Promise<boolean | null> {
  const stored = await environment.login?.storedArticle(item.id);
  const details = Object.keys(rule.detail?.fields ?? {}).filter((name) => !isEmpty(valueIn(item, name)));
  if (!item.link || (!stored && details.length === 0)) return null;
  try {
    const wanted = withoutCookies({ ...rule, fullText: Boolean(stored) });
    const { article, detail } = await readOwnPage(wanted, item.link, environment, origin);
    const [fields] = detail?.items ?? [];
    return (
      (article?.wordCount ?? 0) < SAME_SHARE * (stored?.wordCount ?? 0) ||
      details.some((name) => !fields || isEmpty(valueIn(fields, name)))
    );
  } catch (error) {
    if (isTransient(failureOf(error))) throw error;
    // An old page may be gone for everyone.
    return isRefusal(error) && failureOf(error).code !== 'gone';
  }
}

/** Version 0.1 always sent cookies. Only what it stored shows that a site silently shortens pages without a login. */
async function hasReadThroughLogin(context: RunContext, origin: Origin): Promise<boolean> {
  let compared = 0;
  for (const item of await context.environment.items.newest(SAMPLE.among)) {
    const isLess = await getsLess(context, item, origin);
    if (isLess) return true;
    if (isLess !== null && ++compared === SAMPLE.pages) break;
  }
  return false;
}

/**
 * Compares the feed's list with and without cookies, unless that was done lately, and leaves the result in the state.
 * While the user's own list cannot be read, the last result stands.
 */
export async function checkLogin(context: RunContext, origin: Origin): Promise<LoginCheck | undefined> {
  const { rule, environment, before } = context;
  const [at, { whole }] = [environment.now(), fingerprintOf(rule)];
  if (before.login?.rule === whole && at - before.login.at < TRUSTED_FOR_MS) return before.login;

  const own = await readList(rule, environment).catch((error: unknown) => {
    if (!before.login && isTransient(failureOf(error))) throw error;
  });
  if (!own?.items.length) return before.login;
  let isLasting = true;
  const anonymous = await readList(withoutCookies(rule), environment).catch((error: unknown) => {
    isLasting = !isTransient(failureOf(error));
  });
  const isNeeded =
    !showsSameItems(own.items, anonymous?.items ?? []) ||
    (before.login?.isNeeded !== false && (await hasReadThroughLogin(context, origin)));
  const hasHeadlines = await linksHeadlines(own.page, own.items, environment).catch(() => false);
  const check = { rule: whole, at, isNeeded, linksHeadlines: hasHeadlines };
  if (isLasting) context.after.login = check;
  return check;
}
