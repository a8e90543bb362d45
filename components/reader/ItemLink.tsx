import type { MouseEvent, ReactNode } from 'react';
import { noteOpened } from '../../lib/store/interests.ts';
import type { StoredItem } from '../../lib/store/items.ts';
import { act } from '../ui/act.ts';
import { titleOf } from './ItemParts.tsx';
import { addressOf, go, isOpen, type ReaderView, withItem } from './view.ts';

/** Going from item to item is one step in the history, so Back leads to the list. */
export function openItem(view: ReaderView, item: StoredItem): void {
  go(withItem(view, item), view.item ? 'replace' : 'assign');
  void act(() => noteOpened(item));
}

/** The address of a row that is to get the focus, but is not drawn yet. */
let awaitedRow: string | null = null;

export function focusRow(address: string): void {
  const link = document.querySelector<HTMLElement>(`.reader-items [href="${CSS.escape(address)}"]`);
  link?.focus();
  awaitedRow = link ? null : address;
}

function takeAwaitedFocus(link: HTMLAnchorElement | null): void {
  if (!link || link.getAttribute('href') !== awaitedRow) return;
  awaitedRow = null;
  // The user may have gone on meanwhile.
  if (document.activeElement === document.body) link.focus({ preventScroll: true });
}

export function ItemLink({
  view,
  item,
  className,
}: {
  view: ReaderView;
  item: StoredItem;
  className?: string;
}): ReactNode {
  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openItem(view, item);
  }
  return (
    <a
      ref={takeAwaitedFocus}
      className={className}
      dir="auto"
      href={addressOf(withItem(view, item))}
      aria-current={isOpen(view, item) || undefined}
      onClick={open}
    >
      {titleOf(item)}
    </a>
  );
}
