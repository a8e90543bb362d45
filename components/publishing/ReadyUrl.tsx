import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { isPrivateHost } from '../../lib/fetch/address.ts';
import { Button } from '../ui/Button.tsx';
import { copyWhenReady } from '../ui/clipboard.ts';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { UrlRequest } from './useUrlCopy.ts';

interface ReadyUrlProps {
  request: UrlRequest;
  url: string;
  isCopied: boolean;
  onClose(): void;
}

/** The URL was tested only from this computer, and a reader on the web cannot reach a private address. */
function reachOf(url: string, { isOnRelay }: UrlRequest): 'onRelay' | 'nearby' | 'anywhere' {
  if (isOnRelay) return 'onRelay';
  return isPrivateHost(new URL(url).hostname) ? 'nearby' : 'anywhere';
}

/** The last step. If the browser has refused to copy the URL, it is selected for the user to copy. */
export function ReadyUrl({ request, url, isCopied: wasCopied, onClose }: ReadyUrlProps): ReactNode {
  const [isCopied, setIsCopied] = useState(wasCopied);
  return (
    <>
      <Notice tone={isCopied ? 'success' : 'warning'}>{isCopied ? request.advice : t('publishing.notCopied')}</Notice>
      <Labelled
        label={t('publishing.url')}
        hint={`${t(`publishing.works.${reachOf(url, request)}`)} ${t('publishing.keptFresh')}`}
      >
        {(control) => (
          <div className="row">
            <input
              {...control}
              className="grow code"
              readOnly
              value={url}
              // biome-ignore lint/a11y/noAutofocus: it takes the place of the form that had the focus
              autoFocus={!wasCopied}
              onFocus={(event) => event.target.select()}
            />
            <Button icon={Copy} onClick={() => copyWhenReady(Promise.resolve(url)).then(setIsCopied)}>
              {t('publishing.copy')}
            </Button>
          </div>
        )}
      </Labelled>
      <div className="dialog-buttons row">
        <Button variant="primary" autoFocus={wasCopied} onClick={onClose}>
          {t('panel.done')}
        </Button>
      </div>
    </>
  );
}
