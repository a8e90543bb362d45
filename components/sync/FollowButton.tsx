import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestAccess } from '../../lib/browser/permissions.ts';
import { ruleName } from '../../lib/rule/naming.ts';
import { startAddresses } from '../../lib/rule/request.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import type { Reviewed } from '../../lib/store/approvals.ts';
import type { Subscription } from '../../lib/store/records.ts';
import { followOffer } from '../../lib/store/subscriptions.ts';
import { articleRulesOfRule } from '../../lib/trust/article-rules.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { hasMoreToTell } from './describe-changes.ts';
import { ReviewList } from './ReviewList.tsx';

interface Offer {
  subscription: Subscription;
  offers: Subscription['rules'];
}

const reviewed = ({ articleRules }: Subscription, rule: Rule): Reviewed => ({
  rule,
  articleRules: articleRulesOfRule(articleRules, rule),
});

function follow({ subscription, offers }: Offer): Promise<void> {
  const keys = offers.map(([key]) => key);
  const addresses = offers.flatMap(([, rule]) => startAddresses(rule));
  return act(() => Promise.all([requestAccess(addresses), followOffer(subscription, keys)]));
}

/** Following approves a rule, so one that does more than read its page is shown first. */
export function FollowButton({ label, ...offer }: Offer & { label: string }): ReactNode {
  // Kept as it was shown, should the publisher's next update arrive meanwhile.
  const [shown, setShown] = useState<Offer | null>(null);
  const needsReview = (): boolean => offer.offers.some(([, rule]) => hasMoreToTell(reviewed(offer.subscription, rule)));
  return (
    <>
      <Button onClick={() => (needsReview() ? setShown(offer) : follow(offer))}>{label}</Button>
      {shown && (
        <Dialog title={t('approval.followTitle')} onClose={() => setShown(null)}>
          <ReviewList
            entries={shown.offers.map(([key, rule]) => ({
              key,
              name: ruleName(rule),
              after: reviewed(shown.subscription, rule),
            }))}
          />
          <div className="dialog-buttons row">
            <Button onClick={() => setShown(null)}>{t('common.cancel')}</Button>
            <Button variant="primary" onClick={() => follow(shown).then(() => setShown(null))}>
              {label}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
