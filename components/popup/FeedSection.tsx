import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useId, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { FeedGroup } from '../../lib/store/feed-groups.ts';
import type { StoredItem } from '../../lib/store/items.ts';
import { Button } from '../ui/Button.tsx';
import { showNumber } from '../ui/numbers.ts';
import { SiteIcon } from '../ui/SiteIcon.tsx';
import { ItemRow } from './ItemRow.tsx';
import { useFocusOnFirstNew } from './useFocusOnFirstNew.ts';

/** Each further click doubles a longer list. */
const FIRST_STEP = 20;

interface FeedSectionProps {
  group: FeedGroup;
  isExpanded: boolean;
  onUse(item: StoredItem): void;
  /** Null goes back to the newest few. */
  onResize(size: number | null): void;
}

export function FeedSection({
  group: { feed, items, rest },
  isExpanded,
  onUse,
  onResize,
}: FeedSectionProps): ReactNode {
  const [section, expectMore] = useFocusOnFirstNew<HTMLElement>();
  const heading = useRef<HTMLAnchorElement>(null);
  const nameId = useId();
  const step = Math.max(FIRST_STEP, items.length);
  const more = rest <= step + 1 ? rest : step;

  function showMore(): void {
    expectMore();
    onResize(items.length + more);
  }

  function showFewer(): void {
    section.current?.scrollIntoView({ block: 'start' });
    heading.current?.focus();
    onResize(null);
  }

  return (
    <section ref={section}>
      <h2 className="popup-feed">
        <a
          ref={heading}
          className="row"
          href={`/options.html#/read?feed=${encodeURIComponent(feed.id)}`}
          target="_blank"
          rel="noopener"
        >
          <SiteIcon feed={feed} />
          <bdi id={nameId} className="one-line">
            {feedName(feed)}
          </bdi>
          {feed.unread > 0 && <span className="popup-count">{showNumber(feed.unread)}</span>}
        </a>
      </h2>
      <ul className="divided">
        {items.map((item) => (
          <ItemRow key={item.id} item={item} feed={feed} onUse={() => onUse(item)} />
        ))}
      </ul>
      {(rest > 0 || isExpanded) && (
        <p className="popup-rest row small">
          {rest > 0 && (
            <Button variant="quiet" icon={ChevronDown} aria-describedby={nameId} onClick={showMore}>
              {t('popup.showMore', [showNumber(more)])}
            </Button>
          )}
          {isExpanded && (
            <Button variant="quiet" icon={ChevronUp} aria-describedby={nameId} onClick={showFewer}>
              {t('popup.showFewer')}
            </Button>
          )}
        </p>
      )}
    </section>
  );
}
