import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { CopyState } from './useUrlCopy.ts';

interface CopyStepProps {
  state: CopyState | undefined;
  /** What the submit button says while nothing is under way. */
  label: string;
  /** The buttons that come before it. */
  children: ReactNode;
}

/** The end of a form that copies a URL: what stands in the way, and a button that says how far it has got. */
export function CopyStep({ state, label, children }: CopyStepProps): ReactNode {
  const end = useRef<HTMLDivElement>(null);
  const working = state?.status === 'working' ? state : undefined;
  const error = state?.status === 'failed' ? state.error : undefined;
  const obstacle = working?.obstacle;
  // In a small window it would be out of sight.
  useEffect(() => {
    if (error || obstacle) end.current?.scrollIntoView({ block: 'nearest' });
  }, [error, obstacle]);

  return (
    <div ref={end} className="copy-step stack">
      {error && <Notice tone="danger">{error}</Notice>}
      {obstacle && <Notice tone="warning">{t('publishing.waiting', { reason: obstacle })}</Notice>}
      <div className="dialog-buttons row wrap">
        {children}
        <Button type="submit" variant="primary" icon={working && LoaderCircle} busy aria-live="polite">
          {working ? t(`publishing.stage.${working.stage}`) : label}
        </Button>
      </div>
    </div>
  );
}
