import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { copyWhenReady } from '../ui/clipboard.ts';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';

export interface Ready {
  url: string;
  isCopied: boolean;
  /** What the user is told to do with it. */
  advice: string;
}

/** The dialog's last step. The URL can be selected, since a browser may refuse to copy. */
export function ReadyUrl({ ready, onClose }: { ready: Ready; onClose(): void }): ReactNode {
  const [isCopied, setIsCopied] = useState(ready.isCopied);
  return (
    <>
      <Notice tone={isCopied ? 'success' : 'warning'}>{isCopied ? ready.advice : t('common.notCopied')}</Notice>
      <Labelled label={t('publishing.url')} hint={t('publishing.keptFresh')}>
        {(control) => (
          <div className="row">
            <input
              {...control}
              className="grow code"
              readOnly
              value={ready.url}
              onFocus={(event) => event.target.select()}
            />
            <Button icon={Copy} onClick={() => copyWhenReady(Promise.resolve(ready.url)).then(setIsCopied)}>
              {t('publishing.copy')}
            </Button>
          </div>
        )}
      </Labelled>
      <div className="dialog-buttons row">
        <Button variant="primary" autoFocus onClick={onClose}>
          {t('panel.done')}
        </Button>
      </div>
    </>
  );
}
