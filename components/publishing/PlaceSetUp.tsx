import { ExternalLink, Globe, Monitor } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { GITHUB_API, type RemoteInput } from '../../lib/remote/config.ts';
import { parsePairingLine } from '../../lib/remote/relay.ts';
import { Labelled } from '../ui/Labelled.tsx';
import { Select } from '../ui/Select.tsx';
import { ServiceFields } from '../ui/ServiceDialog.tsx';
import { NEW_GIST_TOKEN, PLACE_KINDS } from './PlaceDialog.tsx';

export type PlaceKind = RemoteInput['kind'];
type OnlineKind = Exclude<PlaceKind, 'relay'>;

const ONLINE_KINDS: OnlineKind[] = ['gist', 'webdav', 's3'];

/** The place that the form describes. The schema checks whatever it gives. */
export function placeIn(form: FormData, kind: PlaceKind): RemoteInput {
  if (kind === 'relay') return parsePairingLine(String(form.get('line')));
  return { ...Object.fromEntries(form), kind } as RemoteInput;
}

function GistSteps(): ReactNode {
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
      <ServiceFields
        fields={[{ name: 'api', label: t('placeSetUp.gist.api'), placeholder: GITHUB_API, isAdvanced: true }]}
      />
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

function StorageSteps({ kind }: { kind: OnlineKind }): ReactNode {
  const { help, fields } = PLACE_KINDS[kind];
  return (
    <>
      <p className="soft small">{help}</p>
      <div className="place-fields">
        <ServiceFields fields={fields} />
      </div>
    </>
  );
}

const STEPS: Record<PlaceKind, ReactNode> = {
  gist: <GistSteps />,
  webdav: <StorageSteps kind="webdav" />,
  s3: <StorageSteps kind="s3" />,
  relay: <RelaySteps />,
};

/** Asks where the user reads, and for what such a place needs. Its fields are read by `placeIn`. */
export function PlaceSetUp({ kind, onKind }: { kind: PlaceKind; onKind(kind: PlaceKind): void }): ReactNode {
  const [onlineKind, setOnlineKind] = useState<OnlineKind>('gist');
  const answers = [
    ['anywhere', Globe, onlineKind],
    ['here', Monitor, 'relay'],
  ] as const;

  function chooseStorage(chosen: OnlineKind): void {
    setOnlineKind(chosen);
    onKind(chosen);
  }

  return (
    <>
      <fieldset className="place-kinds">
        <legend>{t('placeSetUp.question')}</legend>
        {answers.map(([answer, Icon, itsKind]) => (
          <label key={answer} className="place-kind">
            <input type="radio" name="kind" checked={itsKind === kind} onChange={() => onKind(itsKind)} />
            <strong>{t(`placeSetUp.${answer}.title`)}</strong>
            <Icon />
            <span className="soft small">{t(`placeSetUp.${answer}.about`)}</span>
          </label>
        ))}
      </fieldset>
      {kind !== 'relay' && (
        <Select
          className="place-storage"
          label={t('placeSetUp.storage.label')}
          value={kind}
          options={ONLINE_KINDS.map((each) => [each, t(`placeSetUp.storage.${each}`)])}
          onChange={chooseStorage}
        />
      )}
      {/* The other kinds keep what was typed. Being disabled, they are left out of the form's data. */}
      {Object.entries(STEPS).map(([each, steps]) => (
        <fieldset key={each} hidden={each !== kind} disabled={each !== kind}>
          <div className="stack">{steps}</div>
        </fieldset>
      ))}
    </>
  );
}
