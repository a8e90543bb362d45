import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { coversPage, hostOf, ruleName } from '../../lib/rule/naming.ts';
import type { Feed, Subscription } from '../../lib/store/records.ts';
import { allSubscriptions } from '../../lib/store/subscriptions.ts';
import { Notice } from '../ui/Notice.tsx';
import { FollowButton } from './FollowButton.tsx';

export function unfollowed({ url, rules }: Subscription, feeds: Feed[]): Subscription['rules'] {
  const followed = new Set(feeds.flatMap(({ subscription }) => (subscription?.url === url ? subscription.key : [])));
  return rules.filter(([key]) => !followed.has(key));
}

/** The rules that subscribed sets have for the page being viewed. */
export function Offers({ pageUrl, feeds }: { pageUrl: string; feeds: Feed[] }): ReactNode {
  return useLiveQuery(allSubscriptions)?.flatMap((subscription) =>
    unfollowed(subscription, feeds)
      .filter(([, rule]) => coversPage(rule, pageUrl))
      .map((offer) => (
        <Notice
          key={subscription.url + offer[0]}
          tone="info"
          action={<FollowButton label={t('subscriptions.follow')} subscription={subscription} offers={[offer]} />}
        >
          {t('subscriptions.offer', { name: ruleName(offer[1]), host: hostOf(subscription.url) })}
        </Notice>
      )),
  );
}
