import './feeds.css';
import { Braces, Download, SearchX, Upload, Wheat } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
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
import { BulkActions } from './BulkActions.tsx';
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
import { SelectionBar } from './SelectionBar.tsx';
import { StorageNotice } from './StorageNotice.tsx';
import { useImportSource } from './useImportSource.ts';
import { useSelection } from './useSelection.ts';

async function exportRules(feeds: Feed[]): Promise<void> {
  downloadJson('gleaner-rules', { version: RULE_VERSION, sites: await allSites(), rules: approvedRules(feeds) });
}

function FilteredFeeds({ feeds, view, shownId }: { feeds: Feed[]; view: ListView; shownId: string | null }): ReactNode {
  const toolbar = useRef<HTMLDivElement>(null);
  const matching = matchingFeeds(feeds, view);
  const listed = listedFeeds(matching, view);
  const selection = useSelection(listed);
  useEffect(() => rememberView(view), [view]);

  function change(part: Partial<ListView>): void {
    replaceRoute(listAddress({ ...view, ...part }));
    scrollTo(0, 0);
  }

  return (
    <>
      {(feeds.length > 1 || listed.length === 0 || view.search) && (
        <div ref={toolbar} className="feed-toolbar stack">
          <ListFilters view={view} feeds={feeds} onChange={change} />
          <SelectionBar
            selection={selection}
            actions={<BulkActions selection={selection} categories={categoriesOf(feeds)} />}
          >
            <HealthFilter view={view} feeds={matching} onChange={change} />
          </SelectionBar>
        </div>
      )}
      {listed.length > 0 ? (
        <FeedList label={t('nav.feeds')} selection={selection} shownId={shownId} toolbar={toolbar} />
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
