import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { scopeTitle } from '../../lib/browser/output.ts';
import { plainWords } from '../../lib/rank/search-terms.ts';
import type { Feed } from '../../lib/store/records.ts';
import { FirstFew } from '../ui/FirstFew.tsx';
import { compareText } from '../ui/feed-lists.ts';
import { SearchField } from '../ui/SearchField.tsx';
import { CopyDialog } from './CopyDialog.tsx';
import { PublicationRow } from './PublicationRow.tsx';
import type { Published } from './state.ts';
import { useUrlCopy } from './useUrlCopy.ts';

const URLS_SHOWN = 10;

/** A row whose URL is replaced stays the same row, and so keeps the focus. Rows with the same contents are told apart by their order. */
function keysOf(all: Published[]): Map<Published, string> {
  const counts = new Map<string, number>();
  return new Map(
    all.map((published) => {
      const { remoteId, scope, format } = published.publication;
      const wish = JSON.stringify([remoteId, scope, format]);
      counts.set(wish, (counts.get(wish) ?? 0) + 1);
      return [published, wish + counts.get(wish)];
    }),
  );
}

/** By name, after those whose upload fails. A long list can be searched, by name or by URL. */
export function PublicationList({ all, feeds }: { all: Published[]; feeds: Feed[] }): ReactNode {
  const [search, setSearch] = useState('');
  const copy = useUrlCopy();
  const keys = keysOf(all);
  const isLong = all.length > URLS_SHOWN;
  const wanted = isLong ? plainWords(search) : [];
  const found = all
    .map((published) => ({
      published,
      title: scopeTitle(published.publication.scope, feeds),
      works: published.entry?.failure ? 0 : 1,
    }))
    .filter(
      ({ title, published: { url } }) =>
        wanted.every((word) => plainWords(title).join(' ').includes(word)) || url === search.trim(),
    )
    .sort((a, b) => a.works - b.works || compareText(a.title, b.title));

  return (
    <div className="stack">
      {isLong && (
        <SearchField
          label={t('publishing.search')}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {isLong && found.length === 0 && <p className="soft">{t('publishing.noMatch')}</p>}
      <FirstFew all={found} limit={URLS_SHOWN}>
        {(shown) => (
          <ul className="card padded divided">
            {shown.map(({ published }) => (
              <PublicationRow key={keys.get(published)} published={published} feeds={feeds} onCopy={copy.start} />
            ))}
          </ul>
        )}
      </FirstFew>
      {copy.state && <CopyDialog copy={copy} />}
    </div>
  );
}
