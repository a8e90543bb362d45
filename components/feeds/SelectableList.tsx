import './feed-list.css';
import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useMemo, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { useLongList } from '../ui/useLongList.ts';
import type { Selection } from './useSelection.ts';

const USUAL_HEIGHT = 48;
const ROWS_AHEAD = 6;

export interface ListProps<Entry> {
  label: string;
  selection: Selection<Entry>;
  /** An entry to scroll to. */
  shownId?: string | null;
  /** What stays at the top of the window, over the rows. */
  toolbar: RefObject<HTMLElement | null>;
}

interface RowProps<Entry> {
  nameOf(entry: Entry): string;
  classOf(entry: Entry): string;
  /** What follows a row's checkbox. */
  children(entry: Entry): ReactNode;
}

/** A page-long list that draws only its visible rows. They are ticked one by one, or in ranges with Shift. */
export function SelectableList<Entry extends { id: string }>(props: ListProps<Entry> & RowProps<Entry>): ReactNode {
  const { label, selection, shownId = null, toolbar, nameOf, classOf, children } = props;
  const { listed } = selection;
  const ids = useMemo(() => listed.map(({ id }) => id), [listed]);
  const { list, options, onFocus, moveFocus } = useLongList(ids);
  const virtualizer = useWindowVirtualizer({
    ...options,
    estimateSize: () => USUAL_HEIGHT,
    overscan: ROWS_AHEAD,
    scrollPaddingStart: toolbar.current?.offsetHeight,
  });
  const lastChosen = useRef('');
  const lastShown = useRef<string>(null);
  const shown = shownId ? ids.indexOf(shownId) : -1;

  useEffect(() => {
    if (shown < 0 || options.scrollMargin === 0 || lastShown.current === shownId) return;
    lastShown.current = shownId;
    virtualizer.scrollToIndex(shown, { align: 'center' });
  });

  const between = (a: number, b: number): string[] => ids.slice(Math.min(a, b), Math.max(a, b) + 1);

  function choose(index: number, isChosen: boolean, isRange: boolean): void {
    const last = isRange ? ids.indexOf(lastChosen.current) : -1;
    selection.choose(between(last < 0 ? index : last, index), isChosen);
    lastChosen.current = ids[index] ?? '';
  }

  function onKeyDown(event: KeyboardEvent, from: number): void {
    const to = moveFocus(event);
    if (to === undefined) return;
    virtualizer.scrollToIndex(to);
    if (event.shiftKey) selection.choose(between(from, to), true);
  }

  return (
    <ul
      ref={list}
      className="feed-list card"
      aria-label={label}
      style={{ height: virtualizer.getTotalSize() }}
      onFocus={onFocus}
    >
      {virtualizer.getVirtualItems().map(({ index, start }) => {
        const entry = listed[index];
        return (
          entry && (
            <li
              key={entry.id}
              ref={virtualizer.measureElement}
              className={`feed ${classOf(entry)}`}
              style={{ top: start - options.scrollMargin }}
              data-index={index}
              aria-label={nameOf(entry)}
              aria-posinset={index + 1}
              aria-setsize={listed.length}
              aria-current={index === shown || undefined}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <input
                type="checkbox"
                aria-label={t('bulk.choose', { name: nameOf(entry) })}
                checked={selection.has(entry.id)}
                onChange={({ target, nativeEvent }) =>
                  choose(index, target.checked, 'shiftKey' in nativeEvent && nativeEvent.shiftKey === true)
                }
              />
              {children(entry)}
            </li>
          )
        );
      })}
    </ul>
  );
}
