import { t } from '../../lib/browser/i18n.ts';
import type { Format } from '../../lib/feed/formats.ts';
import { replaceUrl } from '../../lib/store/publications.ts';
import { act } from '../ui/act.ts';
import { isSubscribable, type Published } from './state.ts';
import type { UrlRequest } from './useUrlCopy.ts';
import { publishedUrl, reachPlace, replacementUrl } from './working-url.ts';

export function adviceFor(format: Format): string {
  if (isSubscribable(format)) return t('publishing.copied');
  return t(format === 'ics' ? 'publishing.copiedCalendar' : 'publishing.copiedFile');
}

export function requestUrl({ publication: { name, format }, remote }: Published): UrlRequest {
  return {
    advice: adviceFor(format),
    isOnRelay: remote.config.kind === 'relay',
    find: (attempt) => reachPlace(remote.config, attempt).then(() => publishedUrl(remote, name, attempt)),
  };
}

/** Replaces the URL at once and only once, however the attempts to copy it go: the old one may have leaked. */
export function requestReplacement(published: Published): UrlRequest {
  const { publication, remote } = published;
  const replacing = replaceUrl(publication);
  void act(() => replacing);
  return {
    ...requestUrl(published),
    advice: t('publishing.urlReplaced'),
    async find(attempt) {
      await reachPlace(remote.config, attempt);
      return replacementUrl(remote, publication.name, (await replacing).name, attempt);
    },
  };
}
