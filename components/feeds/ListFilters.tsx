import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Button } from '../ui/Button.tsx';
import { categoriesOf } from '../ui/feed-lists.ts';
import { showNumber } from '../ui/numbers.ts';
import { SearchField } from '../ui/SearchField.tsx';
import { useShortcut } from '../ui/useShortcut.ts';
import { HEALTH_GROUPS, healthGroupOf } from './health.ts';
import { type ListView, SORTS } from './list-view.ts';

const ICONS = { attention: CircleAlert, warning: TriangleAlert, resting: undefined, fine: undefined };

interface FiltersProps {
  view: ListView;
  feeds: Feed[];
  onChange(change: Partial<ListView>): void;
}

function enterList(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  scrollTo(0, 0);
  const row = document.querySelector('.feed');
  (row?.querySelector('a') ?? row?.querySelector('input'))?.focus();
}

/** The search over a `SelectableList`. A slash leads to it, and the down arrow from it into the list. */
export function ListSearch({
  onChange,
  ...field
}: {
  label: string;
  value: string;
  onChange(search: string): void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useShortcut('/', () => input.current?.select());
  return (
    <SearchField ref={input} {...field} onChange={(event) => onChange(event.target.value)} onKeyDown={enterList} />
  );
}

export function ListFilters({ view, feeds, onChange }: FiltersProps): ReactNode {
  // The chosen category stays a choice after its last feed has left it.
  const categories = [...new Set([...categoriesOf(feeds), ...(view.category ? [view.category] : [])])];
  return (
    <div className="feed-filters row wrap">
      <ListSearch label={t('feedList.search')} value={view.search} onChange={(search) => onChange({ search })} />
      {(categories.length > 0 || view.category !== null) && (
        <select
          aria-label={t('feedList.category')}
          value={JSON.stringify(view.category)}
          onChange={(event) => onChange({ category: JSON.parse(event.target.value) })}
        >
          {[null, '', ...categories].map((name) => (
            <option key={JSON.stringify(name)} value={JSON.stringify(name)}>
              {name === null ? t('feedList.everyCategory') : name || t('feeds.noCategory')}
            </option>
          ))}
        </select>
      )}
      <select
        aria-label={t('reader.sort')}
        value={view.sort}
        onChange={(event) => onChange({ sort: SORTS[event.target.selectedIndex] })}
      >
        {SORTS.map((sort) => (
          <option key={sort} value={sort}>
            {t(`feedList.sorts.${sort}`)}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Counts the feeds of each health, and shows those of one. A group without feeds is left out. */
export function HealthFilter({ view, feeds, onChange }: FiltersProps): ReactNode {
  const groups = Map.groupBy(feeds, healthGroupOf);
  return (
    <fieldset className="health-filter row wrap" aria-label={t('feedList.health')}>
      {[null, ...HEALTH_GROUPS].map((health) => {
        const count = health ? (groups.get(health)?.length ?? 0) : feeds.length;
        const isChosen = view.health === health;
        if (health && count === 0 && !isChosen) return null;
        return (
          <Button
            key={health ?? 'all'}
            variant="quiet"
            className={health ?? undefined}
            icon={health ? ICONS[health] : undefined}
            aria-pressed={isChosen}
            onClick={() => onChange({ health: isChosen ? null : health })}
          >
            {t(`feedList.groups.${health ?? 'all'}`)} <span className="health-count">{showNumber(count)}</span>
          </Button>
        );
      })}
    </fieldset>
  );
}
