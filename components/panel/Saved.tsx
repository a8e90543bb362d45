import './saved.css';
import { ArrowUpRight, Bell, BookOpen, Link, type LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { notifyMessage, openSavedMessage } from '../../lib/browser/picker-messages.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import type { AnyView } from '../../lib/picker/protocol.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { PickerProps } from './props.ts';

function Caption({ icon: Icon, name, hint }: { icon: LucideIcon; name: string; hint: string }): ReactNode {
  return (
    <>
      <Icon className="next-step-icon" />
      <span className="grow">
        <strong>{name}</strong> <span className="soft small">{hint}</span>
      </span>
    </>
  );
}

/**
 * The feed's URL is made in a tab of Gleaner's own. The page around this frame could take the focus as a token is
 * pasted, cover the warning about private feeds, or draw a copy of the form.
 */
function NextSteps({ token }: { token: string }): ReactNode {
  const [notifies, setNotifies] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const showError = (thrown: unknown): void => setError(messageOf(thrown));
  // A feed that was only changed may have it on already.
  useEffect(() => void notifyMessage.send({ token }).then(setNotifies, () => {}), [token]);

  function setNotify(notify: boolean): void {
    setNotifies(notify);
    notifyMessage.send({ token, notify }).then(setNotifies, (thrown: unknown) => {
      setNotifies(!notify);
      showError(thrown);
    });
  }
  const open = (section: 'read' | 'publishing') => () => openSavedMessage.send({ token, section }).catch(showError);

  return (
    <>
      <div className="next-steps divided">
        <button type="button" className="row" onClick={open('publishing')}>
          <Caption icon={Link} name={t('publishing.copyUrl')} hint={t('saved.copyUrl')} />
          <ArrowUpRight className="soft" />
        </button>
        <button type="button" className="row" onClick={open('read')}>
          <Caption icon={BookOpen} name={t('saved.read')} hint={t('saved.readHint')} />
          <ArrowUpRight className="soft" />
        </button>
        <label className="row">
          <Caption icon={Bell} name={t('saved.notify')} hint={t('saved.notifyHint')} />
          <input type="checkbox" checked={notifies} onChange={(event) => setNotify(event.target.checked)} />
        </label>
      </div>
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  );
}

/** Takes the place of the panel's content once the work is saved. */
export function Saved({ page, view, message }: PickerProps<AnyView> & { message: string }): ReactNode {
  return (
    <div className="panel-section stack">
      <Notice tone="success">{message}</Notice>
      {view.task === 'feed' && <NextSteps token={page.token} />}
      <Button variant="primary" autoFocus onClick={() => page.send({ kind: 'close' })}>
        {t('panel.done')}
      </Button>
    </div>
  );
}
