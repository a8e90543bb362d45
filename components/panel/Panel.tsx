import { ArrowLeftRight, Redo2, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { AnyView, Outlines } from '../../lib/picker/protocol.ts';
import { IconButton } from '../ui/Button.tsx';
import { Logo } from '../ui/Logo.tsx';
import type { PickerProps } from './props.ts';
import { Saved } from './Saved.tsx';
import { usePlacement } from './usePlacement.ts';

interface PanelProps extends PickerProps<AnyView> {
  outlines: Outlines | null;
  /** Takes the place of the content once the work is saved. */
  savedMessage: string | null;
  children: ReactNode;
}

function titleOf(view: AnyView): string {
  if (view.task === 'article') return t('articlePanel.title');
  return view.rule?.id ? t('panel.titleEditing') : t('panel.title');
}

export function Panel({ page, view, outlines, savedMessage, children }: PanelProps): ReactNode {
  const { panel, position, style, onDragStart, switchSides } = usePlacement(page, view.mode, outlines);
  const close = (): void => page.send({ kind: 'close' });

  return (
    <section ref={panel} className="panel card" data-position={position} style={style} aria-labelledby="panel-title">
      <header className="panel-header row" onPointerDown={onDragStart}>
        <Logo size={20} />
        <h1 id="panel-title" className="grow">
          {titleOf(view)}
        </h1>
        {view.mode.kind !== 'browse' && (
          <>
            <IconButton
              label={t('common.undo')}
              icon={Undo2}
              disabled={!view.canUndo}
              onClick={() => page.send({ kind: 'edit', edit: { kind: 'undo' } })}
            />
            <IconButton
              label={t('panel.redo')}
              icon={Redo2}
              disabled={!view.canRedo}
              onClick={() => page.send({ kind: 'edit', edit: { kind: 'redo' } })}
            />
          </>
        )}
        <IconButton label={t('panel.move')} icon={ArrowLeftRight} onClick={switchSides} />
        <IconButton label={t('panel.close')} icon={X} onClick={close} />
      </header>
      {savedMessage === null ? children : <Saved page={page} view={view} message={savedMessage} />}
    </section>
  );
}
