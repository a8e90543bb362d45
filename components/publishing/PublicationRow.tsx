import { Link, RefreshCcwDot, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { scopeTitle } from '../../lib/browser/output.ts';
import { describeRemote } from '../../lib/remote/describe.ts';
import { feedName } from '../../lib/store/channel.ts';
import { feedsIn, publish, publishAfresh, withdraw } from '../../lib/store/publications.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { SectionRow } from '../ui/Section.tsx';
import { requestReplacement, requestUrl } from './requests.ts';
import type { Published } from './state.ts';
import { UploadNotice } from './UploadNotice.tsx';
import type { UrlRequest } from './useUrlCopy.ts';

const NAMES_SHOWN = 8;

function namesOf(feeds: Feed[]): string {
  const names = feeds.slice(0, NAMES_SHOWN).map(feedName).join(', ');
  return feeds.length > NAMES_SHOWN ? t('publishing.andMore', { names, count: feeds.length - NAMES_SHOWN }) : names;
}

interface PublicationRowProps {
  published: Published;
  feeds: Feed[];
  onCopy(request: UrlRequest): void;
}

export function PublicationRow({ published, feeds, onCopy }: PublicationRowProps): ReactNode {
  const { publication, remote, url, entry } = published;
  const { scope, format, feedIds, role } = publication;
  const inScope = feedsIn(scope, feeds);
  const leftOut = inScope.filter(({ id }) => !feedIds.includes(id));
  const state = role !== 'replaced' && (entry ? t('publishing.pending') : t('publishing.current'));

  async function takeDown(): Promise<void> {
    await withdraw(publication);
    offerUndo(t('publishing.withdrawn'), () => publish(publication, publication.name));
  }

  return (
    <SectionRow
      name={scopeTitle(scope, feeds)}
      about={[t(`publishing.formats.${format}`), describeRemote(remote.config), state].filter(Boolean).join(' · ')}
      actions={
        <div className="feed-actions">
          <IconButton label={t('publishing.copyUrl')} icon={Link} onClick={() => onCopy(requestUrl(published))} />
          <IconButton
            label={t('publishing.replace')}
            icon={RefreshCcwDot}
            onClick={() => onCopy(requestReplacement(published))}
          />
          <IconButton label={t('publishing.withdraw')} icon={Trash2} onClick={() => act(takeDown)} />
        </div>
      }
    >
      <code className="feed-url soft one-line small">{url}</code>
      <UploadNotice published={published} />
      {leftOut.length > 0 && (
        <Notice
          tone="info"
          action={
            <Button onClick={() => act(() => publishAfresh({ ...publication, feedIds: inScope.map(({ id }) => id) }))}>
              {t('publishing.include')}
            </Button>
          }
        >
          {t('publishing.leftOut', { names: namesOf(leftOut) })}
        </Notice>
      )}
    </SectionRow>
  );
}
