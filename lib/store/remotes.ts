import type { RemoteConfig } from '../remote/config.ts';
import { describeRemote } from '../remote/describe.ts';
import { atomically, db } from './database.ts';
import { enqueueSync } from './outbox.ts';
import { publishAfresh } from './publications.ts';
import type { StoredRemote } from './records.ts';
import { PUBLISHING_TABLES } from './scopes.ts';
import { getSetting, setSetting } from './settings.ts';

/** There is at most one relay, so pairing again, even on another port, keeps its feeds. */
const RELAY_ID = 'relay';

export const allRemotes = (): Promise<StoredRemote[]> => db.remotes.toArray();
export const getRemote = (id: string): Promise<StoredRemote | undefined> => db.remotes.get(id);

/** Returns its id. One that is set up again, as with a new token, may be empty, so its files are uploaded again. */
export function saveRemote(config: RemoteConfig): Promise<string> {
  const id = config.kind === 'relay' ? RELAY_ID : describeRemote(config);
  return atomically([...PUBLISHING_TABLES, 'remotes', 'settings'], async () => {
    await db.remotes.put({ id, config });
    for (const publication of await db.publications.where({ remoteId: id }).toArray()) await publishAfresh(publication);
    await enqueueSync();
    return id;
  });
}

/** Forgets the credentials. Files on the remote stay as they are. Returns what undoes it. */
export function removeRemote(id: string): Promise<() => Promise<void>> {
  return atomically([...PUBLISHING_TABLES, 'remotes', 'settings'], async () => {
    const remote = await db.remotes.get(id);
    const publications = await db.publications.where({ remoteId: id }).toArray();
    const syncThrough = await getSetting('syncThrough');
    await db.remotes.delete(id);
    await db.publications.where({ remoteId: id }).delete();
    if (syncThrough === id) await setSetting('syncThrough', null);
    return () =>
      atomically([...PUBLISHING_TABLES, 'remotes', 'settings'], async () => {
        await db.publications.bulkPut(publications);
        if (syncThrough === id) await setSetting('syncThrough', id);
        if (remote) await saveRemote(remote.config);
      });
  });
}
