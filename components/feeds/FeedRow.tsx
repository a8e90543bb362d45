import { Bell, BellRing, CirclePause, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { siteOf } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { FeedChoices } from '../alerts/FeedChoices.tsx';
import { FeedUrl } from '../publishing/FeedUrl.tsx';
import { IconButton } from '../ui/Button.tsx';
import { hasAlerts, isRefreshing } from '../ui/feed-lists.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { describeOutcome } from '../ui/RunLog.tsx';
import { describeSchedule } from '../ui/ScheduleField.tsx';
import { SiteIcon } from '../ui/SiteIcon.tsx';
import { describeTime } from '../ui/time.tsx';
import { CurrentValue } from '../watch/CurrentValue.tsx';
import { commandsFor, FeedMenu } from './FeedMenu.tsx';
import { FeedNotes } from './FeedNotes.tsx';
import { DiagnosisNotice, HealthNotice } from './HealthNotice.tsx';
import { diagnoseActions } from './remedies.ts';
import { SiteSettings } from './SiteSettings.tsx';

function describeLastRun(feed: Feed): string {
  const { lastRun } = feed;
  if (feed.awaitsApproval) return t('feeds.waiting');
  if (isRefreshing(feed)) return t('feeds.checking');
  if (!lastRun) return t('feeds.neverChecked');
  const when = describeTime(lastRun.startedAt);
  if (!lastRun.failure) return t('feeds.checked', { when, outcome: describeOutcome(lastRun) });
  // A failure that needs attention has its own notice.
  return feed.state.health.state === 'attention'
    ? t('feeds.failed', { when })
    : t('feeds.stumbled', { when, reason: formatSentence(lastRun.failure) });
}

/** One that `isOn` shows a state, and so stays in sight while the pointer is elsewhere. */
function QuickButton({ command, isOn, busy }: { command: MenuItem; isOn?: boolean; busy?: boolean }): ReactNode {
  const { label, icon, run } = command;
  return (
    <IconButton className={`icon-only ${isOn ? 'is-on' : ''}`} label={label} icon={icon} busy={busy} onClick={run} />
  );
}

interface FeedRowProps {
  feed: Feed;
  /** How many its site has. */
  articleRules: number | undefined;
}

export function FeedRow({ feed, articleRules }: FeedRowProps): ReactNode {
  const { id, rule, paused } = feed;
  const [dialog, setDialog] = useState<'alerts' | 'site'>();
  const close = (): void => setDialog(undefined);
  const [name, host, busy] = [feedName(feed), siteOf(rule), isRefreshing(feed)];
  const facts = [
    paused ? t('feeds.paused') : describeSchedule(rule.schedule),
    t('feeds.counts', { unread: feed.unread, total: feed.total }),
    rule.category,
    articleRules ? t('site.articleCount', articleRules) : undefined,
  ];
  const { refresh, pause, edit, remove } = commandsFor(feed);
  const alerts = { label: t('alerts.button'), icon: hasAlerts(feed) ? BellRing : Bell, run: () => setDialog('alerts') };
  const site = { label: t('site.title', { host }), icon: SlidersHorizontal, run: () => setDialog('site') };

  return (
    <>
      <div className="feed-title row">
        <SiteIcon feed={feed} />
        <a className="one-line" href={`#/read?${new URLSearchParams({ feed: id })}`} title={name} dir="auto">
          {name}
        </a>
        {paused && <CirclePause className="soft" />}
        <CurrentValue feed={feed} />
        <button
          type="button"
          className="feed-site one-line soft small"
          aria-label={site.label}
          title={site.label}
          onClick={site.run}
        >
          {host}
        </button>
      </div>
      <p className="feed-facts soft small" data-run={feed.lastRun?.startedAt}>
        <span className={feed.lastRun?.failure && !busy ? 'has-failed' : undefined}>{describeLastRun(feed)}</span>
        {facts.map((fact) => fact && ` · ${fact}`).join('')}
      </p>
      <div className="feed-quick">
        <QuickButton command={refresh} isOn={busy} busy={busy} />
        <QuickButton command={pause} />
        <QuickButton command={alerts} isOn={hasAlerts(feed)} />
        <QuickButton command={edit} />
        <QuickButton command={remove} />
      </div>
      <FeedUrl feed={feed} />
      <FeedMenu feed={feed} label={t('feeds.more')} more={[alerts, site]} />
      <HealthNotice feed={feed} />
      <DiagnosisNotice diagnosis={diagnoseActions(feed)} tone="warning" />
      <FeedNotes feed={feed} />
      {dialog === 'alerts' && <FeedChoices feeds={[feed]} onClose={close} />}
      {dialog === 'site' && <SiteSettings host={host} onClose={close} />}
    </>
  );
}
