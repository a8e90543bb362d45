// What comes from other devices and publishers. Showing it takes the rule validator, which is as large as the rest of
// the popup, so each is loaded only when there may be something to show.
import { useLiveQuery } from 'dexie-react-hooks';
import { lazy, type ReactNode, Suspense } from 'react';
import { hasSubscriptions, mayAwaitReview } from '../../lib/store/arrivals.ts';
import type { Feed } from '../../lib/store/records.ts';

const ApprovalNotice = lazy(async () => ({ default: (await import('../sync/ApprovalNotice.tsx')).ApprovalNotice }));
const Offers = lazy(async () => ({ default: (await import('../sync/Offers.tsx')).Offers }));

export function LazyApprovalNotice({ feeds }: { feeds: Feed[] }): ReactNode {
  const isNeeded = useLiveQuery(() => mayAwaitReview(feeds), [feeds]);
  return <Suspense>{isNeeded && <ApprovalNotice feeds={feeds} />}</Suspense>;
}

export function LazyOffers(props: { pageUrl: string; feeds: Feed[] }): ReactNode {
  const isNeeded = useLiveQuery(hasSubscriptions);
  return <Suspense>{isNeeded && <Offers {...props} />}</Suspense>;
}
