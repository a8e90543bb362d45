import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestAccess } from '../../lib/browser/permissions.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { startAddresses } from '../../lib/rule/request.ts';
import { approve, type Review, setDeclined } from '../../lib/store/approvals.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useSearch } from '../ui/useSearch.tsx';
import { ReviewList } from './ReviewList.tsx';

export const addressesIn = (reviews: Review[]): string[] => [
  ...new Set(reviews.flatMap(({ after: { rule } }) => (rule ? startAddresses(rule) : []))),
];

/** The browser's question may close the popup, so it is not waited for. A feed asks again for a site that is refused. */
export function allow(reviews: Review[]): Promise<void> {
  const addresses = addressesIn(reviews);
  return act(() => Promise.all([addresses.length > 0 && requestAccess(addresses), approve(reviews)]));
}

async function decline(reviews: Review[]): Promise<void> {
  await setDeclined(reviews, true);
  offerUndo(t('approval.declined', reviews.length), () => setDeclined(reviews, false));
}

function describeSender({ kind }: Review, feed: Feed | undefined): string {
  if (kind !== 'publisher') return t(`approval.from.${kind}`);
  const url = feed?.subscription?.url;
  return url ? t('approval.from.publisher', { host: hostOf(url) }) : t('approval.from.unknownPublisher');
}

interface ReviewDialogProps {
  title: string;
  reviews: Review[];
  feeds: Feed[];
  onClose(): void;
}

export function ReviewDialog({ title, reviews, feeds, onClose }: ReviewDialogProps): ReactNode {
  const feedsById = new Map(feeds.map((feed) => [feed.id, feed]));
  const named = reviews.map((review) => {
    const feed = review.kind === 'site' ? undefined : feedsById.get(review.id);
    return { review, feed, name: feed ? feedName(feed) : review.id, rule: review.after.rule };
  });
  const { field, found } = useSearch(named, (entry) => entry);
  const listed = found.map(({ review }) => review);
  const [count, which] = [listed.length, listed.length < reviews.length ? 'Found' : 'All'] as const;
  const entries = found.map(({ review, feed, name }) => ({
    ...review,
    key: `${review.kind} ${review.id}`,
    name,
    footer: (
      <div className="row wrap">
        <span className="soft small grow">{describeSender(review, feed)}</span>
        {!review.isDeclined && <Button onClick={() => act(() => decline([review]))}>{t('approval.decline')}</Button>}
        <Button onClick={() => allow([review])}>{t('approval.approve')}</Button>
      </div>
    ),
  }));
  return (
    <Dialog title={title} onClose={onClose}>
      {field}
      <ReviewList entries={entries} />
      <div className="dialog-buttons row wrap">
        <Button onClick={onClose}>{t('common.close')}</Button>
        {count > 1 && listed.some(({ isDeclined }) => !isDeclined) && (
          <Button onClick={() => act(() => decline(listed))}>{t(`approval.decline${which}`, { count })}</Button>
        )}
        {count > 1 && <Button onClick={() => allow(listed)}>{t(`approval.approve${which}`, { count })}</Button>}
      </div>
    </Dialog>
  );
}
