import { remedyOf } from '../../lib/failure/codes.ts';
import { type FailureData, failureOf } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { allowSite } from '../ui/allow-site.ts';
import './article.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { MousePointerClick, RefreshCw, Sparkles } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { Article } from '../../lib/article/types.ts';
import { t } from '../../lib/browser/i18n.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { articleMessage, summaryMessage } from '../../lib/browser/worker.ts';
import { cut } from '../../lib/feed/cut.ts';
import { isActionUrl } from '../../lib/links/actions.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { getArticle } from '../../lib/store/articles.ts';
import { type ItemKey, keyOf, type StoredItem } from '../../lib/store/items.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Thumbnail } from '../ui/Thumbnail.tsx';
import { useTask } from '../ui/useTask.ts';
import { ArticleHtml } from './ArticleHtml.tsx';
import type { EXPORTS } from './exports.ts';
import { LoginChoice } from './LoginChoice.tsx';
import { useBody } from './useBody.ts';

const SUMMARY_ABOVE_ARTICLE = 500;
const FORMATS: (keyof typeof EXPORTS)[] = ['html', 'text', 'markdown', 'ans'];

/** A run's own sentences for these speak of the feed's address, which is not at fault here. */
function explain(failure: FailureData): string {
  const { code, url } = failure;
  if (remedyOf(failure) === 'allow-site' && url) return t('article.needsSite', { site: hostOf(url) });
  return code === 'gone' || code === 'refused' || code === 'action' ? t(`article.${code}`) : formatSentence(failure);
}

function Summary({
  itemKey,
  own,
  byModel,
  canAsk,
}: {
  itemKey: ItemKey;
  own: string;
  byModel?: string;
  canAsk: boolean;
}): ReactNode {
  const { isBusy, error, run } = useTask();
  if (!own && !byModel && !canAsk) return null;
  return (
    <div className="article-summary stack">
      {(byModel ?? own) && <p dir="auto">{byModel ?? own}</p>}
      {byModel && <p className="soft small">{t('article.byModel')}</p>}
      {error && <Notice tone="warning">{error}</Notice>}
      {canAsk && !byModel && (
        <p>
          <Button icon={Sparkles} disabled={isBusy} onClick={() => run(() => summaryMessage.send(itemKey))}>
            {t('article.summarise')}
          </Button>
        </p>
      )}
    </div>
  );
}

function Tools({
  itemKey,
  article,
  link,
  onReload,
}: {
  itemKey: ItemKey;
  article: Article | null;
  link: string;
  onReload(): void;
}): ReactNode {
  const save = async (format: keyof typeof EXPORTS, saved: Article): Promise<void> =>
    (await import('./exports.ts')).EXPORTS[format](saved);
  return (
    <div className="article-tools row wrap small">
      <Button
        icon={MousePointerClick}
        onClick={() =>
          act(() => allowSite(link).then(() => startPickerMessage.send({ url: link, articleOf: itemKey })))
        }
      >
        {t('article.fix')}
      </Button>
      <Button icon={RefreshCw} onClick={onReload}>
        {t('article.reload')}
      </Button>
      {article && (
        <div className="article-formats row wrap">
          <span className="soft">{t('article.saveAs')}</span>
          {FORMATS.map((format) => (
            <Button key={format} variant="quiet" onClick={() => act(() => save(format, article))}>
              {t(`article.formats.${format}`)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

/** An item's summary and full text, which is fetched when first opened. Give it the item's key as its React key. */
export function ArticleView({ item, feed }: { item: StoredItem; feed: Feed }): ReactNode {
  const { feedId, id, content } = item;
  const isAction = item.link !== null && isActionUrl(item.link);
  const link = isAction ? null : item.link;
  const stored = useLiveQuery(async () => (await getArticle([feedId, id])) ?? null, [feedId, id]);
  const [failure, setFailure] = useState<FailureData | null>(null);
  const load = useCallback(() => {
    setFailure(null);
    articleMessage.send([feedId, id]).catch((error: unknown) => setFailure(failureOf(error)));
  }, [feedId, id]);

  const isMissing = Boolean(link) && stored === null;
  useEffect(() => {
    if (isMissing) load();
  }, [isMissing, load]);

  const article = stored?.article ?? null;
  const { summary, html, opensWithHeading } = useBody(item.title, item.summary, article?.html ?? content);
  if (stored === undefined) return null;
  const refused = failure && remedyOf(failure) === 'allow-site' ? failure.url : undefined;
  const remedy = refused ? (
    <Button onClick={() => act(() => allowSite(refused).then(load))}>
      {t('feeds.allowSite', { site: hostOf(refused) })}
    </Button>
  ) : (
    <Button onClick={load}>{t('feeds.tryAgain')}</Button>
  );
  const facts = article && [
    t('article.minutes', article.readingMinutes),
    article.siteName,
    article.paywalled && t('article.paywalled'),
  ];

  return (
    <div className={`article stack ${opensWithHeading ? 'opens-with-heading' : ''}`}>
      {facts && <p className="soft small">{facts.filter(Boolean).join(' · ')}</p>}
      <Summary
        itemKey={keyOf(item)}
        own={html ? cut(summary, SUMMARY_ABOVE_ARTICLE) : summary}
        byModel={stored?.modelSummary}
        canAsk={feed.choices.usesModel}
      />
      {failure && (
        <Notice tone="warning" action={failure.code !== 'action' && remedy}>
          {explain(failure)}
        </Notice>
      )}
      {isAction && <Notice tone="info">{t('article.action')}</Notice>}
      {isMissing && !failure && (
        <p className="soft" role="status">
          {t('article.loading')}
        </p>
      )}
      {link && stored && !article && (!content || feed.rule.fullText) && (
        <Notice tone="info">{t(content ? 'article.onlyListed' : 'article.none')}</Notice>
      )}
      {!html.includes('<img') && <Thumbnail className="article-image" src={item.image} />}
      {html && <ArticleHtml html={html} language={article?.language} />}
      {link && stored && <Tools itemKey={keyOf(item)} article={article} link={link} onReload={load} />}
      {link && (stored || (failure && failure.code !== 'action')) && <LoginChoice feed={feed} onChange={load} />}
    </div>
  );
}
