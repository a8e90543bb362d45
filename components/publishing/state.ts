import { t } from '../../lib/browser/i18n.ts';
import type { Format } from '../../lib/feed/formats.ts';
import type { OutboxEntry } from '../../lib/outbox/entry.ts';
import { connect } from '../../lib/remote/connect.ts';
import { fileKey } from '../../lib/run/job.ts';
import { getEntry } from '../../lib/store/outbox.ts';
import type { Publication, StoredRemote } from '../../lib/store/records.ts';
import { getRemote } from '../../lib/store/remotes.ts';
import { copy } from '../ui/clipboard.ts';

export interface Published {
  publication: Publication;
  remote: StoredRemote;
  url: string;
  /** An upload that is still to be done. */
  entry: OutboxEntry | undefined;
}

export async function withState(publications: Publication[]): Promise<Published[]> {
  const all: Published[] = [];
  for (const publication of publications) {
    const remote = await getRemote(publication.remoteId);
    if (remote)
      all.push({
        publication,
        remote,
        url: connect(remote.config).feedUrl(publication.name),
        entry: await getEntry(fileKey(publication.name)),
      });
  }
  return all;
}

export const copyUrl = (url: string): Promise<void> => copy(url, t('publishing.copied'));

export const isSubscribable = (format: Format): boolean => ['rss', 'atom', 'jsonFeed'].includes(format);
