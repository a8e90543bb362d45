import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { type Searchable, searchIn } from './feed-lists.ts';
import { SearchField } from './SearchField.tsx';

const SEARCHED_ABOVE = 10;

/** The search field of a list of rules, once that is long, and the entries that it leaves. */
export function useSearch<Entry>(
  all: Entry[],
  describe: (entry: Entry) => Searchable,
): { field: ReactNode; found: Entry[] } {
  const [search, setSearch] = useState('');
  const found = searchIn(all, search, describe);
  const field = (all.length > SEARCHED_ABOVE || search !== '') && (
    <div>
      <SearchField label={t('ruleList.search')} value={search} onChange={(event) => setSearch(event.target.value)} />
      <p className="search-count soft small" role="status">
        {search && t('ruleList.found', { found: found.length, count: all.length })}
      </p>
    </div>
  );
  return { field, found };
}
