import './pane.css';
import { ArrowLeft, ChevronDown, ChevronUp, Circle, CircleDot, ExternalLink, ThumbsDown, ThumbsUp } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import { setThumb } from '../../lib/store/interests.ts';
import { idOf, type StoredItem } from '../../lib/store/items.ts';
import type { Feed } from '../../lib/store/records.ts';
import { filledFields } from '../../lib/watch/show.ts';
import { act } from '../ui/act.ts';
import { IconButton } from '../ui/Button.tsx';
import { fieldLabel } from '../ui/fields.ts';
import { Time } from '../ui/time.tsx';
import { History } from '../watch/History.tsx';
import type { Feeds } from './entries.ts';
import { FieldValue } from './FieldValue.tsx';
import { linkOf, StarButton, timeOf, titleOf, toggleUnread } from './ItemParts.tsx';
import { Related } from './Related.tsx';
import { addressOf, CLOSED, EVERYTHING, go, type ReaderView } from './view.ts';

const ArticleView = lazy(async () => ({ default: (await import('../article/ArticleView.tsx')).ArticleView }));

const THUMBS = [
  ['up', ThumbsUp],
  ['down', ThumbsDown],
] as const;

interface PaneProps {
  item: StoredItem;
  feed: Feed;
  view: ReaderView;
  feeds: Feeds;
  onStep(by: 1 | -1): void;
}

function Actions({ item, feed, view, onStep }: PaneProps): ReactNode {
  return (
    <div className="pane-actions row">
      <IconButton label={t('reader.keys.close')} icon={ArrowLeft} onClick={() => go({ ...view, ...CLOSED })} />
      <IconButton label={t('reader.keys.previous')} icon={ChevronUp} onClick={() => onStep(-1)} />
      <IconButton label={t('reader.keys.next')} icon={ChevronDown} onClick={() => onStep(1)} />
      <span className="grow" />
      <IconButton
        label={item.unread ? t('items.markRead') : t('items.markUnread')}
        icon={item.unread ? CircleDot : Circle}
        onClick={() => toggleUnread(item)}
      />
      <StarButton item={item} />
      {THUMBS.map(([thumb, icon]) => (
        <IconButton
          key={thumb}
          label={t(`reader.thumbs.${thumb}`)}
          icon={icon}
          aria-pressed={item.thumb === thumb}
          onClick={() => act(() => setThumb(item, item.thumb === thumb ? undefined : thumb))}
        />
      ))}
      <a
        className="button quiet icon-only"
        href={linkOf(item, feed)}
        target="_blank"
        rel="noreferrer"
        aria-label={t('reader.keys.visit')}
        title={t('reader.keys.visit')}
      >
        <ExternalLink />
      </a>
    </div>
  );
}

function Article({ item, feed, view, feeds }: PaneProps): ReactNode {
  const article = useRef<HTMLElement>(null);
  // With the focus here, Space and the arrow keys scroll the text.
  useEffect(() => article.current?.focus(), []);
  const fields = filledFields(item);
  const addressWith = (change: Partial<ReaderView>): string =>
    addressOf({ ...EVERYTHING, layout: view.layout, ...change });

  return (
    <article ref={article} className="pane-scroller" tabIndex={-1}>
      <div className="pane-text stack">
        <header className="stack">
          <p className="soft">
            <a href={addressWith({ feed: feed.id })}>
              <bdi>{feedName(feed)}</bdi>
            </a>
            {' · '}
            {item.author && (
              <>
                <bdi>{item.author}</bdi>
                {' · '}
              </>
            )}
            <Time at={timeOf(item)} />
          </p>
          <h1 dir="auto">
            <a href={linkOf(item, feed)} target="_blank" rel="noreferrer">
              {titleOf(item)}
            </a>
          </h1>
        </header>
        <History item={item} feed={feed} />
        {fields.length > 0 && (
          <dl className="pane-fields">
            {fields.map(([name, text]) => (
              <div key={name}>
                <dt className="soft small">{fieldLabel(name)}</dt>
                <dd>
                  <FieldValue text={text} />
                </dd>
              </div>
            ))}
          </dl>
        )}
        <Suspense>
          {!item.changeOf && <ArticleView item={item} feed={feed} />}
          <ul className="pane-keywords row wrap small" aria-label={t('reader.keywords')}>
            {item.keywords.map((search) => (
              <li key={search}>
                <a href={addressWith({ search })}>{search}</a>
              </li>
            ))}
          </ul>
          <Related kind="otherSources" item={item} view={view} feeds={feeds} />
          <Related kind="similar" item={item} view={view} feeds={feeds} />
        </Suspense>
      </div>
    </article>
  );
}

export function ArticlePane(props: PaneProps): ReactNode {
  return (
    <section className="reader-pane" aria-label={t('reader.article')}>
      <Actions {...props} />
      <Article key={idOf(props.item)} {...props} />
    </section>
  );
}
