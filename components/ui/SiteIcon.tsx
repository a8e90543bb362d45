import './site-icon.css';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { homeUrl, hostAndPortOf } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { cachedIcon, onIconCached } from '../../lib/store/icon-cache.ts';
import type { Feed } from '../../lib/store/records.ts';

/** By site: its image, null if it has none, and undefined while that is being read. */
const images = new Map<string, string | null | undefined>();
const listeners = new Set<() => void>();

function show(site: string, image: string | null): void {
  images.set(site, image);
  for (const listener of listeners) listener();
}

async function load(site: string): Promise<void> {
  images.set(site, images.get(site));
  show(site, (await cachedIcon(site).catch(() => null))?.image ?? null);
}

onIconCached((site) => images.has(site) && load(site));

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const hueOf = (site: string): number => [...site].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 359, 0);

/** The icon of a feed's site, or the first letter of its name. It is decoration, and makes no request. */
export function SiteIcon({ feed }: { feed: Feed }): ReactNode {
  const site = hostAndPortOf(homeUrl(feed.rule));
  const image = useSyncExternalStore(subscribe, () => images.get(site));
  useEffect(() => {
    if (!images.has(site)) void load(site);
  }, [site]);

  if (image) return <img className="site-icon" src={image} alt="" onError={() => show(site, null)} />;
  if (image === undefined) return <span className="site-icon" />;
  const letter = /[\p{L}\p{N}]/u.exec(feedName(feed))?.[0] ?? site[0];
  return (
    <span className="site-icon" aria-hidden data-letter={letter} style={{ color: `oklch(0.5 0.09 ${hueOf(site)})` }} />
  );
}
