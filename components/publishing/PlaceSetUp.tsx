import { ExternalLink, Globe, Monitor } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { requestServiceAccess } from '../../lib/browser/data-consent.ts';
import { t } from '../../lib/browser/i18n.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { GITHUB_API, type RemoteInput } from '../../lib/remote/config.ts';
import { remoteOrigins } from '../../lib/remote/describe.ts';
import { parsePairingLine } from '../../lib/remote/relay.ts';
import { setUpRemote } from '../../lib/remote/set-up.ts';
import type { StoredRemote } from '../../lib/store/records.ts';
import { saveRemote } from '../../lib/store/remotes.ts';
import { Button } from '../ui/Button.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { NEW_GIST_TOKEN } from './PlaceDialog.tsx';

const KINDS = [
  ['gist', Globe],
  ['relay', Monitor],
] as const;

export type QuickKind = (typeof KINDS)[number][0];

/** Tries the place that the form describes, and stores it. Must be called straight from a click or key press. */
export async function setUpPlace(kind: QuickKind, form: FormData): Promise<StoredRemote> {
  const text = (name: string): string => String(form.get(name) ?? '');
  const input: RemoteInput =
    kind === 'gist' ? { kind, token: text('token'), api: text('api') } : parsePairingLine(text('line'));
  // The relay lets extensions call it without a permission.
  await requestServiceAccess(kind === 'gist' ? remoteOrigins(input) : []);
  const config = await setUpRemote(input);
  if (config.publishProblem) throw Failure.from(config.publishProblem);
  return { id: await saveRemote(config), config };
}

function GistSteps({ onOtherPlace }: { onOtherPlace(): void }): ReactNode {
  const token = useRef<HTMLInputElement>(null);
  return (
    <>
      <ol className="place-steps">
        <li>
          <div>
            {/* The user comes back with the token on the clipboard. */}
            <a href={NEW_GIST_TOKEN} target="_blank" rel="noreferrer" onClick={() => token.current?.focus()}>
              {t('places.gistLink')} <ExternalLink />
            </a>
            <p className="soft small">{t('placeSetUp.gist.create')}</p>
          </div>
        </li>
        <li>
          <Labelled label={t('placeSetUp.gist.paste')} hint={t('placeSetUp.gist.pasteHint')}>
            {(control) => (
              <input {...control} ref={token} name="token" type="password" autoComplete="off" data-autofocus />
            )}
          </Labelled>
        </li>
      </ol>
      <details className="small">
        <summary>{t('placeSetUp.other')}</summary>
        <div className="place-other row wrap">
          <Labelled className="grow" label={t('placeSetUp.gist.api')}>
            {(control) => <input {...control} name="api" spellCheck={false} placeholder={GITHUB_API} />}
          </Labelled>
          <Button onClick={onOtherPlace}>{t('placeSetUp.ownStorage')}</Button>
        </div>
      </details>
    </>
  );
}

function RelaySteps(): ReactNode {
  return (
    <ol className="place-steps">
      <li>
        <div>
          <p>
            {t('placeSetUp.relay.run')} <code className="place-command">gleaner serve</code>
          </p>
          <p className="soft small">{t('placeSetUp.relay.runHint')}</p>
        </div>
      </li>
      <li>
        <Labelled label={t('placeSetUp.relay.paste')}>
          {(control) => (
            <input
              {...control}
              name="line"
              data-autofocus
              className="code"
              autoComplete="off"
              spellCheck={false}
              placeholder="http://127.0.0.1:7345/#token=…"
            />
          )}
        </Labelled>
      </li>
    </ol>
  );
}

interface PlaceSetUpProps {
  kind: QuickKind;
  onKind(kind: QuickKind): void;
  onOtherPlace(): void;
}

/** Asks where the user reads, and for the one thing that such a place needs. Its fields are read by `setUpPlace`. */
export function PlaceSetUp({ kind, onKind, onOtherPlace }: PlaceSetUpProps): ReactNode {
  return (
    <>
      <fieldset className="place-kinds">
        <legend>{t('placeSetUp.question')}</legend>
        {KINDS.map(([each, Icon]) => (
          <label key={each} className="place-kind">
            <input type="radio" name="kind" checked={each === kind} onChange={() => onKind(each)} />
            <strong>{t(`placeSetUp.${each}.title`)}</strong>
            <Icon />
            <span className="soft small">{t(`placeSetUp.${each}.about`)}</span>
          </label>
        ))}
      </fieldset>
      {kind === 'gist' ? <GistSteps onOtherPlace={onOtherPlace} /> : <RelaySteps />}
    </>
  );
}
