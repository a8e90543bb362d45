import './add.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { LoaderCircle, MousePointerClick } from 'lucide-react';
import { type FormEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { follows, parseAddress } from '../../lib/discover/address.ts';
import type { Candidate } from '../../lib/discover/look-up.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { allFeeds, saveRule } from '../../lib/store/feeds.ts';
import { allowSite } from '../ui/allow-site.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import { showToast } from '../ui/toast.tsx';
import { useRoute } from '../ui/useRoute.ts';
import { useTask } from '../ui/useTask.ts';
import { LookUpFailure } from './LookUpFailure.tsx';
import { Preview } from './Preview.tsx';
import { useLookUp } from './useLookUp.ts';

const inReader = (id: string): string => `#/read?feed=${encodeURIComponent(id)}`;
const inFeeds = (id: string): string => `#/feeds?show=${encodeURIComponent(id)}`;

/** Finds what there is to follow at an address, shows it, and follows it. */
export function AddDialog({ onClose }: { onClose(): void }): ReactNode {
  const [section] = useRoute().path;
  const feeds = useLiveQuery(allFeeds) ?? [];
  const [typed, setTyped] = useState('');
  const [picked, setPicked] = useState<Candidate>();
  const [renamed, setRenamed] = useState<{ candidate: Candidate; name: string }>();
  const { current, start, clear } = useLookUp();
  const { isBusy, error, run } = useTask();
  const formId = useId();
  const followButton = useRef<HTMLButtonElement>(null);

  const findings = current.state === 'found' ? current.findings : undefined;
  const address = current.state === 'idle' ? null : current.address;
  const candidates = findings?.candidates ?? [];
  const chosen = candidates.find((candidate) => candidate === picked) ?? candidates[0];
  const name = renamed && renamed.candidate === chosen ? renamed.name : chosen?.rule.name;
  const addresses = chosen?.addresses ?? (address ? [address.url] : []);
  const followed = feeds.find(({ rule }) => addresses.some((url) => follows(rule, url)));
  const unallowed = findings?.unallowed;
  const isUnsure = findings !== undefined && (!chosen || chosen.kind === 'doubtful');

  // As soon as there is something sure to accept, Enter accepts it.
  useEffect(() => {
    if (findings && findings.candidates[0]?.kind !== 'doubtful') followButton.current?.focus();
  }, [findings]);

  function find(event: FormEvent): void {
    event.preventDefault();
    void start(typed);
  }

  function follow(event: FormEvent): void {
    event.preventDefault();
    if (!chosen || followed || isBusy) return;
    const rule = { ...chosen.rule, name: name?.trim() || chosen.rule.name };
    void run(async () => {
      const id = await saveRule(rule);
      onClose();
      showToast({ message: t('add.following', { name: rule.name }) });
      location.assign(section === 'feeds' ? inFeeds(id) : inReader(id));
    });
  }

  async function pickByClicking(): Promise<void> {
    const url = findings?.pageUrl ?? parseAddress(typed).url;
    await allowSite(url);
    await startPickerMessage.send({ url });
    onClose();
  }

  return (
    <Dialog title={t('add.title')} onClose={onClose}>
      <Labelled
        className="add-address"
        label={t('add.address')}
        hint={current.state === 'idle' ? t('add.hint') : undefined}
        error={current.state === 'failed' && !address ? formatSentence(current.failure) : undefined}
      >
        {(control) => (
          <form className="row" onSubmit={find}>
            <input
              {...control}
              className="grow"
              dir="ltr"
              inputMode="url"
              autoComplete="off"
              spellCheck={false}
              placeholder="example.org/news"
              value={typed}
              onChange={(event) => {
                setTyped(event.target.value);
                clear();
              }}
            />
            <Button type="submit" variant={address ? 'plain' : 'primary'}>
              {t('add.find')}
            </Button>
          </form>
        )}
      </Labelled>
      {(current.state === 'loading' || current.state === 'rendering') && (
        <p className="add-progress row soft" role="status">
          <LoaderCircle className="spinning" />
          {t(`add.stage.${current.state}`)}
        </p>
      )}
      {current.state === 'failed' && address && (
        <LookUpFailure
          address={address}
          failure={current.failure}
          onRetry={(site) => start(typed, site)}
          onOtherAddress={(url) => {
            setTyped(url);
            void start(url);
          }}
        />
      )}
      {findings && !chosen && <Notice tone="warning">{t('add.noList')}</Notice>}
      {chosen && <Preview candidates={candidates} chosen={chosen} onChoose={setPicked} />}
      {isUnsure && <p className="soft small">{t('add.logInFirst')}</p>}
      {unallowed && (
        <Notice tone="info" action={<Button onClick={() => start(typed, unallowed)}>{t('offer.read')}</Button>}>
          {t('offer.unread', { site: hostOf(unallowed) })}
        </Notice>
      )}
      {followed && !isBusy && (
        <Notice
          tone="info"
          action={
            <a className="button" href={inReader(followed.id)} onClick={onClose}>
              {t('saved.read')}
            </a>
          }
        >
          {t('add.followed', { name: feedName(followed) })}
        </Notice>
      )}
      {chosen && !followed && (
        <form id={formId} onSubmit={follow}>
          <TextField
            label={t('common.name')}
            value={name}
            onChange={(text) => setRenamed({ candidate: chosen, name: text })}
          />
        </form>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
      <div className="dialog-buttons row wrap">
        {findings?.pageUrl !== null && (
          <Button
            className="add-pick"
            variant={isUnsure ? 'primary' : 'plain'}
            icon={MousePointerClick}
            disabled={!typed.trim() || isBusy}
            onClick={() => run(pickByClicking)}
          >
            {t('add.pick')}
          </Button>
        )}
        <div className="row">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          {chosen && !followed && (
            <Button ref={followButton} type="submit" form={formId} variant={isUnsure ? 'plain' : 'primary'}>
              {t('add.follow')}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
