import { type ReactNode, useMemo, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { canRequestAccess } from '../../lib/browser/permissions.ts';
import { pageFeedsMessage, saveMessage } from '../../lib/browser/picker-messages.ts';
import { coveringFeed } from '../../lib/discover/covering-feed.ts';
import type { DeclaredFeed } from '../../lib/discover/declared-feeds.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { allowSite } from '../ui/allow-site.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { lacksPermission } from './ProofNotice.tsx';
import type { PickerProps } from './props.ts';
import { useAnswer } from './useAnswer.ts';

/** Offers the page's own feed in place of a rule, for as long as its items are those of the list that is picked. */
export function FeedOffer({ page, view, onSaved }: PickerProps & { onSaved(name: string): void }): ReactNode {
  const { token } = page;
  const [read, setRead] = useAnswer(pageFeedsMessage, token, lacksPermission(view) ? [] : view.declaredFeeds);
  const [error, setError] = useState<string | null>(null);
  const showError = (thrown: unknown): void => setError(messageOf(thrown));
  const feed = useMemo(() => read && coveringFeed(view.url, view.items, read.feeds), [read, view.url, view.items]);
  if (!read || view.count === 0) return null;

  async function follow({ url, title }: DeclaredFeed): Promise<void> {
    const name = title ?? (view.pageTitle.trim() || hostOf(url));
    // What the user has chosen for the list holds for its feed too.
    const { include, exclude, fullText } = view.rule ?? {};
    await saveMessage.send({ token, rule: { version: 1, name, url, include, exclude, fullText } });
    onSaved(name);
  }

  async function readOn(site: string): Promise<void> {
    await allowSite(site);
    setError(null);
    setRead(await pageFeedsMessage.send({ token, urls: view.declaredFeeds }));
  }

  const offer = (text: string, label: string, url: string, act: () => Promise<void>): ReactNode => (
    <Notice
      tone={error ? 'danger' : 'info'}
      action={
        <Button title={url} onClick={() => act().catch(showError)}>
          {label}
        </Button>
      }
    >
      {error ?? text}
    </Notice>
  );
  const { followed, unallowed } = read;
  const followedAs = feed && followed[feed.url];
  if (followedAs) return <Notice tone="info">{t('offer.followed', { name: followedAs })}</Notice>;
  if (feed) return offer(t('offer.covers'), t('offer.follow'), feed.url, () => follow(feed));
  if (!unallowed || !canRequestAccess()) return null;
  return offer(t('offer.unread', { site: hostOf(unallowed) }), t('offer.read'), unallowed, () => readOn(unallowed));
}
