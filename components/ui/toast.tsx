import './toast.css';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button, IconButton } from './Button.tsx';

const SHOWN_FOR_MS = 5000;

interface Toast {
  message: string;
  action?: { label: string; run: () => void };
  isError?: boolean;
  /** For work that is under way: how much of it is done, from 0 to 1. */
  progress?: number;
}

let current: Toast | null = null;
const changes = new EventTarget();

export function showToast(toast: Toast | null): void {
  current = toast;
  changes.dispatchEvent(new Event('change'));
}

function subscribe(listener: () => void): () => void {
  changes.addEventListener('change', listener);
  return () => changes.removeEventListener('change', listener);
}

export function Toasts(): ReactNode {
  const toast = useSyncExternalStore(subscribe, () => current);

  useEffect(() => {
    // An error, or an offer to undo, stays until it is dismissed, and work until it is done.
    if (!toast || toast.action || toast.isError || toast.progress !== undefined) return;
    const timer = setTimeout(showToast, SHOWN_FOR_MS, null);
    return () => clearTimeout(timer);
  }, [toast]);

  function act(): void {
    showToast(null);
    toast?.action?.run();
  }

  return (
    <div role="status" className="toasts">
      {toast && (
        <div className={`toast row ${toast.isError ? 'error' : ''}`}>
          <span className="grow">{toast.message}</span>
          {toast.progress ? <progress value={toast.progress} aria-label={toast.message} /> : null}
          {toast.action && <Button onClick={act}>{toast.action.label}</Button>}
          <IconButton label={t('common.dismiss')} icon={X} onClick={() => showToast(null)} />
        </div>
      )}
    </div>
  );
}
