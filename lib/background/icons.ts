// A site's icon is looked for after a run of one of its feeds has worked, and once nothing else is due.
import PQueue from 'p-queue';
import { kindOf, rootName } from '../extract/page-kind.ts';
import { declaredIcons, findIcon, ICON_PIXELS } from '../fetch/icon.ts';
import { homeUrl, hostAndPortOf } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import type { Reader } from '../run/reader.ts';
import { cachedIcon, cacheIcon } from '../store/icon-cache.ts';
import { client } from './environment.ts';

const DAY_MS = 24 * 60 * 60_000;
const RENEW_AFTER_MS = 30 * DAY_MS;
const RETRY_AFTER_MS = DAY_MS;
const SITES_AT_ONCE = 3;
const SVG_BYTES = 32 * 1024;

const queued = new Map<string, { home: string; declared: string[] | null }>();
const turns = new PQueue({ concurrency: SITES_AT_ONCE });

const isDue = (site: string): Promise<boolean> =>
  cachedIcon(site).then(
    (cached) => !cached || cached.dueAt <= Date.now(),
    () => false,
  );

/** Gives a run a reader that notes the icons which its first page names, so that no page is fetched for them. */
export async function watchForIcon(rule: Rule, reader: Reader): Promise<{ reader: Reader; queueIcon(): void }> {
  const home = homeUrl(rule);
  const site = hostAndPortOf(home);
  if (!(await isDue(site))) return { reader, queueIcon: () => {} };
  let declared: string[] | null = null;
  const read: Reader['read'] = async (...given) => {
    const [[, page], reading] = [given, await reader.read(...given)];
    if (!declared && kindOf(page) === 'html') declared = declaredIcons(page, home);
    return reading;
  };
  return {
    reader: { ...reader, read },
    queueIcon: () => queued.set(site, { home, declared: declared ?? queued.get(site)?.declared ?? null }),
  };
}

const dataUrl = (type: string, bytes: Uint8Array): string =>
  `data:${type};base64,${btoa(String.fromCharCode(...bytes))}`;

/** A small, still PNG, or null for what is no picture. A worker cannot draw SVG, which in an `img` loads and runs nothing. */
async function toImage(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  if (rootName(new TextDecoder().decode(bytes)) === 'svg')
    return bytes.length <= SVG_BYTES ? dataUrl('image/svg+xml', bytes) : null;
  const bitmap = await createImageBitmap(new Blob([bytes])).catch(() => null);
  const canvas = new OffscreenCanvas(ICON_PIXELS, ICON_PIXELS);
  const context = canvas.getContext('2d');
  if (!bitmap || !context) return null;
  const scale = ICON_PIXELS / Math.max(bitmap.width, bitmap.height);
  const [width, height] = [bitmap.width * scale, bitmap.height * scale];
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, (ICON_PIXELS - width) / 2, (ICON_PIXELS - height) / 2, width, height);
  bitmap.close();
  // Some sites answer with an empty picture, to stop browsers asking.
  if (context.getImageData(0, 0, ICON_PIXELS, ICON_PIXELS).data.every((value) => value === 0)) return null;
  return dataUrl('image/png', new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()));
}

async function renewIcon(site: string, home: string, declared: string[] | null): Promise<void> {
  if (!(await isDue(site))) return;
  // Stored first, so that whatever goes wrong from here on is not tried again after every run.
  await cacheIcon(site, { image: (await cachedIcon(site))?.image ?? null, dueAt: Date.now() + RETRY_AFTER_MS });
  const image = await findIcon(client, home, declared, toImage);
  await cacheIcon(site, { image, dueAt: Date.now() + RENEW_AFTER_MS });
}

/** Never throws: a site without its icon shows a letter. */
export async function fetchQueuedIcons(): Promise<void> {
  const sites = [...queued];
  queued.clear();
  await Promise.allSettled(sites.map(([site, { home, declared }]) => turns.add(() => renewIcon(site, home, declared))));
}
