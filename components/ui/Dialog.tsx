import './dialog.css';
import { type ReactNode, useEffect, useId, useRef } from 'react';

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // React's `autoFocus` acts before the dialog is shown, and so does nothing.
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Focus goes to the first control, which in a long dialog would scroll its beginning out of sight.
    dialog.current?.scrollTo(0, 0);
    // The browser gives the focus back when a dialog is closed, but not when it is removed.
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body)
        opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog ref={dialog} className="dialog card padded" aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
