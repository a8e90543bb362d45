import './publishing.css';
import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { currentContext } from '../../lib/browser/context.ts';
import { t } from '../../lib/browser/i18n.ts';
import { previewMessage } from '../../lib/browser/worker.ts';
import { extract } from '../../lib/extract/index.ts';
import { getFeed } from '../../lib/store/feeds.ts';
import { newestItems } from '../../lib/store/items.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Notice } from '../ui/Notice.tsx';

const ITEMS_COMPARED = 5;

/** Asks for the page without cookies, to see whether the newest items are public. */
async function isPublic(feedId: string): Promise<boolean> {
  const feed = await getFeed(feedId);
  if (!feed) return false;
  const rule = { ...feed.rule, request: { ...feed.rule.request, cookies: false } };
  const shown = new Set(extract(rule, await previewMessage.send(rule), currentContext()).items.map(({ id }) => id));
  const newest = await newestItems(Math.min(ITEMS_COMPARED, feed.state.size), feedId);
  return newest.length > 0 && newest.every(({ id }) => shown.has(id));
}

/** Says when what is about to be published may be meant for the user's eyes only. */
export function LoginWarning({ feeds }: { feeds: Feed[] }): ReactNode {
  const withCookies = feeds.filter(({ rule }) => rule.request?.cookies !== false);
  // A feed that has no items yet has nothing to compare.
  const onlyId = withCookies.length === 1 ? withCookies.find(({ state }) => state.size > 0)?.id : undefined;
  const [tested, setTested] = useState<{ id: string; isPublic: boolean }>();
  useEffect(() => {
    if (onlyId)
      void isPublic(onlyId)
        .catch(() => false)
        .then((isPublic) => setTested({ id: onlyId, isPublic }));
  }, [onlyId]);

  if (withCookies.length === 0) return null;
  if (!onlyId || tested?.id !== onlyId)
    return <Notice tone="warning">{t('publishing.usesLogin', withCookies.length)}</Notice>;
  return tested.isPublic ? (
    <p className="publish-fact row soft small" role="status">
      <Check />
      {t('publishing.isPublic')}
    </p>
  ) : (
    <Notice tone="danger">{t('publishing.isPrivate')}</Notice>
  );
}
