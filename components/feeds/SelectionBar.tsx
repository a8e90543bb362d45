import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { IconButton } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import type { Selection } from './useSelection.ts';

interface SelectionBarProps {
  selection: Selection<{ id: string }>;
  /** Shown while something is chosen. */
  actions: ReactNode;
  /** Shown while nothing is. */
  children?: ReactNode;
}

export function SelectionBar({ selection, actions, children }: SelectionBarProps): ReactNode {
  const { listed, chosen, choose, clear } = selection;
  const ids = listed.map(({ id }) => id);
  return (
    <div className="bulk-bar row wrap">
      <Checkbox
        label={chosen.length > 0 ? t('bulk.chosen', chosen.length) : t('bulk.all')}
        checked={chosen.length > 0 && chosen.length === listed.length}
        isMixed={chosen.length > 0 && chosen.length < listed.length}
        onChange={(checked) => (checked ? choose(ids, true) : clear())}
      />
      {chosen.length > 0 && <IconButton label={t('bulk.none')} icon={X} onClick={clear} />}
      {chosen.length > 0 ? actions : children}
      <p className="visually-hidden" role="status">
        {t('feedList.count', listed.length)}
      </p>
    </div>
  );
}
