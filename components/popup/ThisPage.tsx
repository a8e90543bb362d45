import { MousePointerClick } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestAccess } from '../../lib/browser/permissions.ts';
import { startPickerMessage } from '../../lib/browser/picker-messages.ts';
import { canPickOn } from '../../lib/browser/picker-tabs.ts';
import { activeTab, type Tab } from '../../lib/browser/tabs.ts';
import { say } from '../../lib/failure/sentence.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useLoaded } from '../ui/useLoaded.ts';
import { LazyOffers } from './Arrivals.tsx';
import { SiteFeeds } from './SiteFeeds.tsx';

export function ThisPage({ feeds }: { feeds: Feed[] }): ReactNode {
  const tab = useLoaded(activeTab);
  const [wasRefused, setWasRefused] = useState(false);

  async function makeFeed({ id, url }: Tab): Promise<void> {
    // The browser's question may close the popup, so the picker is started without waiting for the answer.
    const [, started] = await Promise.allSettled([requestAccess([url]), startPickerMessage.send({ tabId: id, url })]);
    if (started.status === 'fulfilled') close();
    else setWasRefused(true);
  }

  if (tab === null || wasRefused || (tab && !canPickOn(tab.url)))
    return <Notice tone="info">{say('cannot-pick')}</Notice>;
  return (
    <>
      <Button variant="primary" icon={MousePointerClick} onClick={() => tab && makeFeed(tab)}>
        {t('extension.makeFeed')}
      </Button>
      {tab && <SiteFeeds pageUrl={tab.url} feeds={feeds} />}
      {tab && <LazyOffers pageUrl={tab.url} feeds={feeds} />}
    </>
  );
}
