import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { GITHUB_API, type RemoteInput } from '../../lib/remote/config.ts';
import { remoteOrigins } from '../../lib/remote/describe.ts';
import { setUpRemote } from '../../lib/remote/set-up.ts';
import { saveRemote } from '../../lib/store/remotes.ts';
import { ServiceDialog, type ServiceKind } from '../ui/ServiceDialog.tsx';
import { showToast } from '../ui/toast.tsx';

export const NEW_GIST_TOKEN = 'https://github.com/settings/tokens/new?scopes=gist&description=Gleaner';

const publicUrl = { name: 'publicUrl', label: t('places.publicUrl'), placeholder: t('places.publicUrlHint') };

export const PLACE_KINDS: Record<'gist' | 'webdav' | 's3', ServiceKind> = {
  gist: {
    label: t('places.gist'),
    help: (
      <>
        {t('places.gistHelp')}{' '}
        <a href={NEW_GIST_TOKEN} target="_blank" rel="noreferrer">
          {t('places.gistLink')}
        </a>
      </>
    ),
    fields: [
      { name: 'token', label: t('service.token'), control: 'secret' },
      { name: 'api', label: t('service.api'), placeholder: GITHUB_API, isAdvanced: true },
    ],
  },
  webdav: {
    label: t('places.webdav'),
    help: t('places.webdavHelp'),
    fields: [
      { name: 'url', label: t('places.folder'), placeholder: 'https://dav.example.org/gleaner/' },
      { name: 'username', label: t('places.username') },
      { name: 'password', label: t('places.password'), control: 'secret' },
      publicUrl,
    ],
  },
  s3: {
    label: t('places.s3'),
    help: t('places.s3Help'),
    fields: [
      { name: 'endpoint', label: t('places.endpoint') },
      { name: 'region', label: t('places.region'), placeholder: 'eu-west-1' },
      { name: 'bucket', label: t('places.bucket') },
      { name: 'accessKeyId', label: t('places.accessKeyId') },
      { name: 'secretAccessKey', label: t('places.secretAccessKey'), control: 'secret' },
      { name: 'prefix', label: t('places.prefix'), placeholder: 'gleaner', isAdvanced: true },
      { name: 'syncBucket', label: t('places.syncBucket'), isAdvanced: true },
      publicUrl,
    ],
  },
};

async function setUp(input: RemoteInput): Promise<void> {
  const config = await setUpRemote(input);
  await saveRemote(config);
  showToast({ message: config.canPublish ? t('places.works') : t('places.worksForSync') });
}

/** Sets up a place of any kind but the relay. One that feed readers cannot read from is kept for sync. */
export function PlaceDialog({ onClose }: { onClose(): void }): ReactNode {
  // The schema checks whatever the form gives.
  return (
    <ServiceDialog
      title={t('places.add')}
      kinds={PLACE_KINDS}
      originsOf={(input) => remoteOrigins(input as RemoteInput)}
      setUp={(input) => setUp(input as RemoteInput)}
      onClose={onClose}
    />
  );
}
