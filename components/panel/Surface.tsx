import './surface.css';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { AnyView, Box, Outlines, Point } from '../../lib/picker/protocol.ts';
import { fieldColour } from '../ui/fields.ts';
import type { PickerProps } from './props.ts';

const STEPS: Record<string, 1 | -1> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const PAGE_TURNS: Record<string, number> = { PageDown: 0.85, PageUp: -0.85 };

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX / innerWidth, y: event.clientY / innerHeight });
const pathOf = (boxes: Box[]): string =>
  boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('');

/** The transparent layer over the page: it takes the pointer and the arrow keys, and the highlights are drawn on it. */
export function Surface({ page, view, outlines }: PickerProps<AnyView> & { outlines: Outlines | null }): ReactNode {
  const surface = useRef<HTMLButtonElement>(null);
  const hovering = useRef(0);
  const target = outlines?.target;

  // While a field is being picked the keys belong here. Afterwards they go back to where they were.
  const isPickingDetail = view.mode.kind !== 'items';
  useEffect(() => {
    if (!isPickingDetail) return;
    const focused = document.activeElement;
    surface.current?.focus();
    return () => {
      if (focused instanceof HTMLElement) focused.focus();
    };
  }, [isPickingDetail]);

  function hover(at: Point | null): void {
    cancelAnimationFrame(hovering.current);
    hovering.current = requestAnimationFrame(() => page.send({ kind: 'hover', at }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    const turn = PAGE_TURNS[event.key];
    if (by) page.send({ kind: 'step', by });
    else if (turn) page.send({ kind: 'scroll', at: { x: 0.5, y: 0.5 }, left: 0, top: turn * innerHeight });
    else return;
    event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    // A click that comes from the keyboard has no count. The second of a double click would undo the first.
    if (event.detail <= 1) page.send({ kind: 'click', at: event.detail === 0 ? null : pointOf(event) });
  }

  return (
    <>
      <button
        ref={surface}
        type="button"
        className="surface"
        aria-label={t('panel.surface')}
        onPointerMove={(event) => hover(pointOf(event))}
        onPointerLeave={() => hover(null)}
        // The focus stays in the panel, so that Enter after a click saves.
        onMouseDown={(event) => document.hasFocus() && event.preventDefault()}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onWheel={(event) => page.send({ kind: 'scroll', at: pointOf(event), left: event.deltaX, top: event.deltaY })}
      >
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <path className="outline-items" d={pathOf(outlines?.items ?? [])} />
          <path className="outline-left-out" d={pathOf(outlines?.leftOut ?? [])} />
          {Object.entries(outlines?.fields ?? {}).map(([name, boxes]) => (
            <path key={name} className="outline-field" color={fieldColour(name)} d={pathOf(boxes)} />
          ))}
          {target && <path className={`outline-target ${target.effect}`} d={pathOf([target.box])} />}
        </svg>
      </button>
      <p className="surface-keys" aria-hidden="true">
        {t('panel.surfaceKeys')}
      </p>
      {target && target.effect !== 'pick' && (
        <p
          className={`target-label ${target.effect}`}
          style={{ left: `${Math.max(target.box.x, 0) * 100}%`, top: `max(1.5rem, ${target.box.y * 100}%)` }}
        >
          {t(`panel.effect.${target.effect}`)}
        </p>
      )}
      <p className="visually-hidden" aria-live="polite">
        {target?.text}
      </p>
    </>
  );
}
