import { ArchiveRestore, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { siteOf } from '../../lib/rule/naming.ts';
import type { TrashSummary } from '../../lib/store/trash.ts';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { describeTime } from '../ui/time.tsx';
import { removeForGood, restore } from './actions.ts';

const DAY_MS = 24 * 60 * 60_000;

function describeExpiry(expiresAt: number | null): string {
  if (expiresAt === null) return t('trash.kept');
  return t('trash.daysLeft', Math.max(0, Math.round((expiresAt - Date.now()) / DAY_MS)));
}

export function TrashRow({ entry }: { entry: TrashSummary }): ReactNode {
  const { name, rule, deletedAt, deletedBy, items, starred, urls, expiresAt } = entry;
  const facts = [
    t(deletedBy === 'sync' ? 'trash.deletedElsewhere' : 'trash.deletedHere', { when: describeTime(deletedAt) }),
    describeExpiry(expiresAt),
    t('trash.items', items),
    starred > 0 && t('trash.starred', { count: starred }),
    urls > 0 && t('trash.urls', urls),
    rule.category,
  ];
  return (
    <>
      <div className="feed-title row">
        <bdi className="one-line" title={name}>
          {name}
        </bdi>
        <span className="trash-site one-line soft small">{siteOf(rule)}</span>
      </div>
      <p className="feed-facts soft small">{facts.filter(Boolean).join(' · ')}</p>
      <div className="trash-actions row">
        <Button variant="quiet" icon={ArchiveRestore} onClick={() => act(() => restore([entry]))}>
          {t('trash.restore')}
        </Button>
        <IconButton label={t('trash.deleteForGood')} icon={Trash2} onClick={() => act(() => removeForGood([entry]))} />
      </div>
    </>
  );
}
