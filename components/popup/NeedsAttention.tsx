import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Feed } from '../../lib/store/records.ts';
import { HealthNotice } from '../feeds/HealthNotice.tsx';

/** More would leave no room for an item. */
const MAX_SHOWN = 2;

/** The feeds that need attention, each with its action. */
export function NeedsAttention({ feeds }: { feeds: Feed[] }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const notices = feeds
    .filter((feed) => feed.state.health.state !== 'fine')
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map((feed) => <HealthNotice key={feed.id} feed={feed} named />);
  if (notices.length <= MAX_SHOWN) return notices;
  const [first, ...others] = notices;
  return (
    <>
      {first}
      <details className="popup-attention" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
        <summary>{t('popup.moreAiling', others.length)}</summary>
        {isOpen && others}
      </details>
    </>
  );
}
