import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { canRequestAccess, requestAccess } from '../../lib/browser/permissions.ts';
import { saveMessage } from '../../lib/browser/picker-messages.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { PickerProps } from './props.ts';

/** Offers the page's own feed in place of a rule. */
export function FeedOffer({ page, view, onSaved }: PickerProps & { onSaved(name: string): void }): ReactNode {
  const [error, setError] = useState<string | null>(null);
  const offered = view.declaredFeeds.find((address) => !/comments/i.test(address));
  if (!offered) return null;

  async function follow(url: string): Promise<void> {
    if (canRequestAccess() && !(await requestAccess([url]))) return setError(t('panel.refused', { site: hostOf(url) }));
    const name = view.pageTitle.trim() || hostOf(url);
    await saveMessage.send({ token: page.token, rule: { version: 1, name, url } });
    onSaved(name);
  }

  return (
    <Notice
      tone={error ? 'danger' : 'info'}
      action={
        <Button title={offered} onClick={() => follow(offered).catch((thrown) => setError(messageOf(thrown)))}>
          {t('panel.followIt')}
        </Button>
      }
    >
      {error ?? t('panel.offered')}
    </Notice>
  );
}
