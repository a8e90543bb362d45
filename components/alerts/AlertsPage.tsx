import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { getSetting, setSetting } from '../../lib/store/settings.ts';
import { Section } from '../ui/Section.tsx';
import { TextField } from '../ui/TextField.tsx';
import { ChosenFor } from './ChosenFor.tsx';
import { Destinations } from './Destinations.tsx';

export function AlertsPage(): ReactNode {
  const keywords = useLiveQuery(() => getSetting('alertKeywords'));
  const [typed, setTyped] = useState<string>();

  function type(text: string): void {
    setTyped(text);
    void setSetting(
      'alertKeywords',
      text
        .split(/[,，、]/)
        .map((word) => word.trim())
        .filter(Boolean),
    );
  }

  return (
    <div className="page stack">
      <h1>{t('nav.alerts')}</h1>
      <Section title={t('alerts.desktop')} about={t('alerts.desktopAbout')}>
        <p>
          <ChosenFor isOn={({ notify }) => notify} />
        </p>
        <TextField
          label={t('alerts.keywords')}
          hint={t('alerts.keywordsHint')}
          value={typed ?? keywords?.join(', ')}
          onChange={type}
        />
      </Section>
      <Destinations />
    </div>
  );
}
