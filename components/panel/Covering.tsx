import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { PickerProps } from './props.ts';

/** One notice for all the feeds that the user has for this page, with the way to change one of them. */
export function Covering({ page, view: { covering } }: PickerProps): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const chosen = covering.find(({ id }) => id === chosenId) ?? covering[0];
  if (!chosen) return null;
  const change = (
    <Button onClick={() => page.send({ kind: 'edit', edit: { kind: 'reopen', id: chosen.id } })}>
      {t('panel.changeIt')}
    </Button>
  );
  if (covering.length === 1) {
    return (
      <Notice tone="info" action={change}>
        <span className="two-lines">{t('panel.covered', { name: chosen.name })}</span>
      </Notice>
    );
  }
  return (
    <Notice tone="info">
      {t('panel.coveredBy', { count: covering.length })}
      <div className="panel-covering row">
        <select
          className="grow one-line"
          aria-label={t('panel.feedToChange')}
          value={chosen.id}
          onChange={({ target }) => setChosenId(target.value)}
        >
          {covering.map(({ id, name, firstTitle }) => (
            <option key={id} value={id}>
              {/* Feeds of one page are all named after it, unless the user chose otherwise. */}
              {firstTitle && covering.some((other) => other.id !== id && other.name === name)
                ? t('panel.feedWithExample', { name, title: firstTitle })
                : name}
            </option>
          ))}
        </select>
        {change}
      </div>
    </Notice>
  );
}
