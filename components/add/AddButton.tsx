import { Plus } from 'lucide-react';
import { type ComponentProps, lazy, type ReactNode, Suspense, useState } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';

// Loaded on demand: it brings the inference, which the reader's first paint should not wait for.
const AddDialog = lazy(async () => ({ default: (await import('./AddDialog.tsx')).AddDialog }));

export function AddButton(look: Pick<ComponentProps<typeof Button>, 'variant' | 'className'>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button {...look} icon={Plus} onClick={() => setIsOpen(true)}>
        {t('add.title')}
      </Button>
      {/* On a narrow screen the reader's sidebar is a popover, which would take the dialog with it as it closes. */}
      {isOpen &&
        createPortal(
          <Suspense>
            <AddDialog onClose={() => setIsOpen(false)} />
          </Suspense>,
          document.body,
        )}
    </>
  );
}
