import './menu.css';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { IconButton } from './Button.tsx';

const MARGIN = 8;

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  run(): unknown;
}

export interface MenuContent {
  /** Stands above the items. */
  note?: string;
  /** A line separates the groups. */
  groups: MenuItem[][];
}

/** Beside its button, or else below or above, and never over it: a second click would land on an item. */
function place(menu: HTMLElement, button: HTMLElement): void {
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const width = menu.offsetWidth;
  const beside = [right, left - width].find((x) => x >= MARGIN && x + width + MARGIN <= innerWidth);
  const [above, below] = [top - MARGIN, innerHeight - bottom - MARGIN];
  menu.style.maxHeight = `${beside ? innerHeight - 2 * MARGIN : Math.max(above, below)}px`;
  const height = menu.offsetHeight;
  const y = beside ? Math.min(top, innerHeight - height - MARGIN) : height <= Math.ceil(below) ? bottom : top - height;
  menu.style.left = `${beside ?? Math.max(0, right - width)}px`;
  menu.style.top = `${Math.max(MARGIN, y)}px`;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const index = items.findIndex((item) => item.matches(':focus'));
  const next = { ArrowDown: (index + 1) % items.length, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}

/** A button that opens a menu. `content` is called only while it is open. */
export function Menu({ label, content }: { label: string; content(): MenuContent }): ReactNode {
  const id = useId();
  const [button, popover] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [isOpen, setIsOpen] = useState(false);
  const { note, groups = [] } = isOpen ? content() : {};

  useLayoutEffect(() => {
    if (!isOpen) return;
    const follow = (): void => void (popover.current && button.current && place(popover.current, button.current));
    follow();
    popover.current?.querySelector('button')?.focus({ preventScroll: true });
    addEventListener('scroll', follow, true);
    return () => removeEventListener('scroll', follow, true);
  }, [isOpen, button, popover]);

  function close(): void {
    button.current?.focus({ preventScroll: true });
    popover.current?.hidePopover();
  }

  return (
    <>
      <IconButton
        ref={button}
        className="icon-only menu-button"
        label={label}
        icon={Ellipsis}
        aria-haspopup="menu"
        popoverTarget={id}
      />
      <div
        ref={popover}
        id={id}
        className="menu card"
        popover="auto"
        onToggle={({ newState }) => setIsOpen(newState === 'open')}
      >
        {note && (
          <p id={`${id}-note`} className="soft small">
            {note}
          </p>
        )}
        {isOpen && (
          <div
            role="menu"
            aria-label={label}
            aria-describedby={note && `${id}-note`}
            onKeyDown={(event) => (event.key === 'Tab' ? close() : moveFocus(event))}
          >
            {groups.map((items) =>
              items.map(({ label, icon: Icon, run }, index) => (
                <button
                  key={label}
                  type="button"
                  role="menuitem"
                  className={`row ${index === 0 ? 'starts-group' : ''}`}
                  onClick={() => {
                    close();
                    run();
                  }}
                >
                  <Icon />
                  <span className="one-line">{label}</span>
                </button>
              )),
            )}
          </div>
        )}
      </div>
    </>
  );
}
