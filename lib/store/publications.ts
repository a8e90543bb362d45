import { FORMATS, type Format } from '../feed/formats.ts';
import { randomToken } from '../fetch/service/token.ts';
import { canonicalJson } from '../rule/canonical.ts';
import { atomically, db } from './database.ts';
import { enqueue } from './outbox.ts';
import type { Feed, Publication, Scope } from './records.ts';
import { PUBLISHING_TABLES } from './scopes.ts';
import { setSetting } from './settings.ts';

export const allPublications = (): Promise<Publication[]> => db.publications.toArray();
export const getPublication = (name: string): Promise<Publication | undefined> => db.publications.get(name);
/** Those that hold any of these feeds. */
export const publicationsWith = (...feedIds: string[]): Promise<Publication[]> =>
  db.publications.where('feedIds').anyOf(feedIds).distinct().toArray();

export function feedsIn(scope: Scope, feeds: Feed[]): Feed[] {
  if (scope.kind === 'feed') return feeds.filter(({ id }) => id === scope.id);
  return scope.kind === 'category' ? feeds.filter(({ rule }) => rule.category === scope.name) : feeds;
}

function enqueueFor({ name, remoteId }: Publication, kind: 'publish' | 'withdraw'): Promise<void> {
  return enqueue({ kind, remoteId, name });
}

/** Stores a publication whose file is missing or of unknown content, and has it uploaded. */
export function publishAfresh(publication: Publication): Promise<void> {
  return atomically(PUBLISHING_TABLES, async () => {
    await db.publications.put({ ...publication, hash: null });
    await enqueueFor(publication, 'publish');
  });
}

export interface Wish {
  remoteId: string;
  scope: Scope;
  feedIds: string[];
  format: Format;
}

/** Publishes under a new name, or under `name` to take over another device's URL. */
export async function publish(
  { remoteId, scope, feedIds, format }: Wish,
  name = `${randomToken()}.${FORMATS[format].extension}`,
): Promise<Publication> {
  const publication: Publication = { remoteId, scope, feedIds, format, name, hash: null, role: 'claiming' };
  await publishAfresh(publication);
  return publication;
}

/** Like `publish`, but what is published there already keeps its URL, and is uploaded again if it is behind. */
export function publishOnce(wish: Wish): Promise<Publication> {
  const keyOf = ({ scope, format, feedIds }: Wish): string => canonicalJson([scope, format, feedIds.toSorted()]);
  return atomically(PUBLISHING_TABLES, async () => {
    const published = await db.publications.where({ remoteId: wish.remoteId }).toArray();
    const same = published.find((other) => other.role !== 'replaced' && keyOf(other) === keyOf(wish));
    if (!same) return publish(wish);
    await enqueueFor(same, 'publish');
    return same;
  });
}

export async function enqueuePublishing(...feedIds: string[]): Promise<void> {
  for (const publication of await publicationsWith(...feedIds)) await enqueueFor(publication, 'publish');
}

export function withdraw(publication: Publication): Promise<void> {
  return atomically(PUBLISHING_TABLES, async () => {
    await db.publications.delete(publication.name);
    await enqueueFor(publication, 'withdraw');
  });
}

/**
 * Withdraws feeds' own URLs and takes them out of the others, so that a later feed with such an id is not published
 * unasked. Returns the publications that they were in.
 */
export async function leavePublications(feedIds: string[]): Promise<Publication[]> {
  const leaving = new Set(feedIds);
  const publications = await publicationsWith(...feedIds);
  for (const publication of publications) {
    if (publication.scope.kind === 'feed') await withdraw(publication);
    else await publishAfresh({ ...publication, feedIds: publication.feedIds.filter((id) => !leaving.has(id)) });
  }
  return publications;
}

export function replaceUrl(publication: Publication): Promise<Publication> {
  return atomically(PUBLISHING_TABLES, async () => {
    await withdraw(publication);
    return publish(publication);
  });
}

export function saveTemplate(template: string): Promise<void> {
  return atomically([...PUBLISHING_TABLES, 'settings'], async () => {
    await setSetting('template', template);
    for (const publication of await allPublications())
      if (publication.format === 'template') await enqueueFor(publication, 'publish');
  });
}
