// Sites' icons. They are in a database of their own, which can be lost without harm.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

const CHANGES = 'gleaner-icons';
/** An icon that nothing has renewed for this long after it was due belongs to no running feed. */
const KEPT_PAST_DUE_MS = 30 * 24 * 60 * 60_000;

export interface CachedIcon {
  /** A `data:` address, or null for a site without an icon. */
  image: string | null;
  /** When to look again. */
  dueAt: number;
}

interface Schema extends DBSchema {
  icons: { key: string; value: CachedIcon; indexes: { dueAt: number } };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('gleaner-icons', 1, {
    upgrade: (database) => database.createObjectStore('icons').createIndex('dueAt', 'dueAt'),
  });
  return opening;
}

export const cachedIcon = async (site: string): Promise<CachedIcon | undefined> => (await open()).get('icons', site);

export async function cacheIcon(site: string, icon: CachedIcon): Promise<void> {
  await (await open()).put('icons', icon, site);
  const channel = new BroadcastChannel(CHANGES);
  channel.postMessage(site);
  channel.close();
}

export function onIconCached(listener: (site: string) => void): void {
  new BroadcastChannel(CHANGES).onmessage = ({ data }) => listener(String(data));
}

export async function dropOldIcons(now: number): Promise<void> {
  const database = await open();
  const old = await database.getAllKeysFromIndex('icons', 'dueAt', IDBKeyRange.upperBound(now - KEPT_PAST_DUE_MS));
  await Promise.all(old.map((site) => database.delete('icons', site)));
}
