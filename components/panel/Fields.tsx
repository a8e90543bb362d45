import './chips.css';
import { Plus, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { DEFAULT_PAGES } from '../../lib/rule/defaults.ts';
import { Button } from '../ui/Button.tsx';
import { fieldColour, fieldLabel, fieldNamed } from '../ui/fields.ts';
import type { PickerProps } from './props.ts';

const SUGGESTED = ['title', 'link', 'date', 'summary', 'image', 'author', 'price'];

interface ChipProps {
  label: string;
  detail?: ReactNode;
  colour?: string;
  isActive: boolean;
  removeLabel?: string;
  onPick(): void;
  onRemove?(): void;
}

export function Chip({ label, detail, colour, isActive, removeLabel, onPick, onRemove }: ChipProps): ReactNode {
  return (
    <li className={`chip ${isActive ? 'active' : ''}`}>
      <button type="button" title={t('panel.repick', { field: label })} onClick={onPick}>
        <span className="chip-colour" style={{ background: colour }} />
        {label} {detail}
      </button>
      {onRemove && (
        <button type="button" aria-label={removeLabel ?? t('panel.removeField', { field: label })} onClick={onRemove}>
          <X />
        </button>
      )}
    </li>
  );
}

/** Each field with its colour and coverage: click to pick it again, or remove it, or add another. */
export function Fields({ page, view }: PickerProps): ReactNode {
  const { coverage, count, mode, rule } = view;
  const [isAdding, setIsAdding] = useState(false);
  const missing = SUGGESTED.filter((name) => !coverage.some((field) => field.name === name));

  function pick(name: string | null): void {
    setIsAdding(false);
    page.send({ kind: 'mode', mode: name === null ? { kind: 'next' } : { kind: 'field', name } });
  }

  function addOwn(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const name = fieldNamed(String(new FormData(event.currentTarget).get('name')));
    if (name) pick(name);
  }

  return (
    <>
      <ul className="chips" aria-label={t('panel.fields')}>
        {coverage.map(({ name, count: filled }) => (
          <Chip
            key={name}
            label={fieldLabel(name)}
            // Only a field that some items lack shows its count, so that it stands out.
            detail={
              <span className={filled < count ? 'soft' : 'visually-hidden'}>
                {t('preview.coverage', { filled, count })}
              </span>
            }
            colour={fieldColour(name)}
            isActive={mode.kind === 'field' && mode.name === name}
            onPick={() => pick(name)}
            onRemove={
              coverage.length > 1 ? () => page.send({ kind: 'edit', edit: { kind: 'removeField', name } }) : undefined
            }
          />
        ))}
        {rule?.next && (
          <Chip
            label={t('field.next')}
            detail={<span className="soft">{t('panel.pageLimit', rule.pages?.limit ?? DEFAULT_PAGES)}</span>}
            isActive={mode.kind === 'next'}
            onPick={() => pick(null)}
            onRemove={() => page.send({ kind: 'edit', edit: { kind: 'removeNext' } })}
          />
        )}
        <li className="chip">
          <button type="button" aria-expanded={isAdding} onClick={() => setIsAdding(!isAdding)}>
            <Plus />
            {t('panel.addField')}
          </button>
        </li>
      </ul>
      {isAdding && (
        <form className="panel-tools row wrap" onSubmit={addOwn}>
          {missing.map((name) => (
            <Button key={name} onClick={() => pick(name)}>
              {fieldLabel(name)}
            </Button>
          ))}
          {!rule?.next && <Button onClick={() => pick(null)}>{t('field.next')}</Button>}
          <div className="panel-own-field row">
            <input
              className="grow"
              name="name"
              required
              maxLength={40}
              aria-label={t('panel.ownField')}
              placeholder={t('panel.ownField')}
            />
            <Button type="submit">{t('panel.pickOwnField')}</Button>
          </div>
        </form>
      )}
    </>
  );
}
