import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { openLinkMessage } from '../../lib/browser/picker-messages.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Covering } from './Covering.tsx';
import { FeedOffer } from './FeedOffer.tsx';
import type { PickerProps } from './props.ts';

/** What the user should know before making a rule: that there may be no need to, or that the list is elsewhere. */
export function PageNotices({ page, view, onSaved }: PickerProps & { onSaved(name: string): void }): ReactNode {
  const { covering, frameUrl, rule } = view;
  const { token } = page;
  const [error, setError] = useState<string | null>(null);
  const showError = (thrown: unknown): void => setError(messageOf(thrown));

  return (
    <>
      {!rule?.id && <Covering page={page} view={view} />}
      {covering.length === 0 && <FeedOffer page={page} view={view} onSaved={onSaved} />}
      {frameUrl && (
        <Notice
          tone="warning"
          action={
            <Button onClick={() => openLinkMessage.send({ token, url: frameUrl }).catch(showError)}>
              {t('panel.openFrame')}
            </Button>
          }
        >
          {t('panel.inFrame', { site: hostOf(frameUrl) })}
        </Notice>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  );
}
