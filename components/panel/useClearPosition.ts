import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { bestPosition, isInside, POSITIONS, type Position } from '../../lib/picker/placement.ts';
import type { Box, Mode, Outlines, Point } from '../../lib/picker/protocol.ts';

/** The page must have been still for this long, so that the panel does not move while it scrolls. */
const SETTLE_MS = 250;

export function boxOf(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x / innerWidth, y: y / innerHeight, width: width / innerWidth, height: height / innerHeight };
}

/** The style sheet decides the panel's shape, so each position is tried out, between two paints. */
function boxesOf(panel: HTMLElement): Record<Position, Box> {
  const { position: current } = panel.dataset;
  // A shape with more room would scroll these back.
  const scrolled = [...panel.querySelectorAll('*')].flatMap((part) =>
    part.scrollTop ? { part, top: part.scrollTop } : [],
  );
  const boxes = POSITIONS.map((position) => {
    panel.dataset.position = position;
    return [position, boxOf(panel)];
  });
  panel.dataset.position = current;
  for (const { part, top } of scrolled) part.scrollTop = top;
  return Object.fromEntries(boxes);
}

/** The position that covers least of the headlines. It stays as it is while `outlines` is null. */
export function useClearPosition(
  panel: RefObject<HTMLElement | null>,
  mode: Mode,
  outlines: Outlines | null,
): Position {
  const [position, setPosition] = useState<Position>('top-right');
  const pointer = useRef<Point | null>(null);
  const isWaitingForPointer = useRef(false);

  const place = useEffectEvent(() => {
    if (!panel.current || !outlines) return;
    isWaitingForPointer.current = isInside(pointer.current, boxOf(panel.current));
    if (isWaitingForPointer.current) return;
    setPosition(bestPosition({ current: position, boxes: boxesOf(panel.current), outlines, pointer: pointer.current }));
  });
  // Before the first paint, so that it opens in the right place.
  useLayoutEffect(() => place(), []);

  // While the page is being used, the frame is cut down to the panel and cannot see the pointer.
  const placeAgain = useEffectEvent(() => mode.kind !== 'browse' && place());
  const layout = JSON.stringify([mode.kind, outlines?.headlines]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a change of layout is the occasion, and hovering is none
  useEffect(() => {
    const timer = setTimeout(placeAgain, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [layout]);

  useEffect(() => {
    function track({ buttons, clientX, clientY }: PointerEvent): void {
      pointer.current = { x: clientX / innerWidth, y: clientY / innerHeight };
      // Selecting text in the panel may take the pointer out of it.
      if (isWaitingForPointer.current && buttons === 0) placeAgain();
    }
    const listening = new AbortController();
    for (const type of ['pointermove', 'pointerdown'] as const)
      addEventListener(type, track, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return position;
}
