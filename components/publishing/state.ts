import type { Format } from '../../lib/feed/formats.ts';
import type { OutboxEntry } from '../../lib/outbox/entry.ts';
import { connect } from '../../lib/remote/connect.ts';
import { fileKey } from '../../lib/run/job.ts';
import { getEntries } from '../../lib/store/outbox.ts';
import type { Publication, StoredRemote } from '../../lib/store/records.ts';
import { allRemotes } from '../../lib/store/remotes.ts';

export interface Published {
  publication: Publication;
  remote: StoredRemote;
  url: string;
  /** An upload that is still to be done. */
  entry: OutboxEntry | undefined;
}

export async function withState(publications: Publication[]): Promise<Published[]> {
  if (publications.length === 0) return [];
  const [remotes, entries] = await Promise.all([
    allRemotes(),
    getEntries(publications.map(({ name }) => fileKey(name))),
  ]);
  return publications.flatMap((publication, index) => {
    const remote = remotes.find(({ id }) => id === publication.remoteId);
    return remote
      ? { publication, remote, url: connect(remote.config).feedUrl(publication.name), entry: entries[index] }
      : [];
  });
}

export const isSubscribable = (format: Format): boolean => ['rss', 'atom', 'jsonFeed'].includes(format);
