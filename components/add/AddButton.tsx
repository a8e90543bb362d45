import { Plus } from 'lucide-react';
import { type ComponentProps, lazy, type ReactNode, Suspense, startTransition, useState } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';

// Loaded on demand, so that the reader's first paint does not wait for it.
const AddDialog = lazy(async () => ({ default: (await import('./AddDialog.tsx')).AddDialog }));

export function AddButton(look: Pick<ComponentProps<typeof Button>, 'variant' | 'className'>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Suspense>
      {/* Outside a transition React holds loaded content back for 300 ms, and a quick paste would be lost. */}
      <Button {...look} icon={Plus} onClick={() => startTransition(() => setIsOpen(true))}>
        {t('add.title')}
      </Button>
      {/* On a narrow screen the reader's sidebar is a popover, which would take the dialog with it as it closes. */}
      {isOpen && createPortal(<AddDialog onClose={() => setIsOpen(false)} />, document.body)}
    </Suspense>
  );
}
