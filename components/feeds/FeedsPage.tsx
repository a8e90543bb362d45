import './feeds.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { Braces, Download, Upload, Wheat } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { hostOf, siteOf } from '../../lib/rule/naming.ts';
import { RULE_VERSION } from '../../lib/rule/schema.ts';
import { allFeeds, approvedRules } from '../../lib/store/feeds.ts';
import { allSecretHeaders } from '../../lib/store/secret-headers.ts';
import { allSites } from '../../lib/store/sites.ts';
import { AddButton } from '../add/AddButton.tsx';
import { ApprovalNotice } from '../sync/ApprovalNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { downloadJson } from '../ui/download.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { byName } from '../ui/feed-lists.ts';
import { useTick } from '../ui/time.tsx';
import { BulkBar } from './BulkBar.tsx';
import { FeedRow } from './FeedRow.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { RefreshProgress } from './RefreshProgress.tsx';
import { SiteSection } from './SiteSection.tsx';
import { StorageNotice } from './StorageNotice.tsx';
import { useImportSource } from './useImportSource.ts';

/** `shownId` is a feed to scroll to. */
export function FeedsPage({ shownId }: { shownId: string | null }): ReactNode {
  useTick();
  const feeds = useLiveQuery(allFeeds);
  const sites = useLiveQuery(allSites);
  const secrets = useLiveQuery(allSecretHeaders) ?? [];
  const [source, setSource] = useImportSource();
  const [chosenIds, setChosenIds] = useState<string[]>([]);
  if (!feeds || !sites) return null;

  const feedsByHost = Map.groupBy(feeds.toSorted(byName), (feed) => siteOf(feed.rule));
  const hostsWithSecrets = secrets.flatMap(({ origin, ruleId }) => (ruleId ? [] : hostOf(origin)));
  const hosts = [...new Set([...feedsByHost.keys(), ...Object.keys(sites), ...hostsWithSecrets])].sort();
  const exportRules = (): void =>
    downloadJson('gleaner-rules', { version: RULE_VERSION, sites, rules: approvedRules(feeds) });
  const choose = (id: string, isChosen: boolean): void =>
    setChosenIds((ids) => (isChosen ? [...ids, id] : ids.filter((other) => other !== id)));

  return (
    <div className="page stack">
      <header className="row wrap">
        <h1 className="section-title">{t('nav.feeds')}</h1>
        <AddButton variant="primary" />
        <a className="button" href="#/feeds/new">
          <Braces />
          {t('feeds.writeRule')}
        </a>
        <Button icon={Upload} onClick={() => setSource('')}>
          {t('import.open')}
        </Button>
        <Button icon={Download} disabled={feeds.length === 0} onClick={exportRules}>
          {t('feeds.export')}
        </Button>
      </header>
      <StorageNotice />
      <ApprovalNotice feeds={feeds} />
      {feeds.length === 0 && (
        <EmptyState icon={Wheat} title={t('feeds.none')}>
          <p>{t('feeds.noneHint')}</p>
          <a href="#/welcome">{t('feeds.showMe')}</a>
        </EmptyState>
      )}
      {feeds.length > 1 && (
        <BulkBar feeds={feeds} chosen={feeds.filter(({ id }) => chosenIds.includes(id))} onChoose={setChosenIds} />
      )}
      {hosts.map((host) => (
        <SiteSection key={host} host={host} site={sites[host] ?? {}} feeds={feedsByHost.get(host) ?? []}>
          {(feed) => (
            <FeedRow
              key={feed.id}
              feed={feed}
              isShown={feed.id === shownId}
              isChosen={chosenIds.includes(feed.id)}
              onChoose={(isChosen) => choose(feed.id, isChosen)}
            />
          )}
        </SiteSection>
      ))}
      <RefreshProgress feeds={feeds} />
      {source !== null && <ImportDialog source={source} feeds={feeds} onSource={setSource} />}
    </div>
  );
}
