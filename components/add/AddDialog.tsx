import { type FormEvent, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { webAddress } from '../../lib/import/address.ts';
import { saveRule } from '../../lib/store/feeds.ts';
import { allowSite } from '../ui/allow-site.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/TextField.tsx';
import { useTask } from '../ui/useTask.ts';

export function AddDialog({ onClose }: { onClose(): void }): ReactNode {
  const [typed, setTyped] = useState('');
  const { error, run } = useTask();

  function submit(event: FormEvent): void {
    event.preventDefault();
    void run(async () => {
      const url = webAddress(typed);
      if (!url) throw new Failure('not-a-url');
      await allowSite(url);
      await saveRule({ version: 1, url });
      onClose();
    });
  }

  return (
    <Dialog title={t('add.title')} onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        <TextField label={t('add.address')} isCode value={typed} error={error} onChange={setTyped} />
        <div className="dialog-buttons row">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary">
            {t('add.follow')}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
