import { Link, RefreshCcwDot, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { scopeTitle } from '../../lib/browser/output.ts';
import { connect } from '../../lib/remote/connect.ts';
import { describeRemote } from '../../lib/remote/describe.ts';
import { feedName } from '../../lib/store/channel.ts';
import { feedsIn, publish, publishAfresh, replaceUrl, withdraw } from '../../lib/store/publications.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { copy } from '../ui/clipboard.ts';
import { Notice } from '../ui/Notice.tsx';
import { SectionRow } from '../ui/Section.tsx';
import { copyUrl, type Published } from './state.ts';
import { UploadNotice } from './UploadNotice.tsx';

const NAMES_SHOWN = 8;

function namesOf(feeds: Feed[]): string {
  const names = feeds.slice(0, NAMES_SHOWN).map(feedName).join(', ');
  return feeds.length > NAMES_SHOWN ? t('publishing.andMore', { names, count: feeds.length - NAMES_SHOWN }) : names;
}

export function PublicationRow({ published, feeds }: { published: Published; feeds: Feed[] }): ReactNode {
  const { publication, remote, url, entry } = published;
  const { scope, format, feedIds, role } = publication;
  const inScope = feedsIn(scope, feeds);
  const leftOut = inScope.filter(({ id }) => !feedIds.includes(id));
  const state = role !== 'replaced' && (entry ? t('publishing.pending') : t('publishing.current'));

  async function takeDown(): Promise<void> {
    await withdraw(publication);
    offerUndo(t('publishing.withdrawn'), () => publish(publication, publication.name));
  }

  async function replace(): Promise<void> {
    const { name } = await replaceUrl(publication);
    await copy(connect(remote.config).feedUrl(name), t('publishing.urlReplaced'));
  }

  return (
    <SectionRow
      name={scopeTitle(scope, feeds)}
      about={[t(`publishing.formats.${format}`), describeRemote(remote.config), state].filter(Boolean).join(' · ')}
      actions={
        <div className="feed-actions">
          <IconButton label={t('publishing.copyUrl')} icon={Link} onClick={() => copyUrl(url)} />
          <IconButton label={t('publishing.replace')} icon={RefreshCcwDot} onClick={() => act(replace)} />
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
