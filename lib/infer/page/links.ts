import { resolveUrl } from '../../extract/link.ts';
import { PROFILE_ADDRESS, TOPIC_ADDRESS } from '../../extract/stories/vocabulary.ts';
import { isActionLink } from '../../links/actions.ts';
import { best } from '../measure/collections.ts';
import { attributeOf, closest, subtree } from './boxes.ts';
import { perBox, sharedSet } from './cache.ts';
import type { Box } from './outline.ts';
import { isAnchor } from './roles.ts';

const addressOf = perBox((anchor: Box) => {
  const href = attributeOf(anchor, 'href');
  return href === '#' ? null : resolveUrl(href, anchor.outline.base);
});

/** Whether requesting an anchor's address would change something on the site. */
export const isAction = perBox((anchor: Box): boolean => {
  const address = addressOf(anchor);
  return address !== null && isActionLink(anchor.element, address);
});

/** The page that an anchor leads to; null for an action, and for one that only runs a script. */
export const destinationOf = (anchor: Box): string | null => (isAction(anchor) ? null : addressOf(anchor));

export const isProfileLink = (box: Box): boolean => isAnchor(box) && PROFILE_ADDRESS.test(attributeOf(box, 'href'));

/** A link to the page of a tag or a category. */
export const isTopicLink = (box: Box): boolean =>
  isAnchor(box) && (/\b(tag|category)\b/.test(attributeOf(box, 'rel')) || TOPIC_ADDRESS.test(attributeOf(box, 'href')));

const isReadable = (box: Box): boolean => isAnchor(box) && !isAction(box);

/** The anchor around a box, else the one that holds most of its text. */
export const anchorOf = perBox(
  (box: Box): Box | null =>
    closest(box, isAnchor) ?? best(subtree(box).filter(isReadable), (anchor) => anchor.textLength, 0) ?? null,
);

export function linkOf(box: Box): string | null {
  const anchor = anchorOf(box);
  return anchor && destinationOf(anchor);
}

/** What the links of one list have in common: host, folders, depth, file type and the names of parameters. */
export const linkShape = perBox((box: Box): ReadonlySet<string> => {
  const [, host, path = '', query = ''] = /^\w+:\/\/([^/]*)\/([^?#]*)\??([^#]*)/.exec(linkOf(box) ?? '') ?? [];
  if (host === undefined) return sharedSet(box.outline, '', () => []);
  const segments = path.replace(/\d+/g, '0').split('/').filter(Boolean);
  const last = segments.at(-1) ?? '';
  const parameters = query.split('&').filter(Boolean);
  const shape = [
    `//${host}`,
    `depth ${segments.length}`,
    `/${segments.length > 1 || query ? (segments[0] ?? '') : ''}`,
    `type ${/\.\w{2,4}$/.exec(last) ?? ''}`,
    ...parameters.map((pair) => `?${pair.split('=')[0]}`),
  ];
  return sharedSet(box.outline, shape.join(' '), () => shape);
});
