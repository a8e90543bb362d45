import { useLiveQuery } from 'dexie-react-hooks';
import { RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { requestServiceAccess } from '../../lib/browser/data-consent.ts';
import { t } from '../../lib/browser/i18n.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { describeRemote } from '../../lib/remote/describe.ts';
import { SYNC_KEY } from '../../lib/run/job.ts';
import { enqueueSync, getEntry } from '../../lib/store/outbox.ts';
import { allRemotes } from '../../lib/store/remotes.ts';
import { BROWSER_ACCOUNT, getSetting } from '../../lib/store/settings.ts';
import { syncThrough } from '../../lib/store/sync.ts';
import { PublishDialog } from '../publishing/PublishDialog.tsx';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Section } from '../ui/Section.tsx';
import { Select } from '../ui/Select.tsx';
import { describeTime, useTick } from '../ui/time.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { ApprovalNotice, DeclinedNotice } from './ApprovalNotice.tsx';
import { Subscriptions } from './Subscriptions.tsx';

async function choosePlace(place: string): Promise<void> {
  // A remote has been agreed to when it was set up.
  if (place === BROWSER_ACCOUNT) await requestServiceAccess();
  await syncThrough(place || null);
}

function Devices(): ReactNode {
  useTick();
  const [place, last, entry, remotes = []] =
    useLiveQuery(() =>
      Promise.all([getSetting('syncThrough'), getSetting('lastSync'), getEntry(SYNC_KEY), allRemotes()]),
    ) ?? [];
  const isSyncing = Boolean(entry && entry.dueAt <= Date.now());
  const problems = [...(entry?.failure ? [entry.failure] : []), ...(last?.problems ?? [])].map(formatSentence);
  // Signed out, the browser keeps its sync storage on the device, and does not tell extensions.
  const isAccount = place === BROWSER_ACCOUNT;
  const places = remotes.map(({ id, config }) => [id, describeRemote(config)] as const);
  return (
    <Section
      title={t('sync.title')}
      about={t('sync.about')}
      action={
        place && (
          <Button icon={RefreshCw} busy={isSyncing} onClick={() => act(enqueueSync)}>
            {t('sync.now')}
          </Button>
        )
      }
    >
      <Select
        label={t('sync.through')}
        hint={t('sync.throughHint')}
        value={place ?? ''}
        options={[['', t('sync.off')], [BROWSER_ACCOUNT, t('sync.account')], ...places]}
        onChange={(chosen) => act(() => choosePlace(chosen))}
      />
      {place && problems.length > 0 && <Notice tone="warning">{problems.join('\n')}</Notice>}
      {place && problems.length === 0 && (
        <Notice tone={isSyncing || isAccount ? 'info' : 'success'}>
          {last && !isSyncing
            ? t(isAccount ? 'sync.handedOver' : 'sync.done', { when: describeTime(last.at) })
            : t('sync.busy')}
        </Notice>
      )}
    </Section>
  );
}

export function SyncPage(): ReactNode {
  const feeds = useFeeds() ?? [];
  const [isPublishing, setIsPublishing] = useState(false);
  return (
    <div className="page stack">
      <h1>{t('nav.sync')}</h1>
      <ApprovalNotice feeds={feeds} />
      <DeclinedNotice feeds={feeds} />
      <Devices />
      <Subscriptions feeds={feeds} />
      <Section
        title={t('sync.shareTitle')}
        about={t('sync.shareAbout')}
        action={
          <Button disabled={feeds.length === 0} onClick={() => setIsPublishing(true)}>
            {t('sync.share')}
          </Button>
        }
      />
      {isPublishing && <PublishDialog first={{ kind: 'rules' }} onClose={() => setIsPublishing(false)} />}
    </div>
  );
}
