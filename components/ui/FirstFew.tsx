import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from './Button.tsx';
import { showNumber } from './numbers.ts';

interface FirstFewProps<Entry> {
  all: Entry[];
  limit: number;
  children(shown: Entry[]): ReactNode;
}

/** The beginning of a list that would push the rest of its page out of reach, and all of it on request. */
export function FirstFew<Entry>({ all, limit, children }: FirstFewProps<Entry>): ReactNode {
  const [wantsAll, setWantsAll] = useState(false);
  return (
    <>
      {children(wantsAll ? all : all.slice(0, limit))}
      {all.length > limit && (
        <p>
          <Button aria-expanded={wantsAll} onClick={() => setWantsAll(!wantsAll)}>
            {wantsAll ? t('common.showFewer') : t('common.showAll', [showNumber(all.length)])}
          </Button>
        </p>
      )}
    </>
  );
}
