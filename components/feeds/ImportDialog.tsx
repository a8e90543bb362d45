import { Upload } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestAccess } from '../../lib/browser/permissions.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { type Imported, importFile, importText } from '../../lib/import/index.ts';
import { LIMITS } from '../../lib/rule/limits.ts';
import { startAddresses } from '../../lib/rule/request.ts';
import { saveRules } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';
import { RuleList, type RuleRow } from '../ui/RuleList.tsx';
import { TextField } from '../ui/TextField.tsx';
import { showToast } from '../ui/toast.tsx';
import { useTask } from '../ui/useTask.ts';
import { importEntries } from './import-entries.ts';

/** Pasted text, or a file's bytes. */
export type ImportSource = string | Uint8Array;

/** Reading one byte past the limit is enough to detect a file that is too large. */
export const bytesOf = async (file: File): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, LIMITS.importBytes + 1).arrayBuffer());

function read(source: ImportSource, url: string): Imported | string | null {
  if (source === '') return null;
  const page = URL.canParse(url) ? url : undefined;
  try {
    return typeof source === 'string'
      ? importText(source, new DOMParser(), page)
      : importFile(source, new DOMParser(), page);
  } catch (error) {
    return messageOf(error);
  }
}

interface ImportDialogProps {
  source: ImportSource;
  feeds: Feed[];
  onSource(source: ImportSource | null): void;
}

export function ImportDialog({ source, feeds, onSource }: ImportDialogProps): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [url, setUrl] = useState('');
  const { isBusy, error, run } = useTask();
  const settled = useDeferredValue(source);
  const result = useMemo(() => read(settled, url.trim()), [settled, url]);
  const imported = typeof result === 'string' ? null : result;
  const entries = useMemo(() => (imported ? importEntries(imported, feeds) : []), [imported, feeds]);
  // Tied to what was read, so that another file begins with everything ticked.
  const [unticked, setUnticked] = useState({ imported, keys: new Set<string>() });
  const leftOut = unticked.imported === imported ? unticked.keys : new Set<string>();
  const optional = entries.filter(({ brings }) => brings);
  const chosen = optional.filter(({ key }) => !leftOut.has(key));
  const rules = chosen.flatMap(({ brings }) => brings?.rule ?? []);
  const close = (): void => onSource(null);

  function tick(keys: string[], isChosen: boolean): void {
    setUnticked({ imported, keys: isChosen ? leftOut.difference(new Set(keys)) : leftOut.union(new Set(keys)) });
  }

  const rows = entries.map(({ key, row, brings }): RuleRow => {
    if (!brings || optional.length < 2) return row;
    const choice = { isChosen: !leftOut.has(key), onChange: (isChosen: boolean) => tick([key], isChosen) };
    return choice.isChosen ? { ...row, choice } : { rule: row.rule, remark: t('import.effect.leftOut'), choice };
  });

  async function confirm(): Promise<void> {
    // Rules are kept even if their sites are refused. Each feed then asks again.
    if (rules.length > 0) await requestAccess(rules.flatMap(startAddresses));
    await saveRules(rules, Object.fromEntries(chosen.flatMap(({ brings }) => (brings?.site ? [brings.site] : []))));
    close();
    showToast({ message: t('import.done', rules.length) });
  }

  async function choose(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) onSource(await bytesOf(file));
    // Lets the same file be chosen again once it is mended.
    input.value = '';
  }

  return (
    <Dialog title={t('import.open')} onClose={close}>
      <p className="soft">{imported ? t('import.recognised', { format: imported.format }) : t('import.about')}</p>
      <p>
        <Button icon={Upload} onClick={() => chooser.current?.click()}>
          {t('import.choose')}
        </Button>
        <input ref={chooser} type="file" hidden onChange={(event) => choose(event.target)} />
      </p>
      {typeof source === 'string' && (
        <Labelled label={t('import.paste')}>
          {(control) => (
            <textarea
              {...control}
              className="code"
              rows={4}
              spellCheck={false}
              value={source}
              onChange={(event) => onSource(event.target.value)}
            />
          )}
        </Labelled>
      )}
      {(imported?.needsUrl || url) && (
        <TextField label={t('import.pageAddress')} isCode value={url} onChange={setUrl} />
      )}
      {(typeof result === 'string' || error) && (
        <Notice tone="danger">{t('import.failed', { reason: error ?? String(result) })}</Notice>
      )}
      {optional.length > 1 && (
        <Checkbox
          label={t('import.chosen', { chosen: chosen.length, count: optional.length })}
          checked={chosen.length === optional.length}
          isMixed={chosen.length > 0 && chosen.length < optional.length}
          onChange={(isChosen) =>
            tick(
              optional.map(({ key }) => key),
              isChosen,
            )
          }
        />
      )}
      <RuleList rows={rows} />
      {imported?.remark && <p className="soft">{imported.remark}</p>}
      <div className="dialog-buttons row">
        <Button onClick={close}>{optional.length > 0 ? t('common.cancel') : t('common.close')}</Button>
        {chosen.length > 0 && (
          <Button variant="primary" disabled={isBusy} onClick={() => run(confirm)}>
            {t('import.confirm', rules.length)}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
