import type { ReactNode } from 'react';
import { t, uiLanguage } from '../../lib/browser/i18n.ts';
import type { Score } from '../../lib/rank/interest.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Thumbnail } from '../ui/Thumbnail.tsx';
import { EventTime, Time } from '../ui/time.tsx';
import type { Feeds, ReaderEntry } from './entries.ts';
import { ItemLink } from './ItemLink.tsx';
import { Brief, StarButton, summaryOf, timeOf, UnreadDot } from './ItemParts.tsx';
import { useCurrent } from './useRows.ts';
import type { ReaderView } from './view.ts';

const REASONS_SHOWN = 2;

const listOf = (names: string[]): string => new Intl.ListFormat(uiLanguage(), { style: 'narrow' }).format(names);

function explain({ reasons, likedKeywords }: Score, feed: Feed): string {
  const names = { keywords: listOf(likedKeywords), category: feed.rule.category ?? '', source: feedName(feed) };
  const personal = reasons.filter((reason) => reason !== 'recency').slice(0, REASONS_SHOWN);
  if (personal.length === 0) return t('reader.why.recency');
  return personal.map((reason) => t(`reader.why.${reason}`, [names[reason]])).join(' · ');
}

/** An entry as a row of the list or as a card. */
export function Story({ entry, view, feeds }: { entry: ReaderEntry; view: ReaderView; feeds: Feeds }): ReactNode {
  const item = useCurrent(entry.item);
  const feed = feeds.get(item.feedId);
  if (!feed) return null;
  const summary = summaryOf(entry.item);
  const others = entry.duplicates.flatMap(({ feedId }) => feeds.get(feedId) ?? []).map(feedName);

  return (
    <div className={`item ${item.unread ? 'unread' : ''}`}>
      <UnreadDot item={item} />
      <div className="item-text grow">
        <ItemLink className="item-title two-lines" view={view} item={item} />
        <Brief item={item} />
        {summary && !item.update && (
          <p className="soft small two-lines" dir="auto">
            {summary}
          </p>
        )}
        {entry.score && <p className="item-reason small two-lines">{explain(entry.score, feed)}</p>}
        <p className="item-source soft small">
          {!view.feed && (
            <>
              <bdi className="one-line">{feedName(feed)}</bdi>·
            </>
          )}
          {view.sort === 'upcoming' && item.date ? <EventTime at={item.date} /> : <Time at={timeOf(entry.item)} />}
          {others.length > 0 && <span className="one-line grow">· {t('reader.alsoIn', [listOf(others)])}</span>}
          <StarButton item={item} />
        </p>
      </div>
      <Thumbnail className="item-image" src={entry.item.image} />
    </div>
  );
}
