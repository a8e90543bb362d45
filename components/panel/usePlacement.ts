import { type CSSProperties, type PointerEvent, type RefObject, useEffect, useRef, useState } from 'react';
import type { PageLink } from '../../lib/picker/page-link.ts';
import { oppositePosition, type Position } from '../../lib/picker/placement.ts';
import type { Mode, Outlines } from '../../lib/picker/protocol.ts';
import { boxOf, useClearPosition } from './useClearPosition.ts';

interface Placement {
  panel: RefObject<HTMLElement | null>;
  position: Position;
  style: CSSProperties;
  onDragStart(event: PointerEvent<HTMLElement>): void;
  switchSides(): void;
}

/** Where the user put the panel, if anywhere. */
type Chosen = { position: Position; draggedTo?: { left: number; top: number } } | null;

const STORAGE_KEY = 'panel-place';

/** Under "Use the page" a link may load a new page with a new panel, which goes where the last one was put. */
function useChosen(isResumed: boolean): [Chosen, (chosen: Chosen) => void] {
  const [chosen, setChosen] = useState<Chosen>(() =>
    JSON.parse((isResumed && tabStorage()?.getItem(STORAGE_KEY)) || 'null'),
  );
  useEffect(() => tabStorage()?.setItem(STORAGE_KEY, JSON.stringify(chosen)), [chosen]);
  return [chosen, setChosen];
}

/** A browser that blocks third-party storage may refuse it to a frame. */
function tabStorage(): Storage | null {
  try {
    return sessionStorage;
  } catch {
    return null;
  }
}

/** Keeps the panel out of the way until the user moves it, and tells the content script where it is. */
export function usePlacement(page: PageLink, mode: Mode, outlines: Outlines | null): Placement {
  const panel = useRef<HTMLElement>(null);
  const [chosen, setChosen] = useChosen(mode.kind === 'browse');
  const clear = useClearPosition(panel, mode, chosen ? null : outlines);
  const { position, draggedTo } = chosen ?? { position: clear };

  // biome-ignore lint/correctness/useExhaustiveDependencies: observing reports at once, which covers a move
  useEffect(() => {
    const element = panel.current;
    if (!element) return;
    const observer = new ResizeObserver(() => page.send({ kind: 'panelMoved', box: boxOf(element) }));
    observer.observe(element);
    observer.observe(document.documentElement);
    return () => observer.disconnect();
  }, [page, position, draggedTo]);

  function onDragStart({
    target,
    currentTarget: handle,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent<HTMLElement>): void {
    if (!panel.current || (target instanceof Element && target.closest('button'))) return;
    const { left, top } = panel.current.getBoundingClientRect();
    // It keeps its shape, and hangs from its top.
    const shape = position.endsWith('sheet') ? 'top-sheet' : 'top-right';
    const dragging = new AbortController();
    const { signal } = dragging;
    handle.setPointerCapture(pointerId);
    handle.addEventListener(
      'pointermove',
      (move: globalThis.PointerEvent) =>
        setChosen({
          position: shape,
          draggedTo: { left: left + move.clientX - clientX, top: top + move.clientY - clientY },
        }),
      { signal },
    );
    handle.addEventListener('lostpointercapture', () => dragging.abort(), { signal });
  }

  const switchSides = (): void => setChosen(panel.current && { position: oppositePosition(boxOf(panel.current)) });

  // The style sheet clamps these to the screen.
  const style = draggedTo ? ({ '--left': `${draggedTo.left}px`, '--top': `${draggedTo.top}px` } as CSSProperties) : {};
  return { panel, position, style, onDragStart, switchSides };
}
