import { Hand, Maximize2, Minimize2, MousePointerClick } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { saveArticleRuleMessage } from '../../lib/browser/picker-messages.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { type ArticleView, type Edit, REMOVE } from '../../lib/picker/protocol.ts';
import { removalsOf } from '../../lib/rule/article-schema.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { fieldColour } from '../ui/fields.ts';
import { Notice } from '../ui/Notice.tsx';
import { Scrollable } from '../ui/Scrollable.tsx';
import { ArticlePreview } from './ArticlePreview.tsx';
import { Chip } from './Fields.tsx';
import type { PickerProps } from './props.ts';

const PARTS = ['content', REMOVE, 'title', 'authors', 'published', 'image'] as const;
const BY_POSITION = /:(nth|first|last)-|[+~] /;

export function ArticlePanel({
  page,
  view,
  onDone,
}: PickerProps<ArticleView> & { onDone(savedMessage: string): void }): ReactNode {
  const { url, mode, rule, canResize } = view;
  const [isForSection, setIsForSection] = useState(false);
  const [error, setError] = useState<string>();
  const section = /^\/[\w-]+\//.exec(new URL(url).pathname)?.[0];
  const part = PARTS.find((name) => mode.kind === 'field' && mode.name === name) ?? 'content';
  const removesByPosition = removalsOf(rule.before).some((selector) => BY_POSITION.test(selector));
  const isBrowsing = mode.kind === 'browse';
  const apply = (edit: Edit) => () => page.send({ kind: 'edit', edit });

  function save(): void {
    saveArticleRuleMessage
      .send({ token: page.token, rule: isForSection ? { ...rule, path: `^${section}` } : rule })
      .then(
        () => onDone(t('articlePanel.saved', { site: hostOf(url) })),
        (thrown: unknown) => setError(messageOf(thrown)),
      );
  }

  return (
    <>
      <div className="panel-body">
        <div className="panel-controls panel-section stack">
          <div className="row" aria-live="polite">
            <h2 className="grow">{isBrowsing ? t('panel.browse.heading') : t(`articlePanel.click.${part}`)}</h2>
            <div className="panel-sizing">
              <IconButton
                label={t('panel.wider')}
                icon={Maximize2}
                disabled={!canResize}
                onClick={apply({ kind: 'wider' })}
              />
              <IconButton
                label={t('panel.narrower')}
                icon={Minimize2}
                disabled={!canResize}
                onClick={apply({ kind: 'narrower' })}
              />
              <IconButton
                label={isBrowsing ? t('panel.resume') : t('panel.usePage')}
                icon={isBrowsing ? MousePointerClick : Hand}
                onClick={() => page.send({ kind: 'mode', mode: { kind: isBrowsing ? 'items' : 'browse' } })}
              />
            </div>
          </div>
          <ul className="chips" aria-label={t('panel.fields')}>
            {PARTS.map((name) => (
              <Chip
                key={name}
                label={t(`articlePanel.part.${name}`)}
                colour={fieldColour(name)}
                isActive={!isBrowsing && part === name}
                removeLabel={t('articlePanel.takeBack', { part: t(`articlePanel.part.${name}`) })}
                onPick={() => page.send({ kind: 'mode', mode: { kind: 'field', name } })}
                onRemove={
                  (name === REMOVE ? rule.before?.remove : rule.fields?.[name])
                    ? apply({ kind: 'removeField', name })
                    : undefined
                }
              />
            ))}
          </ul>
          {!isBrowsing && part === 'content' && <p className="soft small">{t('articlePanel.bodyHint')}</p>}
        </div>
        <Scrollable className="panel-result panel-preview panel-section" hidden={isBrowsing} label={t('preview.label')}>
          <ArticlePreview page={page} view={view} />
        </Scrollable>
      </div>
      <div className="panel-section panel-save stack" hidden={isBrowsing}>
        {error && <Notice tone="danger">{error}</Notice>}
        {removesByPosition && <Notice tone="warning">{t('articlePanel.byPosition')}</Notice>}
        {section && !rule.path && (
          <Checkbox label={t('articlePanel.section', { section })} checked={isForSection} onChange={setIsForSection} />
        )}
        <Button variant="primary" disabled={!view.canUndo} onClick={save}>
          {t('articlePanel.save', { site: hostOf(url) })}
        </Button>
      </div>
    </>
  );
}
