import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { scopeTitle } from '../../lib/browser/output.ts';
import { FORMATS, type Format } from '../../lib/feed/formats.ts';
import type { Feed, Scope } from '../../lib/store/records.ts';
import { byName, categoriesOf } from '../ui/feed-lists.ts';
import { Select } from '../ui/Select.tsx';

function scopesOf(feeds: Feed[]): Scope[] {
  return [
    { kind: 'everything' },
    { kind: 'starred' },
    ...categoriesOf(feeds).map((name): Scope => ({ kind: 'category', name })),
    ...feeds.toSorted(byName).map(({ id }): Scope => ({ kind: 'feed', id })),
    { kind: 'rules' },
  ];
}

interface ContentsProps {
  feeds: Feed[];
  scope: Scope;
  format: Format;
  onScope(scope: Scope): void;
  onFormat(format: Format): void;
}

/** Chooses what goes into a file, and in which format. */
export function Contents({ feeds, scope, format, onScope, onFormat }: ContentsProps): ReactNode {
  const labelOf = (each: Scope): string =>
    each.kind === 'category' ? t('publishing.category', each) : scopeTitle(each, feeds);
  return (
    <div className="publish-contents row">
      <Select
        label={t('publishing.what')}
        value={JSON.stringify(scope)}
        options={scopesOf(feeds).map((each) => [JSON.stringify(each), labelOf(each)])}
        onChange={(chosen) => onScope(JSON.parse(chosen))}
      />
      {scope.kind !== 'rules' && (
        <Select<Format>
          label={t('publishing.format')}
          value={format}
          options={(Object.keys(FORMATS) as Format[]).map((each) => [each, t(`publishing.formats.${each}`)])}
          onChange={onFormat}
        />
      )}
    </div>
  );
}
