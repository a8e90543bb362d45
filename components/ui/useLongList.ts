import { defaultRangeExtractor, type Range } from '@tanstack/react-virtual';
import {
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';

const PAGE_ROWS = 10;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
  End: Number.POSITIVE_INFINITY,
  Home: Number.NEGATIVE_INFINITY,
};

interface LongList {
  list: RefObject<HTMLUListElement | null>;
  /** For the virtualiser. */
  options: {
    count: number;
    scrollMargin: number;
    getItemKey(index: number): string;
    rangeExtractor(range: Range): number[];
  };
  onFocus(event: FocusEvent): void;
  /** Moves the focus if the key is one that does, and returns the row that it went to. */
  moveFocus(event: KeyboardEvent): number | undefined;
}

const controlsIn = (row: Element | null | undefined): HTMLElement[] =>
  [...(row?.querySelectorAll<HTMLElement>('a, button, input') ?? [])].filter(
    (control) => control.checkVisibility() && !control.closest('.notice, dialog, [role="menu"]'),
  );

const rowOf = (target: EventTarget): HTMLElement | null =>
  target instanceof Element ? target.closest('[data-index]') : null;

/** Where the list begins in what scrolls, which must be its offset parent. */
function useOffset(list: RefObject<HTMLElement | null>): number {
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setOffset(list.current?.offsetTop ?? 0));
    if (list.current?.parentElement) observer.observe(list.current.parentElement);
    setOffset(list.current?.offsetTop ?? 0);
    return () => observer.disconnect();
  }, [list]);
  return offset;
}

/**
 * The keyboard's side of a list that draws only its visible rows, each with `data-index`. Arrows go to the same control
 * of another row. The row with the focus stays drawn, and so keeps its menu or dialog, however far the list is scrolled.
 */
export function useLongList(keys: string[]): LongList {
  const list = useRef<HTMLUListElement>(null);
  const [focused, setFocused] = useState<{ key?: string; index: number }>({ index: -1 });
  const held = focused.key === undefined ? -1 : keys.indexOf(focused.key);
  const controlsAt = (index: number): HTMLElement[] =>
    controlsIn(list.current?.querySelector(`[data-index="${index}"]`));

  // When that row leaves the list, the focus goes to the one that takes its place.
  useLayoutEffect(() => {
    if (held >= 0 || focused.key === undefined) return;
    setFocused({ index: -1 });
    if (document.activeElement === document.body)
      controlsAt(Math.min(focused.index, keys.length - 1))[0]?.focus({ preventScroll: true });
  });

  return {
    list,
    options: {
      count: keys.length,
      scrollMargin: useOffset(list),
      getItemKey: useCallback((index) => keys[index] ?? '', [keys]),
      rangeExtractor: useCallback(
        (range) => [...new Set([...defaultRangeExtractor(range), ...(held < 0 ? [] : [held])])].sort((a, b) => a - b),
        [held],
      ),
    },
    onFocus({ target }) {
      const index = Number(rowOf(target)?.dataset.index ?? -1);
      if (index >= 0) setFocused({ key: keys[index], index });
    },
    moveFocus(event) {
      const [step, row] = [STEPS[event.key], rowOf(event.target)];
      const isElsewhere = event.target instanceof Element && event.target.closest('dialog, [popover] [role="menu"]');
      if (!step || !row || isElsewhere || event.altKey || event.ctrlKey || event.metaKey) return undefined;
      event.preventDefault();
      const index = Math.max(0, Math.min(keys.length - 1, Number(row.dataset.index) + step));
      const column = controlsIn(row).findIndex((control) => control.matches(':focus'));
      flushSync(() => setFocused({ key: keys[index], index }));
      const controls = controlsAt(index);
      const link = event.target instanceof HTMLAnchorElement ? controls.find((each) => each.matches('a')) : undefined;
      (link ?? controls[column] ?? controls[0])?.focus({ preventScroll: true });
      return index;
    },
  };
}
