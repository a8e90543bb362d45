import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { AnyView } from '../../lib/picker/protocol.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { PickerProps } from './props.ts';

/** Takes the place of the panel's content once the work is saved. */
export function Saved({ page, message }: PickerProps<AnyView> & { message: string }): ReactNode {
  return (
    <div className="panel-section stack">
      <Notice tone="success">{message}</Notice>
      <Button variant="primary" autoFocus onClick={() => page.send({ kind: 'close' })}>
        {t('panel.done')}
      </Button>
    </div>
  );
}
