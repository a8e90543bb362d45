import './logs.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { CircleAlert, CircleCheck, CircleEqual, WifiOff, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import type { RunLog as Log, StageName } from '../../lib/run/types.ts';
import type { Feed } from '../../lib/store/records.ts';
import { runsOf } from '../../lib/store/runs.ts';
import { showNumber } from './numbers.ts';
import { Scrollable } from './Scrollable.tsx';
import { exactTime, Time } from './time.tsx';

const ICONS = { read: CircleCheck, unchanged: CircleEqual, repaired: Wrench, offline: WifiOff, failed: CircleAlert };

/** What each stage counts. */
const UNITS = {
  load: 'pages',
  render: 'pages',
  extract: 'items',
  judge: 'items',
  repair: 'rules',
  identify: 'news',
  filter: 'kept',
  enrich: 'kept',
} as const satisfies Record<StageName, string>;

/** In a few words, for a feed's row. */
export function describeOutcome({ outcome, found, added, failure }: Log): string {
  if (failure) return formatSentence(failure);
  return outcome === 'offline' ? t('runs.offline') : t('runs.counts', { found, added });
}

function describeFindings({ stages, found, added }: Log, isWatching: boolean): string[] {
  const countOf = (stage: StageName): number => stages.find(({ name }) => name === stage)?.count ?? 0;
  const [pages, filtered] = [countOf('load'), countOf('identify') - countOf('filter')];
  return [
    t(pages > 1 ? 'runs.foundOnPages' : 'runs.found', found, [showNumber(found), pages]),
    ...(found > 0 ? [t(isWatching ? 'runs.changed' : 'runs.added', added, [showNumber(added)])] : []),
    ...(filtered > 0 ? [t('runs.filtered', filtered, [showNumber(filtered)])] : []),
  ];
}

/** Worded from the counts that every version has stored. */
function describeRun(run: Log, isWatching: boolean): string[] {
  switch (run.outcome) {
    case 'offline':
      return [t('runs.noConnection')];
    case 'unchanged':
      // An item that was held for its own page may be let through while the list stays as it was.
      return run.added > 0 ? describeFindings(run, isWatching) : [t('runs.unchanged')];
    case 'failed':
      return [
        ...(run.found > 0 ? describeFindings(run, isWatching) : [t('runs.failed')]),
        formatSentence(run.failure ?? ''),
      ];
    case 'repaired':
      return [t('runs.repaired'), ...describeFindings(run, isWatching)];
    case 'read':
      return describeFindings(run, isWatching);
  }
}

function Stages({ run: { stages, failure, startedAt } }: { run: Log }): ReactNode {
  return (
    <details className="small">
      <summary aria-label={t('runs.detailsOf', { time: exactTime(startedAt) })}>{t('runs.details')}</summary>
      <table>
        <thead>
          <tr>
            <th>{t('runs.columns.stage')}</th>
            <th>{t('runs.columns.result')}</th>
            <th>{t('runs.columns.time')}</th>
          </tr>
        </thead>
        <tbody>
          {stages.map(({ name, count, milliseconds }) => (
            <tr key={name}>
              <td>{t(`runs.stages.${name}`)}</td>
              {name === failure?.stage ? (
                <td className="run-stop">{t('runs.stopped')}</td>
              ) : (
                <td>{t(`runs.units.${UNITS[name]}`, count, [showNumber(count)])}</td>
              )}
              <td>{t('runs.milliseconds', [showNumber(milliseconds)])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

export function RunLog({ feed }: { feed: Feed }): ReactNode {
  const runs = useLiveQuery(() => runsOf(feed.id), [feed.id]);
  if (runs?.length === 0) return <p className="soft">{t('feeds.neverChecked')}</p>;
  return (
    <Scrollable className="run-log" label={t('runs.log')}>
      <ol className="divided">
        {runs?.map((run) => {
          const Icon = ICONS[run.outcome];
          return (
            <li key={run.id} className={`run ${run.outcome}`}>
              <Icon />
              <p className="soft small">
                <Time at={run.startedAt} />
              </p>
              <p>{describeRun(run, Boolean(feed.rule.watch?.length)).join(' ')}</p>
              <p className="run-problems small">{formatSentence(run.problems)}</p>
              {run.stages.length > 0 && <Stages run={run} />}
            </li>
          );
        })}
      </ol>
    </Scrollable>
  );
}
