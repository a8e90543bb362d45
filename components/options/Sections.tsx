import type { ReactNode } from 'react';
import { AlertsPage } from '../alerts/AlertsPage.tsx';
import { EditorPage } from '../editor/EditorPage.tsx';
import { FeedsPage } from '../feeds/FeedsPage.tsx';
import { PublishingPage } from '../publishing/PublishingPage.tsx';
import { SettingsPage } from '../settings/SettingsPage.tsx';
import { StatusPage } from '../status/StatusPage.tsx';
import { SyncPage } from '../sync/SyncPage.tsx';
import { TrashPage } from '../trash/TrashPage.tsx';
import { useRoute } from '../ui/useRoute.ts';
import { WelcomePage } from '../welcome/WelcomePage.tsx';

/** Every section but the reader. They bring the rule engine and the importers, so they load on demand. */
export function Sections(): ReactNode {
  const {
    path: [section, id],
    query,
  } = useRoute();
  return (
    <>
      {section === 'feeds' &&
        (id ? <EditorPage key={id} feedId={id === 'new' ? null : id} /> : <FeedsPage query={query} />)}
      {section === 'publishing' && <PublishingPage />}
      {section === 'sync' && <SyncPage />}
      {section === 'alerts' && <AlertsPage />}
      {section === 'status' && <StatusPage />}
      {section === 'deleted' && <TrashPage />}
      {section === 'settings' && <SettingsPage />}
      {section === 'welcome' && <WelcomePage demoUrl={query.get('demo')} />}
    </>
  );
}
