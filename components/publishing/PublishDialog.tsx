import './publishing.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { Download, Eye, LoaderCircle } from 'lucide-react';
import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Failure } from '../../lib/failure/failure.ts';
import type { Format } from '../../lib/feed/formats.ts';
import { audienceOf, describeRemote } from '../../lib/remote/describe.ts';
import { allFeeds } from '../../lib/store/feeds.ts';
import { feedsIn } from '../../lib/store/publications.ts';
import type { Scope } from '../../lib/store/records.ts';
import { allRemotes } from '../../lib/store/remotes.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { copyWhenReady } from '../ui/clipboard.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { showToast } from '../ui/toast.tsx';
import { useTask } from '../ui/useTask.ts';
import { Contents } from './Contents.tsx';
import { downloadOutput } from './download.ts';
import { LoginWarning } from './LoginWarning.tsx';
import { PlaceDialog } from './PlaceDialog.tsx';
import { PlaceSetUp, type QuickKind, setUpPlace } from './PlaceSetUp.tsx';
import { type Ready, ReadyUrl } from './ReadyUrl.tsx';
import { isSubscribable } from './state.ts';
import { type Stage, workingUrl } from './working-url.ts';

/** No remote has this id. */
const NEW_PLACE = '';
const AUDIENCES = { gist: 'anyoneWithUrlAndHistory', relay: 'thisComputer' } as const;

function adviceFor(format: Format): string {
  if (isSubscribable(format)) return t('publishing.copied');
  return t(format === 'ics' ? 'publishing.copiedCalendar' : 'publishing.copiedFile');
}

interface PublishDialogProps {
  first: Scope;
  firstFormat?: Format;
  onClose(): void;
}

/**
 * Leads from what to publish to a URL on the clipboard, setting up a place on the way if there is none. It says who
 * will be able to read the file before anything leaves the device.
 */
export function PublishDialog({ first, firstFormat = 'rss', onClose }: PublishDialogProps): ReactNode {
  const [feeds, remotes] = useLiveQuery(() => Promise.all([allFeeds(), allRemotes()])) ?? [];
  const [scope, setScope] = useState(first);
  const [chosenFormat, setFormat] = useState(firstFormat);
  const [remoteId, setRemoteId] = useState<string>();
  const [kind, setKind] = useState<QuickKind>('gist');
  const [isAddingOther, setIsAddingOther] = useState(false);
  const [stage, setStage] = useState<Stage>('setUp');
  const [ready, setReady] = useState<Ready>();
  const { isBusy, error, run } = useTask();
  const [isEdited, setIsEdited] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const attempt = useRef<AbortController>(null);
  useEffect(() => () => attempt.current?.abort(), []);
  // The next paste replaces what was refused.
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLInputElement>('[data-autofocus]')?.select();
  }, [error]);
  if (!feeds || !remotes) return null;

  const places = remotes.filter(({ config }) => config.canPublish);
  const remote = remoteId === NEW_PLACE ? undefined : (places.find(({ id }) => id === remoteId) ?? places[0]);
  const included = feedsIn(scope, feeds);
  const format = scope.kind === 'rules' ? 'json' : chosenFormat;
  const audience = remote ? audienceOf(remote.config) : AUDIENCES[kind];
  const feedTitle = t(firstFormat === 'ics' ? 'reader.addToCalendar' : 'publishing.copyUrl');

  async function publish(fields: FormData): Promise<string> {
    attempt.current = new AbortController();
    const { signal } = attempt.current;
    setStage('setUp');
    const place = remote ?? (await setUpPlace(kind, fields));
    setRemoteId(place.id);
    // A relay may turn out to be on another computer. The user sees who can read there, and confirms again.
    if (audienceOf(place.config) !== audience) throw new Failure('other-audience');
    return workingUrl(place, { scope, format, feedIds: included.map(({ id }) => id) }, setStage, signal);
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isBusy) return;
    setIsEdited(false);
    const publishing = publish(new FormData(event.currentTarget));
    const copying = copyWhenReady(publishing);
    void run(async () => {
      const [url, isCopied, advice] = [await publishing, await copying, adviceFor(format)];
      // Whoever has a place has been here before, and needs no last step.
      if (!remote || !isCopied) return setReady({ url, isCopied, advice });
      showToast({ message: advice });
      onClose();
    });
  }

  return (
    <>
      <Dialog title={first.kind === 'feed' ? feedTitle : t('publishing.dialog')} onClose={onClose}>
        {ready ? (
          <ReadyUrl ready={ready} onClose={onClose} />
        ) : (
          <form ref={form} className="stack" onSubmit={submit} onChange={() => setIsEdited(true)}>
            <div className="stack" inert={isBusy}>
              <Contents feeds={feeds} scope={scope} format={format} onScope={setScope} onFormat={setFormat} />
              {places.length > 0 && (
                <Select
                  label={t('publishing.where')}
                  value={remote?.id ?? NEW_PLACE}
                  options={[
                    ...places.map(({ id, config }) => [id, describeRemote(config)] as const),
                    [NEW_PLACE, t('publishing.elsewhere')],
                  ]}
                  onChange={setRemoteId}
                />
              )}
              {!remote && <PlaceSetUp kind={kind} onKind={setKind} onOtherPlace={() => setIsAddingOther(true)} />}
            </div>
            {error && !isEdited && <Notice tone="danger">{error}</Notice>}
            <p className="publish-audience row soft small">
              <Eye />
              {t(`publishing.audience.${audience}`)}
            </p>
            {scope.kind === 'rules' ? (
              <Notice tone="warning">{t('publishing.rulesShow', included.length)}</Notice>
            ) : (
              <LoginWarning feeds={included} />
            )}
            {scope.kind === 'feed' && included.some(({ lastRun, total }) => lastRun && total === 0) && (
              <Notice tone="warning">{t('publishing.noItems')}</Notice>
            )}
            <div className="dialog-buttons row wrap">
              {/* An upload that has begun goes on without the dialog. */}
              <Button onClick={onClose}>{t(stage === 'upload' ? 'common.close' : 'common.cancel')}</Button>
              <Button icon={Download} onClick={() => act(() => downloadOutput(scope, format, included).then(onClose))}>
                {t('publishing.download')}
              </Button>
              <Button type="submit" variant="primary" icon={isBusy ? LoaderCircle : undefined} busy aria-live="polite">
                {isBusy ? t(`publishing.stage.${stage}`) : t('publishing.confirm')}
              </Button>
            </div>
          </form>
        )}
      </Dialog>
      {isAddingOther && (
        <PlaceDialog firstKind="webdav" onPublishable={setRemoteId} onClose={() => setIsAddingOther(false)} />
      )}
    </>
  );
}
