import { useLiveQuery } from 'dexie-react-hooks';
import { Download, Plus, Rss } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { scopeTitle } from '../../lib/browser/output.ts';
import { writeOpml } from '../../lib/feed/opml.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { allPublications, feedsIn } from '../../lib/store/publications.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { useRoute } from '../ui/useRoute.ts';
import { PublicationList } from './PublicationList.tsx';
import { PublishDialog } from './PublishDialog.tsx';
import { isSubscribable, type Published, withState } from './state.ts';
import { TakeOver } from './TakeOver.tsx';
import { TemplateSettings } from './TemplateSettings.tsx';

const isForReaders = ({ publication }: Published): boolean => isSubscribable(publication.format);

function downloadOpml(all: Published[], feeds: Feed[]): void {
  const listed = all.filter(isForReaders).map(({ publication: { scope }, url }) => {
    const rule = scope.kind === 'feed' ? feedsIn(scope, feeds)[0]?.rule : undefined;
    return {
      title: scopeTitle(scope, feeds),
      feedUrl: url,
      link: rule ? homeUrl(rule) : null,
      category: rule?.category ?? null,
    };
  });
  download('gleaner-feeds', 'opml', 'text/x-opml', writeOpml(listed));
}

export function PublishingPage(): ReactNode {
  const feeds = useFeeds();
  const all = useLiveQuery(async () => withState(await allPublications()));
  const [isAsking, setIsAsking] = useState(false);
  const { query } = useRoute();
  if (!feeds || !all) return null;
  // The picker's panel leads here for the URL of the feed that it has saved.
  const asked = feeds.find(({ id }) => id === query.get('feed'));

  return (
    <div className="page stack">
      <header className="row wrap">
        <h1 className="section-title">{t('nav.publishing')}</h1>
        <Button icon={Download} disabled={!all.some(isForReaders)} onClick={() => downloadOpml(all, feeds)}>
          {t('publishing.opml')}
        </Button>
        <Button variant="primary" icon={Plus} onClick={() => setIsAsking(true)}>
          {t('publishing.dialog')}
        </Button>
      </header>
      {all.length === 0 && (
        <EmptyState icon={Rss} title={t('publishing.none')}>
          {t('publishing.noneHint')}
        </EmptyState>
      )}
      <h2 className="visually-hidden">{t('publishing.urls')}</h2>
      {all.length > 0 && <PublicationList all={all} feeds={feeds} />}
      <TakeOver feeds={feeds} ownNames={all.map(({ publication }) => publication.name)} />
      <TemplateSettings />
      {asked && (
        <PublishDialog
          key={asked.id}
          first={{ kind: 'feed', id: asked.id }}
          onClose={() => location.replace('#/publishing')}
        />
      )}
      {isAsking && <PublishDialog first={{ kind: 'everything' }} onClose={() => setIsAsking(false)} />}
    </div>
  );
}
