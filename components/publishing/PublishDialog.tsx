import './publishing.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { Download, Eye } from 'lucide-react';
import { type FormEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Failure } from '../../lib/failure/failure.ts';
import type { Format } from '../../lib/feed/formats.ts';
import { audienceOf, describeRemote, type Readership } from '../../lib/remote/describe.ts';
import { allFeeds } from '../../lib/store/feeds.ts';
import { feedsIn } from '../../lib/store/publications.ts';
import type { Scope } from '../../lib/store/records.ts';
import { allRemotes } from '../../lib/store/remotes.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { useLoaded } from '../ui/useLoaded.ts';
import { Contents } from './Contents.tsx';
import { CopyStep } from './CopyStep.tsx';
import { downloadOutput } from './download.ts';
import { LoginWarning } from './LoginWarning.tsx';
import { type PlaceKind, PlaceSetUp, placeIn } from './PlaceSetUp.tsx';
import { ReadyUrl } from './ReadyUrl.tsx';
import { adviceFor } from './requests.ts';
import { useUrlCopy } from './useUrlCopy.ts';
import { type Attempt, newUrl, reachPlace, setUpPlace } from './working-url.ts';

/** No remote has this id. */
const NEW_PLACE = '';
const AUDIENCES = { gist: 'anyoneWithUrlAndHistory', webdav: 'anyoneWithUrl', s3: 'anyoneWithUrl' } as const;

interface PublishDialogProps {
  first: Scope;
  firstFormat?: Format;
  /** Starts with the set-up, even if there is a place. */
  setsUpPlace?: boolean;
  onClose(): void;
}

/**
 * Leads from what to publish to a URL on the clipboard, setting up a place on the way if there is none. It says who
 * will be able to read the file before anything leaves the device.
 */
export function PublishDialog({ first, firstFormat = 'rss', setsUpPlace, onClose }: PublishDialogProps): ReactNode {
  const feeds = useLiveQuery(allFeeds);
  // Read once, so that the form keeps what was typed if a step fails after the place is stored.
  const remotes = useLoaded(allRemotes);
  const [scope, setScope] = useState(first);
  const [chosenFormat, setFormat] = useState(firstFormat);
  const [remoteId, setRemoteId] = useState(setsUpPlace ? NEW_PLACE : undefined);
  const [kind, setKind] = useState<PlaceKind>('gist');
  const [relayAudience, setRelayAudience] = useState<Readership>('thisComputer');
  const { state, start, reset } = useUrlCopy(onClose);
  const form = useRef<HTMLFormElement>(null);
  const hasFailed = state?.status === 'failed';
  // The next paste replaces what was refused. This comes before the error is scrolled into view.
  useLayoutEffect(() => {
    if (hasFailed) form.current?.querySelector<HTMLInputElement>('[data-autofocus]:enabled')?.select();
  }, [hasFailed]);
  if (!feeds || !remotes) return null;

  const places = remotes.filter(({ config }) => config.canPublish);
  const remote = remoteId === NEW_PLACE ? undefined : (places.find(({ id }) => id === remoteId) ?? places[0]);
  const included = feedsIn(scope, feeds);
  const format = scope.kind === 'rules' ? 'json' : chosenFormat;
  const audience = remote ? audienceOf(remote.config) : { ...AUDIENCES, relay: relayAudience }[kind];
  const feedTitle = t(firstFormat === 'ics' ? 'reader.addToCalendar' : 'publishing.copyUrl');
  const hasBegunUpload = state?.status === 'working' && ['upload', 'test'].includes(state.stage);

  async function publish(fields: FormData, attempt: Attempt): Promise<string> {
    const input = remote?.config ?? placeIn(fields, kind);
    await reachPlace(input, attempt);
    const place = remote ?? (await setUpPlace(input, attempt));
    // A relay may turn out to be on another computer. The user sees who can read there, and confirms again.
    if (audience === 'thisComputer' && audienceOf(place.config) !== audience) {
      setRelayAudience(audienceOf(place.config));
      throw new Failure('other-audience');
    }
    return newUrl(place, { scope, format, feedIds: included.map(({ id }) => id) }, attempt);
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (state?.status === 'working') return;
    const fields = new FormData(event.currentTarget);
    void start({
      find: (attempt) => publish(fields, attempt),
      advice: adviceFor(format),
      isOnRelay: (remote?.config.kind ?? kind) === 'relay',
      // Whoever has a place has been here before, and needs no last step.
      showsUrl: !remote,
    });
  }

  return (
    <Dialog title={first.kind === 'feed' ? feedTitle : t('publishing.dialog')} onClose={onClose}>
      {state?.status === 'ready' ? (
        <ReadyUrl {...state} onClose={onClose} />
      ) : (
        // A change takes back the attempt that is under way, or the error of the last one.
        <form ref={form} className="stack" onSubmit={submit} onChange={reset}>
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
          {!remote && <PlaceSetUp kind={kind} onKind={setKind} />}
          <p className="publish-audience publish-fact row soft small">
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
          <CopyStep state={state} label={t('publishing.confirm')}>
            {/* An upload that has begun goes on without the dialog. */}
            <Button onClick={onClose}>{t(hasBegunUpload ? 'common.close' : 'common.cancel')}</Button>
            <Button icon={Download} onClick={() => act(() => downloadOutput(scope, format, included).then(onClose))}>
              {t('publishing.download')}
            </Button>
          </CopyStep>
        </form>
      )}
    </Dialog>
  );
}
