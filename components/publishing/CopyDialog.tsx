import './publishing.css';
import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CopyStep } from './CopyStep.tsx';
import { ReadyUrl } from './ReadyUrl.tsx';
import type { UrlCopy } from './useUrlCopy.ts';

/** A copy that is done sooner shows no dialog. */
const QUIET_MS = 1000;

interface CopyDialogProps {
  copy: UrlCopy;
  /** Offered when the place fails. */
  onOtherPlace?(): void;
}

/** Appears when copying a published URL is slow, fails, or is refused by the browser. Mount it for one copy. */
export function CopyDialog({ copy: { state, start, reset }, onOtherPlace }: CopyDialogProps): ReactNode {
  const [isShown, setIsShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setIsShown, QUIET_MS, true);
    return () => clearTimeout(timer);
  }, []);
  if (state && !isShown && (state.status !== 'working' || state.obstacle)) setIsShown(true);
  if (!state || !isShown) return null;

  function retry(event: FormEvent): void {
    event.preventDefault();
    if (state?.status === 'failed') void start(state.request);
  }

  return (
    <Dialog title={t('publishing.copyUrl')} onClose={reset}>
      {state.status === 'ready' ? (
        <ReadyUrl {...state} onClose={reset} />
      ) : (
        <form className="stack" onSubmit={retry}>
          <p className="soft">{t('publishing.copiedOnceItWorks')}</p>
          <CopyStep state={state} label={t('feeds.tryAgain')}>
            <Button onClick={reset}>{t('common.close')}</Button>
            {onOtherPlace && (state.status === 'failed' || state.obstacle) && (
              <Button onClick={onOtherPlace}>{t('publishing.elsewhere')}</Button>
            )}
          </CopyStep>
        </form>
      )}
    </Dialog>
  );
}
