import { retryOf } from '../failure/codes.ts';
import { failureOf } from '../failure/failure.ts';
import { under } from '../failure/warning.ts';
import { LIMITS } from '../rule/limits.ts';
import { withArticle } from './article.ts';
import type { RunContext } from './context.ts';
import { MAX_ATTEMPTS } from './decide.ts';
import { askedFields, keepsIgnoring, laterFields, withFieldsOf } from './filter.ts';
import { fingerprintOf } from './fingerprint.ts';
import { ownPageReader } from './login.ts';
import { orderOf } from './order.ts';
import type { OwnPage } from './own-page.ts';
import { isLessThanItem, paywallFailure } from './stub.ts';
import type { FeedItem, ItemChanges } from './types.ts';

/** Nothing is stored until the run ends, so slow pages are left to the next one. */
const TIME_ALLOWED_MS = 90_000;

export interface Enriched extends ItemChanges {
  /** Whether some pages were not even tried, for lack of time or pages. */
  hasUntriedPages: boolean;
  /** By id, how often each held item that this run has tried again had failed before. */
  retried: Map<string, number>;
}

async function withOwnPage(
  context: RunContext,
  { pending = 0, ...item }: FeedItem,
  link: string,
  read: (link: string) => Promise<OwnPage>,
  articles: ItemChanges['articles'],
): Promise<FeedItem> {
  const { rule } = context;
  try {
    const { detail, article } = await read(link);
    context.note(...(detail?.problems ?? []).map(under('detail')));
    const detailed = detail?.items[0] ? withFieldsOf(item, detail.items[0], laterFields(rule)) : item;
    if (article && !isLessThanItem(article, detailed)) articles.push({ id: item.id, article });
    else if (article?.paywalled) context.noteFailure('fullText', link, paywallFailure(article));
    const enriched = article ? withArticle(detailed, article, rule) : detailed;
    return item.update ? enriched : { ...enriched, order: orderOf(enriched.date, item.firstSeenAt) };
  } catch (error) {
    context.noteFailure(rule.detail ? 'detail' : 'fullText', link, error);
    const isHopeless = retryOf(failureOf(error)) === 'never' || pending + 1 >= MAX_ATTEMPTS;
    return isHopeless ? item : { ...item, pending: pending + 1 };
  }
}

/**
 * Reads the own pages of new items, and of those whose page failed before, then applies the filters that waited for
 * them. A page that fails loses nothing: its item is kept as the list gave it.
 */
export async function enrich(context: RunContext, changes: ItemChanges): Promise<Enriched> {
  const { rule, environment } = context;
  const readsPages = Boolean(rule.detail || rule.fullText);
  const deadline = environment.now() + TIME_ALLOWED_MS;
  const news = new Map(changes.news.map((item) => [item.id, item.update ? item : { ...item, pending: 0 }]));
  // Also without pages to read: the model is asked again, or an edit has left items waiting for nothing.
  const waiting = await environment.items.pending(readsPages ? context.pagesLeft + 1 : LIMITS.itemsPerRun);
  const corrected = new Map(
    [...waiting.filter(({ id }) => !news.has(id)), ...changes.corrected].map((item) => [item.id, item]),
  );
  const dismissed = [...changes.dismissed];
  const articles: ItemChanges['articles'] = [];
  const retried = new Map<string, number>();
  const read = ownPageReader(context);
  let hasUntriedPages = false;

  for (const items of [news, corrected]) {
    for (const { pending, ...item } of items.values()) {
      if (pending === undefined) continue;
      const link = readsPages && item.link;
      if (link && (environment.now() > deadline || !context.takePage())) {
        hasUntriedPages = true;
        continue;
      }
      if (item.held) retried.set(item.id, pending);
      const enriched = link ? await withOwnPage(context, { ...item, pending }, link, read, articles) : item;
      if ('pending' in enriched || keepsIgnoring(rule, enriched, askedFields(rule))) items.set(item.id, enriched);
      else {
        items.delete(item.id);
        dismissed.push({ id: item.id, whileRule: fingerprintOf(rule).whole });
      }
    }
  }
  return {
    news: [...news.values()],
    corrected: [...corrected.values()],
    dismissed,
    articles,
    hasUntriedPages,
    retried,
  };
}
