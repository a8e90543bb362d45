import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { BackupSettings } from './BackupSettings.tsx';
import { InterestSettings } from './InterestSettings.tsx';
import { ModelSettings } from './ModelSettings.tsx';
import { Places } from './Places.tsx';
import { ReadingSettings } from './ReadingSettings.tsx';
import { RelaySettings } from './RelaySettings.tsx';
import { RetentionSettings } from './RetentionSettings.tsx';

export function SettingsPage(): ReactNode {
  return (
    <div className="page stack">
      <h1>{t('nav.settings')}</h1>
      <Places />
      <RelaySettings />
      <ReadingSettings />
      <RetentionSettings />
      <InterestSettings />
      <ModelSettings />
      <BackupSettings />
    </div>
  );
}
