import { type ReactNode, useEffect, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { hasAccess, onAccessChanged, requestAccess, revokeAccess } from '../../lib/browser/permissions.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import type { Feed } from '../../lib/store/records.ts';
import { Button } from '../ui/Button.tsx';

/** Whether the browser lets Gleaner read the site of these feeds. */
export function SitePermission({ feeds }: { feeds: Feed[] }): ReactNode {
  const origins = [...new Set(feeds.map(({ rule }) => new URL(homeUrl(rule)).origin))].join(' ');
  const [isGranted, setIsGranted] = useState<boolean>();
  useEffect(() => {
    const look = (): void => void hasAccess(origins.split(' ')).then(setIsGranted);
    look();
    return onAccessChanged(look);
  }, [origins]);
  if (isGranted === undefined) return null;
  return (
    <div className="row wrap">
      <p className="section-title">{isGranted ? t('site.granted') : t('site.notGranted')}</p>
      <Button onClick={() => (isGranted ? revokeAccess : requestAccess)(origins.split(' '))}>
        {isGranted ? t('site.revoke') : t('site.grant')}
      </Button>
    </div>
  );
}
