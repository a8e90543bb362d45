import { useLiveQuery } from 'dexie-react-hooks';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { byTurn, type OutboxEntry } from '../../lib/outbox/entry.ts';
import type { Job } from '../../lib/run/job.ts';
import { feedName } from '../../lib/store/channel.ts';
import { allDestinations } from '../../lib/store/destinations.ts';
import { allEntries, cancelEntries, retryLane } from '../../lib/store/outbox.ts';
import type { Feed, StoredDestination } from '../../lib/store/records.ts';
import { destinationName } from '../alerts/destination-name.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { FirstFew } from '../ui/FirstFew.tsx';
import { Section, SectionRow } from '../ui/Section.tsx';
import { describeTime } from '../ui/time.tsx';

const ALERTS_SHOWN = 50;
const GROUPS_SHOWN = 10;

/** One row: a feed's alerts for one service, or the other jobs of one kind in a lane. */
const groupOf = ({ lane, job }: OutboxEntry): string => `${lane} ${job.kind === 'deliver' ? job.feedId : job.kind}`;

function groupName(job: Job, feeds: Feed[], destinations: StoredDestination[]): string {
  if (job.kind !== 'deliver') return t(`status.jobs.${job.kind}`);
  const [feed, stored] = [
    feeds.find(({ id }) => id === job.feedId),
    destinations.find(({ id }) => id === job.destinationId),
  ];
  const service = stored ? destinationName(stored.destination) : '';
  return feed ? t('status.alertsOf', { feed: feedName(feed), service }) : t('status.alertsTo', { service });
}

function alertTitle({ job }: OutboxEntry): string {
  if (job.kind !== 'deliver' || job.about === 'health') return t('status.healthAlert');
  const { title = t('status.newsAlert'), count = 1 } = job.message;
  return count > 1 ? t('status.andMore', count - 1, { title }) : title;
}

async function cancel(entries: OutboxEntry[]): Promise<void> {
  offerUndo(t('status.cancelled', entries.length), await cancelEntries(entries.map(({ key }) => key)));
}

function WaitingAlerts({ alerts }: { alerts: OutboxEntry[] }): ReactNode {
  return (
    <details>
      <summary>{t('status.showAlerts')}</summary>
      <ol className="waiting-alerts">
        {alerts.slice(0, ALERTS_SHOWN).map((entry) => (
          <li key={entry.key} className="row">
            <span className="one-line" dir="auto">
              {alertTitle(entry)}
            </span>
            <IconButton
              label={t('status.drop', { title: alertTitle(entry) })}
              icon={X}
              onClick={() => act(() => cancel([entry]))}
            />
          </li>
        ))}
      </ol>
      {alerts.length > ALERTS_SHOWN && (
        <p className="soft small">{t('status.laterAlerts', alerts.length - ALERTS_SHOWN)}</p>
      )}
    </details>
  );
}

function Group({ name, first, entries }: { name: string; first: OutboxEntry; entries: OutboxEntry[] }): ReactNode {
  const isAlerts = first.job.kind === 'deliver';
  const failure = entries.find((entry) => entry.failure)?.failure;
  const about = [
    (isAlerts || entries.length > 1) && t('status.waiting', entries.length),
    t('status.next', { time: describeTime(Math.max(first.dueAt, Date.now() + 1)) }),
    failure && formatSentence(failure),
  ];
  return (
    <SectionRow
      name={name}
      about={about.filter(Boolean).join(' · ')}
      actions={
        <>
          {failure && <Button onClick={() => act(() => retryLane(first.lane))}>{t('feeds.tryAgain')}</Button>}
          {isAlerts && <Button onClick={() => act(() => cancel(entries))}>{t('status.cancel', entries.length)}</Button>}
        </>
      }
    >
      {isAlerts && <WaitingAlerts alerts={entries} />}
    </SectionRow>
  );
}

export function Outbox({ feeds }: { feeds: Feed[] }): ReactNode {
  const [entries, destinations = []] = useLiveQuery(() => Promise.all([allEntries(), allDestinations()])) ?? [];
  const groups = [...Map.groupBy(entries?.toSorted(byTurn) ?? [], groupOf)];
  return (
    <Section title={t('status.outbox')} about={entries && t('status.outboxCount', entries.length)}>
      <FirstFew all={groups} limit={GROUPS_SHOWN}>
        {(shown) => (
          <ul className="divided">
            {shown.map(
              ([key, [first, ...rest]]) =>
                first && (
                  <Group
                    key={key}
                    name={groupName(first.job, feeds, destinations)}
                    first={first}
                    entries={[first, ...rest]}
                  />
                ),
            )}
          </ul>
        )}
      </FirstFew>
    </Section>
  );
}
