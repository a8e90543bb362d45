import { groupBy } from '../../links/group-by.ts';
import { cleanLink, resolveUrl } from '../link.ts';
import { readOwnText, readText } from '../text.ts';
import { HEADING, type Headline, headingIn, headlineOf, markedHeadline, readsAsHeadline } from './headline.ts';
import { withoutSignposts } from './signposts.ts';
import type { Story } from './story.ts';
import { READ_MORE_LABEL } from './vocabulary.ts';

interface Link {
  address: string;
  anchor: Element;
  headline: Headline | undefined;
}

/** An element, and the address that it belongs to. */
type Placed = [Element, string];

/** For each element that holds links, their address, or null if they have several. */
type Owners = Map<Element, string | null>;

/** How many levels above its link an unlinked heading's card may be, and a card above its headline. */
const LEVELS = { toHeading: 4, toCard: 8 };
const CARD_TAGS = new Set(['article', 'li']);
const PAGE_TAGS = new Set(['main', 'body']);

/** A link without its scheme, tracking parameters and fragment. On the page's own host it starts with the path. */
export function storyAddress(link: string, base: string): string {
  const [host = ''] = /(?<=\/\/)[^/]*/.exec(base.replace('//www.', '//')) ?? [];
  const address = cleanLink(link).replace(/^https?:\/\/(www\.)?|#(?![!/]).*/g, '');
  return address.startsWith(`${host}/`) ? address.slice(host.length) : address;
}

function ownersOf(placed: Placed[]): Owners {
  const owners: Owners = new Map();
  for (const [start, address] of placed) {
    for (let element: Element | null = start; element; element = element.parentElement) {
      const owner = owners.get(element);
      if (owner === null || owner === address) break;
      owners.set(element, owner === undefined ? address : null);
    }
  }
  return owners;
}

const isUnlinked = (heading: Element): boolean => !heading.closest('a') && !heading.querySelector('a');

/** The headline of a card whose link is an overlay, a picture, its summary or "Read more". */
function headlineBeside({ anchor, address, headline }: Link, owners: Owners): Headline | undefined {
  const label = anchor.getAttribute('aria-label') ?? '';
  let card = anchor.parentElement;
  for (let level = 0; card && level < LEVELS.toHeading; level++, card = card.parentElement) {
    const isShared = owners.get(card) !== address;
    if (isShared && !label) return undefined;
    const heading = headingIn(card, isUnlinked);
    const found = heading && markedHeadline(heading);
    const text = found ? readText(found.element) : '';
    if (text && label.includes(text)) return found;
    if (isShared) return undefined;
    // A link that reads as a headline by itself only gives way to a heading that it is the longer summary of.
    const isSummary = !headline || readText(headline.element).length > text.length;
    // A short heading over a bare link is a section's. With a picture or a date it is a card's.
    const isCard = text !== '' && !headline && card.querySelector('img, time') !== null;
    if ((readsAsHeadline(text) && isSummary) || isCard) return found;
  }
  return undefined;
}

function withHeadlinesBeside(links: Link[]): Link[] {
  const marked = new Set(links.flatMap(({ address, headline }) => (headline?.isMarked ? address : [])));
  const mayLeadToCard = ({ anchor, headline }: Link): boolean =>
    headline !== undefined || readText(anchor) === '' || READ_MORE_LABEL.test(readText(anchor));
  const open = new Set(links.filter((link) => !marked.has(link.address) && mayLeadToCard(link)));
  const owners = ownersOf(
    links.flatMap((link): Placed[] => (link.headline || open.has(link) ? [[link.anchor, link.address]] : [])),
  );
  return links.map((link) =>
    open.has(link) ? { ...link, headline: headlineBeside(link, owners) ?? link.headline } : link,
  );
}

/** In a list of bare links that are mostly headlines, so are the short ones. */
function withShortHeadlines(links: Link[]): Link[] {
  const listOf = ({ anchor }: Link): Element | null => {
    const item = anchor.parentElement;
    const isBare = item?.localName === 'li' && item.children.length === 1 && readText(anchor) !== '';
    return isBare && readOwnText(item) === '' ? item.parentElement : null;
  };
  const isOfHeadlines = (group: Link[]): boolean => 2 * group.filter(({ headline }) => headline).length > group.length;
  const listed = new Set(
    [...groupBy(links, listOf)].flatMap(([list, group]) => (list && isOfHeadlines(group) ? group : [])),
  );
  return links.map((link) =>
    listed.has(link) && !link.headline ? { ...link, headline: { element: link.anchor, isMarked: false } } : link,
  );
}

function cardAround(headline: Element, address: string, owners: Owners, root: ParentNode): Element {
  let card = headline;
  for (let level = 0; level < LEVELS.toCard && !CARD_TAGS.has(card.localName); level++) {
    const above = card.parentElement;
    if (!above || above === root || PAGE_TAGS.has(above.localName) || owners.get(above) !== address) break;
    card = above;
  }
  return card;
}

/** Some sites link one story with and without a final slash. */
const keyOf = ({ address }: { address: string }): string => address.replace(/\/$/, '');

function storiesOf(links: Link[], otherHeadlines: Placed[], root: ParentNode): Story[] {
  const headlines = links.flatMap((link): Placed[] => (link.headline ? [[link.headline.element, keyOf(link)]] : []));
  const owners = ownersOf([...headlines, ...otherHeadlines]);
  return [...groupBy(links, keyOf)].flatMap(([key, copies]) => {
    const main = copies.find(({ headline }) => headline?.isMarked) ?? copies.find(({ headline }) => headline);
    if (!main?.headline) return [];
    const card = cardAround(main.headline.element, key, owners, root);
    const others = copies.map(({ anchor, headline }) => cardAround(headline?.element ?? anchor, key, owners, root));
    const anchors = copies.map(({ anchor }) => anchor);
    const places = [...new Set([card, ...others, ...anchors])];
    return { address: main.address, anchor: main.anchor, anchors, headline: main.headline, card, places };
  });
}

/** The stories under `root` whose links pass the test, in the order of the page. Menus have none. */
export function findStories(
  root: ParentNode,
  base: string,
  accepts: (address: string, anchor: Element) => boolean,
): Story[] {
  const accepted: Link[] = [];
  // The headline of an advert or a section ends a card too.
  const otherHeadlines: Placed[] = [];
  for (const anchor of root.querySelectorAll('a[href]')) {
    const href = anchor.getAttribute('href') ?? '';
    const link = /^#(?![!/])/.test(href) ? null : resolveUrl(href, base);
    if (!link) continue;
    const address = storyAddress(link, base);
    if (accepts(address, anchor) && !anchor.closest('nav')) {
      accepted.push({ address, anchor, headline: headlineOf(anchor) });
    } else if (anchor.parentElement?.matches(HEADING) || (anchor.firstElementChild && anchor.querySelector(HEADING))) {
      if (readsAsHeadline(readText(anchor))) otherHeadlines.push([anchor, address]);
    }
  }

  const links = withShortHeadlines(withHeadlinesBeside(accepted));
  const found = storiesOf(links, otherHeadlines, root);
  const kept = withoutSignposts(found, storyAddress(base, base));
  if (kept.length === found.length) return found;
  // A byline that was taken for a headline has cut its story's card short. A section's heading still ends one.
  const keys = new Set(kept.map(keyOf));
  const headings = found.filter((story) => story.headline.isMarked && !keys.has(keyOf(story)));
  return storiesOf(
    links.filter((link) => keys.has(keyOf(link))),
    [...otherHeadlines, ...headings.map(({ headline, address }): Placed => [headline.element, address])],
    root,
  );
}
