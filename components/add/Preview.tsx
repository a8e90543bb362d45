import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Candidate } from '../../lib/discover/look-up.ts';
import { PreviewList } from '../ui/PreviewList.tsx';
import { Scrollable } from '../ui/Scrollable.tsx';
import { Select } from '../ui/Select.tsx';

const ITEMS_SHOWN = 30;

function labelOf({ kind, rule: { name } }: Candidate): string {
  if (kind === 'ownFeed' || kind === 'otherFeed') return t(`add.kind.${kind}`, { name });
  return t(`add.kind.${kind === 'sitemaps' ? 'feed' : kind}`);
}

function distinctLabelOf(candidate: Candidate, all: Candidate[]): string {
  const label = labelOf(candidate);
  const { pathname, search } = new URL(candidate.rule.url);
  return all.some((other) => other !== candidate && labelOf(other) === label)
    ? `${label} (${pathname}${search})`
    : label;
}

function describe({ kind, rule, items }: Candidate): string {
  if (kind === 'sitemaps' || kind === 'product') return t(`add.about.${kind}`);
  const about = t(`add.about.${kind}`, items.length);
  return rule.render ? `${about} ${t('add.rendered')}` : about;
}

interface PreviewProps {
  candidates: Candidate[];
  chosen: Candidate;
  onChoose(candidate: Candidate | undefined): void;
}

/** What would be followed, and its items. */
export function Preview({ candidates, chosen, onChoose }: PreviewProps): ReactNode {
  const index = candidates.indexOf(chosen);
  return (
    <>
      {candidates.length > 1 ? (
        <Select
          label={t('add.what')}
          hint={describe(chosen)}
          value={String(index)}
          options={candidates.map((candidate, at) => [String(at), distinctLabelOf(candidate, candidates)])}
          onChange={(at) => onChoose(candidates[Number(at)])}
        />
      ) : (
        <div role="status">
          <h3 className="one-line">{labelOf(chosen)}</h3>
          <p className="soft small">{describe(chosen)}</p>
        </div>
      )}
      {chosen.items.length > 0 && (
        <Scrollable key={index} className="add-preview" label={t('field.items')}>
          <PreviewList items={chosen.items.slice(0, ITEMS_SHOWN)} />
        </Scrollable>
      )}
    </>
  );
}
