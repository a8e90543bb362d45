import { useLiveQuery } from 'dexie-react-hooks';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { checkDestination } from '../../lib/notify/deliver.ts';
import {
  type Destination,
  type DestinationInput,
  destinationOrigins,
  TELEGRAM_API,
} from '../../lib/notify/destination.ts';
import { DEFAULT_STATUS_TEMPLATE } from '../../lib/notify/status.ts';
import { allDestinations, clearDropped, removeDestination, saveDestination } from '../../lib/store/destinations.ts';
import { countAlerts } from '../../lib/store/outbox.ts';
import type { StoredDestination } from '../../lib/store/records.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Section, SectionRow } from '../ui/Section.tsx';
import { ServiceDialog, type ServiceField, type ServiceInput, type ServiceKind } from '../ui/ServiceDialog.tsx';
import { showToast } from '../ui/toast.tsx';
import { ChosenFor } from './ChosenFor.tsx';
import { destinationName } from './destination-name.ts';

const url: ServiceField = { name: 'url', label: t('editor.address') };
const token: ServiceField = { name: 'token', label: t('service.token'), control: 'secret' };
const template: ServiceField = { name: 'template', label: t('alerts.template'), control: 'lines', isAdvanced: true };
const perHour: ServiceField = { name: 'perHour', label: t('alerts.perHour'), initial: '10', isAdvanced: true };

const FIELDS: Record<Destination['kind'], ServiceField[]> = {
  ntfy: [
    { ...url, placeholder: 'https://ntfy.sh/my-topic' },
    { ...token, isAdvanced: true },
  ],
  slack: [url],
  discord: [url],
  telegram: [
    token,
    { name: 'chatId', label: t('alerts.chat'), placeholder: t('alerts.chatHint') },
    { name: 'api', label: t('service.api'), placeholder: TELEGRAM_API, isAdvanced: true },
  ],
  webhook: [
    url,
    { ...token, isAdvanced: true },
    template,
    {
      name: 'encoding',
      label: t('alerts.encoding'),
      isAdvanced: true,
      control: (['json', 'form', 'text'] as const).map((each) => [each, t(`alerts.encodings.${each}`)]),
    },
  ],
  mastodon: [
    { name: 'instance', label: t('alerts.instance'), placeholder: 'https://mastodon.example' },
    token,
    {
      name: 'visibility',
      label: t('alerts.visibility'),
      control: (['unlisted', 'public', 'private', 'direct'] as const).map((each) => [
        each,
        t(`alerts.visibilities.${each}`),
      ]),
    },
    { ...template, initial: DEFAULT_STATUS_TEMPLATE },
  ],
};

const KINDS: Record<string, ServiceKind> = Object.fromEntries(
  (Object.keys(FIELDS) as Destination['kind'][]).map((kind) => [
    kind,
    { label: t(`alerts.kinds.${kind}`), help: t(`alerts.help.${kind}`), fields: [...FIELDS[kind], perHour] },
  ]),
);

async function setUp(input: ServiceInput): Promise<void> {
  const cap = Number(input.perHour);
  if (!Number.isInteger(cap) || cap < 1) throw new Failure('alert-cap');
  const destination = await checkDestination(input as DestinationInput);
  await saveDestination({ id: crypto.randomUUID(), destination, perHour: cap, sentTimes: [], refusal: null });
  showToast({ message: t('alerts.works') });
}

async function remove(id: string): Promise<void> {
  offerUndo(t('alerts.removed'), await removeDestination(id));
}

function DestinationRow({ stored }: { stored: StoredDestination }): ReactNode {
  const { id, destination, perHour, refusal, dropped } = stored;
  const waiting = useLiveQuery(() => countAlerts(id), [id]);
  return (
    <SectionRow
      name={destinationName(destination)}
      about={
        <>
          <ChosenFor isOn={({ destinationIds }) => destinationIds.includes(id)} />
          {` · ${t('alerts.cap', perHour)}`}
          {waiting ? (
            <>
              {' · '}
              <a href="#/status">{t('alerts.waiting', waiting)}</a>
            </>
          ) : null}
        </>
      }
      actions={<IconButton label={t('common.remove')} icon={Trash2} onClick={() => act(() => remove(id))} />}
    >
      {refusal && <Notice tone="danger">{t('alerts.refused', { reason: formatSentence(refusal) })}</Notice>}
      {dropped ? (
        <Notice tone="warning" action={<Button onClick={() => act(() => clearDropped(id))}>{t('alerts.seen')}</Button>}>
          {t('alerts.dropped', dropped)}
        </Notice>
      ) : null}
    </SectionRow>
  );
}

export function Destinations(): ReactNode {
  const destinations = useLiveQuery(allDestinations);
  const [isAdding, setIsAdding] = useState(false);
  return (
    <Section
      title={t('alerts.destinations')}
      about={t('alerts.destinationsAbout')}
      action={
        <Button icon={Plus} onClick={() => setIsAdding(true)}>
          {t('alerts.add')}
        </Button>
      }
    >
      <ul className="divided">
        {destinations?.map((stored) => (
          <DestinationRow key={stored.id} stored={stored} />
        ))}
      </ul>
      {/* The schema checks whatever the form gives. */}
      {isAdding && (
        <ServiceDialog
          title={t('alerts.add')}
          kinds={KINDS}
          originsOf={(input) => destinationOrigins(input as DestinationInput)}
          setUp={setUp}
          onClose={() => setIsAdding(false)}
        />
      )}
    </Section>
  );
}
