import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Reviewed } from '../../lib/store/approvals.ts';
import { compareText } from '../ui/feed-lists.ts';
import { Scrollable } from '../ui/Scrollable.tsx';
import { cautionsFor, hasMoreToTell } from './describe-changes.ts';
import { ReviewDetails } from './ReviewDetails.tsx';

export interface ReviewEntry {
  key: string;
  name: string;
  before?: Reviewed;
  after: Reviewed;
  footer?: ReactNode;
}

const riskOf = (after: Reviewed): number => Number(cautionsFor(after).length > 0) + Number(hasMoreToTell(after));

/** What could do harm comes first, so that it is seen among hundreds of rules that only read a page. */
export function ReviewList({ entries }: { entries: ReviewEntry[] }): ReactNode {
  const ranked = entries
    .map((entry) => ({ ...entry, risk: riskOf(entry.after) }))
    .sort((a, b) => b.risk - a.risk || compareText(a.name, b.name));
  return (
    <Scrollable className="review-list" hidden={entries.length === 0} label={t('import.rules')}>
      <ul className="divided">
        {ranked.map(({ key, name, before, after, footer }) => (
          <li key={key} className="review stack" aria-label={name}>
            <h3 dir="auto">{name}</h3>
            <ReviewDetails before={before} after={after} />
            {footer}
          </li>
        ))}
      </ul>
    </Scrollable>
  );
}
