import './feeds.css';
import './feed-list.css';
import { Braces, Download, SearchX, Upload, Wheat } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { RULE_VERSION } from '../../lib/rule/schema.ts';
import { approvedRules } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allSites } from '../../lib/store/sites.ts';
import { AddButton } from '../add/AddButton.tsx';
import { ApprovalNotice } from '../sync/ApprovalNotice.tsx';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { downloadJson } from '../ui/download.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { categoriesOf } from '../ui/feed-lists.ts';
import { useTick } from '../ui/time.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { replaceRoute } from '../ui/useRoute.ts';
import { BulkBar } from './BulkBar.tsx';
import { FeedList } from './FeedList.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { HealthFilter, ListFilters } from './ListFilters.tsx';
import {
  type ListView,
  listAddress,
  listedFeeds,
  matchingFeeds,
  parseListView,
  rememberView,
  UNFILTERED,
} from './list-view.ts';
import { OtherSites } from './OtherSites.tsx';
import { RefreshProgress } from './RefreshProgress.tsx';
import { StorageNotice } from './StorageNotice.tsx';
import { useImportSource } from './useImportSource.ts';

async function exportRules(feeds: Feed[]): Promise<void> {
  downloadJson('gleaner-rules', { version: RULE_VERSION, sites: await allSites(), rules: approvedRules(feeds) });
}

function FilteredFeeds({ feeds, view, shownId }: { feeds: Feed[]; view: ListView; shownId: string | null }): ReactNode {
  const toolbar = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState(new Set<string>());
  const matching = matchingFeeds(feeds, view);
  const listed = listedFeeds(matching, view);
  useEffect(() => rememberView(view), [view]);

  function change(part: Partial<ListView>): void {
    replaceRoute(listAddress({ ...view, ...part }));
    scrollTo(0, 0);
  }

  function choose(ids: string[], isChosen: boolean): void {
    setChosen(isChosen ? chosen.union(new Set(ids)) : chosen.difference(new Set(ids)));
  }

  return (
    <>
      {(feeds.length > 1 || listed.length === 0 || view.search) && (
        <div ref={toolbar} className="feed-toolbar stack">
          <ListFilters view={view} feeds={feeds} onChange={change} />
          <BulkBar
            listed={listed}
            chosen={listed.filter(({ id }) => chosen.has(id))}
            categories={categoriesOf(feeds)}
            onChoose={(ids) => setChosen(new Set(ids))}
          >
            <HealthFilter view={view} feeds={matching} onChange={change} />
          </BulkBar>
          <p className="visually-hidden" role="status">
            {t('feedList.count', listed.length)}
          </p>
        </div>
      )}
      {listed.length > 0 ? (
        <FeedList feeds={listed} shownId={shownId} toolbar={toolbar} chosen={chosen} onChoose={choose} />
      ) : (
        <EmptyState icon={SearchX} title={t('feedList.noMatch')}>
          <Button onClick={() => change(UNFILTERED)}>{t('feedList.showAll')}</Button>
        </EmptyState>
      )}
    </>
  );
}

export function FeedsPage({ query }: { query: URLSearchParams }): ReactNode {
  useTick();
  const feeds = useFeeds();
  const [source, setSource] = useImportSource();
  const view = parseListView(query);
  if (!feeds) return null;

  return (
    <div className="page feeds-page stack">
      <header className="row wrap">
        <h1 className="section-title">{t('nav.feeds')}</h1>
        <div className="row wrap">
          <AddButton variant="primary" />
          <a className="button" href="#/feeds/new">
            <Braces />
            {t('feeds.writeRule')}
          </a>
          <Button icon={Upload} onClick={() => setSource('')}>
            {t('import.open')}
          </Button>
          <Button icon={Download} disabled={feeds.length === 0} onClick={() => act(() => exportRules(feeds))}>
            {t('feeds.export')}
          </Button>
        </div>
      </header>
      <StorageNotice />
      <ApprovalNotice feeds={feeds} />
      {feeds.length > 0 ? (
        <FilteredFeeds feeds={feeds} view={view} shownId={query.get('show')} />
      ) : (
        <EmptyState icon={Wheat} title={t('feeds.none')}>
          <p>{t('feeds.noneHint')}</p>
          <a href="#/welcome">{t('feeds.showMe')}</a>
        </EmptyState>
      )}
      <OtherSites feeds={feeds} search={view.search} />
      <RefreshProgress feeds={feeds} />
      {source !== null && <ImportDialog source={source} feeds={feeds} onSource={setSource} />}
    </div>
  );
}
