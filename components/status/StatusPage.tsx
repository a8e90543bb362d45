import './status.css';
import { Fragment, type ReactNode, useState } from 'react';
import { t, uiLanguage } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import { notesOf } from '../../lib/store/notes.ts';
import { FeedNotes } from '../feeds/FeedNotes.tsx';
import { HealthNotice } from '../feeds/HealthNotice.tsx';
import { healthGroupOf } from '../feeds/health.ts';
import { StorageNotice } from '../feeds/StorageNotice.tsx';
import { FirstFew } from '../ui/FirstFew.tsx';
import { byName } from '../ui/feed-lists.ts';
import { RunLog } from '../ui/RunLog.tsx';
import { Section } from '../ui/Section.tsx';
import { Select } from '../ui/Select.tsx';
import { useTick } from '../ui/time.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { useLoaded } from '../ui/useLoaded.ts';
import { NewItemsChart } from './NewItemsChart.tsx';
import { Outbox } from './Outbox.tsx';

const NOTICES_SHOWN = 4;

const megabytes = new Intl.NumberFormat(uiLanguage(), { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });
const estimateStorage = (): Promise<StorageEstimate> => navigator.storage.estimate();

export function StatusPage(): ReactNode {
  useTick();
  const feeds = useFeeds()?.toSorted(byName);
  const { usage = 0 } = useLoaded(estimateStorage) ?? {};
  const [loggedId, setLoggedId] = useState<string>();
  if (!feeds) return null;

  const { attention = [], warning = [], resting = [], fine = [] } = Object.groupBy(feeds, healthGroupOf);
  const failing = [...attention, ...warning];
  const noted = [...failing, ...fine].filter((feed) => feed.state.health.state !== 'fine' || notesOf(feed).length > 0);
  const logged = feeds.find(({ id }) => id === loggedId) ?? failing[0] ?? feeds[0];
  const figures = [
    [t('status.fine'), fine.length, 'health=fine'],
    [t('status.attention'), failing.length, 'sort=health'],
    [t('status.resting'), resting.length, 'health=resting'],
    [t('status.items'), feeds.reduce((sum, feed) => sum + feed.total, 0)],
    [t('status.storage'), megabytes.format(usage / 1e6)],
  ] as const;

  return (
    <div className="page stack">
      <h1>{t('nav.status')}</h1>
      <dl className="figures">
        {figures.map(([label, value, query]) => (
          <div key={label} className="card padded">
            <dt className="soft small">{query && value !== 0 ? <a href={`#/feeds?${query}`}>{label}</a> : label}</dt>
            <dd>{value.toLocaleString(uiLanguage())}</dd>
          </div>
        ))}
      </dl>
      <StorageNotice />
      <FirstFew all={noted} limit={NOTICES_SHOWN}>
        {(shown) =>
          shown.map((feed) => (
            <Fragment key={feed.id}>
              <HealthNotice feed={feed} named />
              <FeedNotes feed={feed} named />
            </Fragment>
          ))
        }
      </FirstFew>
      <Section title={t('status.chart')}>
        <NewItemsChart />
      </Section>
      {logged && (
        <Section title={t('runs.title')}>
          <Select
            label={t('status.feed')}
            value={logged.id}
            options={feeds.map((feed) => [feed.id, feedName(feed)])}
            onChange={setLoggedId}
          />
          <RunLog feed={logged} />
        </Section>
      )}
      <Outbox feeds={feeds} />
    </div>
  );
}
