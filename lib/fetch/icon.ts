// Finds a site's icon. Every request goes to the site itself, without cookies.
import type { Page } from '../extract/types.ts';
import { isTransient } from '../failure/codes.ts';
import { Failure } from '../failure/failure.ts';
import { hostAndPortOf } from '../rule/naming.ts';
import type { Client } from './client.ts';
import { decodePage } from './decode.ts';
import type { Reply } from './exchange.ts';
import { attributeOf, markupOf, tagsIn } from './tags.ts';

const ICON_BYTES = 256 * 1024;
const FRONT_PAGE_BYTES = 2 * 1024 * 1024;
const SCANNED_LENGTH = 300_000;
const DECLARED_TRIED = 2;
/** Twice the size that is shown, for dense screens. */
export const ICON_PIXELS = 32;
const TOUCH_ICON_PIXELS = 180;

const isOnSite = (address: string, home: string): boolean =>
  /^https?:/.test(address) && hostAndPortOf(address) === hostAndPortOf(home);

/** Lowest for the smallest icon that is large enough. One of unknown size comes after those, and before small ones. */
function costOf(tag: string, isTouchIcon: boolean): number {
  const sizes = attributeOf(tag, 'sizes')?.match(/\d+/g)?.map(Number);
  const pixels = sizes ? Math.max(...sizes) : isTouchIcon ? TOUCH_ICON_PIXELS : ICON_PIXELS * 2;
  return pixels < ICON_PIXELS ? 1000 - pixels : pixels;
}

/** The icons that a page names, best first, less those on other sites than `home`'s. */
export function declaredIcons({ url, text }: Pick<Page, 'url' | 'text'>, home: string): string[] {
  const markup = markupOf(text.slice(0, SCANNED_LENGTH));
  const base = URL.parse(attributeOf(tagsIn(markup, 'base')[0] ?? '', 'href') ?? '', url)?.href ?? url;
  const icons = tagsIn(markup, 'link').flatMap((tag) => {
    const relations = attributeOf(tag, 'rel')?.toLowerCase().split(/\s+/) ?? [];
    const isTouchIcon = relations.some((relation) => relation.startsWith('apple-touch-icon'));
    const isForDark = /dark/i.test(attributeOf(tag, 'media') ?? '');
    const href = attributeOf(tag, 'href')?.trim();
    if (!href || isForDark || !(isTouchIcon || relations.includes('icon'))) return [];
    const address = URL.parse(href, base)?.href ?? '';
    const isInline = address.startsWith('data:image/') && address.length <= ICON_BYTES;
    return isInline || isOnSite(address, home) ? { address, cost: costOf(tag, isTouchIcon) } : [];
  });
  return [...new Set(icons.sort((a, b) => a.cost - b.cost).map(({ address }) => address))].slice(0, DECLARED_TRIED);
}

/** Null if the site has nothing usable there. A failure that may pass is thrown. */
async function request(client: Client, url: string, home: string, kind: 'icon' | 'page'): Promise<Reply | null> {
  const isIcon = kind === 'icon';
  try {
    return await client.get(
      {
        url,
        cookies: false,
        accepts: [isIcon ? 'image/*' : 'text/html'],
        maxBytes: isIcon ? ICON_BYTES : FRONT_PAGE_BYTES,
      },
      // As in a browser, robots.txt is about pages and not about their icon.
      { from: home, isAskedFor: isIcon, mayRedirectTo: ({ href }) => isOnSite(href, home) },
    );
  } catch (error) {
    if (error instanceof Failure && !isTransient(error)) return null;
    throw error;
  }
}

/**
 * The first of the site's icons that `convert` accepts. `declared` is what the feed's page names, or null if no HTML
 * was read, as for RSS. Only then, and only without a /favicon.ico, is the front page asked for its icons.
 */
export async function findIcon<Icon>(
  client: Client,
  home: string,
  declared: string[] | null,
  convert: (bytes: Uint8Array<ArrayBuffer>) => Promise<Icon | null>,
): Promise<Icon | null> {
  const tried = new Set<string>();
  async function firstOf(addresses: string[]): Promise<Icon | null> {
    for (const address of addresses) {
      if (tried.has(address)) continue;
      tried.add(address);
      const bytes = address.startsWith('data:')
        ? await inlineBytes(address)
        : (await request(client, address, home, 'icon'))?.bytes;
      const icon = bytes && (await convert(bytes));
      if (icon) return icon;
    }
    return null;
  }

  const icon = await firstOf([...(declared ?? []), new URL('/favicon.ico', home).href]);
  if (icon || declared) return icon;
  const front = await request(client, new URL('/', home).href, home, 'page');
  if (!front) return null;
  const text = await decodePage(front.bytes, front.headers.get('content-type'));
  return firstOf(declaredIcons({ url: front.url, text }, home));
}

const inlineBytes = (address: string): Promise<Uint8Array<ArrayBuffer> | null> =>
  fetch(address).then(
    async (response) => new Uint8Array(await response.arrayBuffer()),
    () => null,
  );
