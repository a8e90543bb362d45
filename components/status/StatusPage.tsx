import './status.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { t, uiLanguage } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import { allFeeds } from '../../lib/store/feeds.ts';
import { FeedNotes } from '../feeds/FeedNotes.tsx';
import { HealthNotice } from '../feeds/HealthNotice.tsx';
import { StorageNotice } from '../feeds/StorageNotice.tsx';
import { byName } from '../ui/feed-lists.ts';
import { RunLog } from '../ui/RunLog.tsx';
import { Section } from '../ui/Section.tsx';
import { Select } from '../ui/Select.tsx';
import { useTick } from '../ui/time.tsx';
import { useLoaded } from '../ui/useLoaded.ts';
import { NewItemsChart } from './NewItemsChart.tsx';
import { Outbox } from './Outbox.tsx';

const megabytes = new Intl.NumberFormat(uiLanguage(), { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });
const estimateStorage = (): Promise<StorageEstimate> => navigator.storage.estimate();

export function StatusPage(): ReactNode {
  useTick();
  const feeds = useLiveQuery(allFeeds)?.toSorted(byName);
  const { usage = 0 } = useLoaded(estimateStorage) ?? {};
  const [loggedId, setLoggedId] = useState<string>();
  if (!feeds) return null;

  const active = feeds.filter((feed) => !feed.paused && !feed.awaitsApproval);
  const failing = active.filter((feed) => feed.state.health.state !== 'fine');
  const logged = feeds.find(({ id }) => id === loggedId) ?? failing[0] ?? feeds[0];
  const figures = [
    [t('status.fine'), active.length - failing.length],
    [t('status.attention'), failing.length],
    [t('status.resting'), feeds.length - active.length],
    [t('status.items'), feeds.reduce((sum, feed) => sum + feed.total, 0)],
    [t('status.storage'), megabytes.format(usage / 1e6)],
  ] as const;

  return (
    <div className="page stack">
      <h1>{t('nav.status')}</h1>
      <dl className="figures">
        {figures.map(([label, value]) => (
          <div key={label} className="card padded">
            <dt className="soft small">{label}</dt>
            <dd>{value.toLocaleString(uiLanguage())}</dd>
          </div>
        ))}
      </dl>
      <StorageNotice />
      {failing.map((feed) => (
        <HealthNotice key={feed.id} feed={feed} named />
      ))}
      {active.map((feed) => (
        <FeedNotes key={feed.id} feed={feed} named />
      ))}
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
