import { useLiveQuery } from 'dexie-react-hooks';
import { Download, Link } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { publicationsWith } from '../../lib/store/publications.ts';
import type { Feed, Scope } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { CopyDialog } from './CopyDialog.tsx';
import { downloadOutput } from './download.ts';
import { PublishDialog } from './PublishDialog.tsx';
import { requestUrl } from './requests.ts';
import { isSubscribable, type Published, withState } from './state.ts';
import { UploadNotice } from './UploadNotice.tsx';
import { useUrlCopy } from './useUrlCopy.ts';

const isUploaded = ({ publication }: Published): boolean => publication.role !== 'claiming';

/** The feed's own URL for feed readers: one that works, if there are several. */
async function ownUrlOf(feedId: string): Promise<Published | undefined> {
  const own = (await publicationsWith(feedId)).filter(
    ({ scope, format }) => scope.kind === 'feed' && isSubscribable(format),
  );
  const all = await withState(own);
  return all.find(isUploaded) ?? all[0];
}

/** The quick ways to get one feed into another reader. */
export function FeedUrl({ feed }: { feed: Feed }): ReactNode {
  const published = useLiveQuery(() => ownUrlOf(feed.id), [feed.id]);
  const [asking, setAsking] = useState<'anyPlace' | 'otherPlace'>();
  const copy = useUrlCopy();
  const scope: Scope = { kind: 'feed', id: feed.id };

  function askForOtherPlace(): void {
    copy.reset();
    setAsking('otherPlace');
  }

  return (
    <>
      <div className="feed-sharing">
        <IconButton
          label={t('publishing.downloadRss')}
          icon={Download}
          onClick={() => act(() => downloadOutput(scope, 'rss', [feed]))}
        />
        <Button
          variant="quiet"
          icon={Link}
          aria-label={t('publishing.copyUrl')}
          onClick={() => (published ? copy.start(requestUrl(published)) : setAsking('anyPlace'))}
        >
          <span>{t('publishing.copyUrl')}</span>
        </Button>
        {published && isUploaded(published) && <code className="feed-url soft one-line grow">{published.url}</code>}
      </div>
      {published && <UploadNotice published={published} />}
      {copy.state && <CopyDialog copy={copy} onOtherPlace={askForOtherPlace} />}
      {asking && (
        <PublishDialog first={scope} setsUpPlace={asking === 'otherPlace'} onClose={() => setAsking(undefined)} />
      )}
    </>
  );
}
