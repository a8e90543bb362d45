import { type FormEvent, type ReactNode, useState } from 'react';
import { requestServiceAccess } from '../../lib/browser/data-consent.ts';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Labelled } from './Labelled.tsx';
import { Notice } from './Notice.tsx';
import { Select } from './Select.tsx';
import { useTask } from './useTask.ts';

export interface ServiceField {
  name: string;
  label: string;
  placeholder?: string;
  initial?: string;
  control?: 'secret' | 'lines' | [value: string, label: string][];
  isAdvanced?: boolean;
}

export interface ServiceKind {
  label: string;
  help: ReactNode;
  fields: ServiceField[];
}

export type ServiceInput = Record<string, string>;

interface ServiceDialogProps {
  title: string;
  kinds: Record<string, ServiceKind>;
  /** What setting up will call. Throws when the input is wrong. */
  originsOf(input: ServiceInput): string[];
  /** Tries the service for real, and stores it. */
  setUp(input: ServiceInput): Promise<void>;
  onClose(): void;
}

function Control({ field: { name, label, placeholder, initial, control } }: { field: ServiceField }): ReactNode {
  return (
    <Labelled label={label}>
      {({ id }) => {
        const shared = { id, name, defaultValue: initial };
        if (Array.isArray(control)) {
          return (
            <select {...shared}>
              {control.map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </select>
          );
        }
        if (control === 'lines')
          return <textarea {...shared} className="code" rows={3} spellCheck={false} placeholder={placeholder} />;
        return (
          <input
            {...shared}
            type={control === 'secret' ? 'password' : 'text'}
            autoComplete="off"
            spellCheck={false}
            placeholder={placeholder}
          />
        );
      }}
    </Labelled>
  );
}

/** A kind's controls, with the rarely needed ones under Advanced. Their form reads them by name. */
export function ServiceFields({ fields }: { fields: ServiceField[] }): ReactNode {
  const controls = (areAdvanced: boolean): ReactNode[] =>
    fields
      .filter(({ isAdvanced = false }) => isAdvanced === areAdvanced)
      .map((field) => <Control key={field.name} field={field} />);
  return (
    <>
      {controls(false)}
      {controls(true).length > 0 && (
        <details>
          <summary>{t('common.advanced')}</summary>
          <div className="stack">{controls(true)}</div>
        </details>
      )}
    </>
  );
}

/** Sets up an outside service: its kind, its settings, the browser's permission, then a real check. */
export function ServiceDialog({ title, kinds, originsOf, setUp, onClose }: ServiceDialogProps): ReactNode {
  const [kind, setKind] = useState(Object.keys(kinds)[0] ?? '');
  const { isBusy, error, run } = useTask();
  const { help, fields = [] } = kinds[kind] ?? {};

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const input = { ...(Object.fromEntries(new FormData(event.currentTarget)) as ServiceInput), kind };
    void run(async () => {
      await requestServiceAccess(originsOf(input));
      await setUp(input);
      onClose();
    });
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        <Select
          label={t('service.kind')}
          value={kind}
          options={Object.entries(kinds).map(([name, { label }]) => [name, label])}
          onChange={setKind}
        />
        <p className="soft">{help}</p>
        <ServiceFields key={kind} fields={fields} />
        {error && <Notice tone="danger">{error}</Notice>}
        <div className="dialog-buttons row">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary" disabled={isBusy}>
            {isBusy ? t('service.checking') : t('service.checkAndSave')}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
