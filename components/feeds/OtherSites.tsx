import { useLiveQuery } from 'dexie-react-hooks';
import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { hostOf, siteOf } from '../../lib/rule/naming.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allSecretHeaders } from '../../lib/store/secret-headers.ts';
import { allSites } from '../../lib/store/sites.ts';
import { Button } from '../ui/Button.tsx';
import { Section } from '../ui/Section.tsx';
import { SiteSettings } from './SiteSettings.tsx';

async function hostsWithSettings(): Promise<string[]> {
  const [sites, secrets] = await Promise.all([allSites(), allSecretHeaders()]);
  const withSecrets = secrets.flatMap(({ origin, ruleId }) => (ruleId ? [] : hostOf(origin)));
  return [...new Set([...Object.keys(sites), ...withSecrets])].sort();
}

/** The sites whose settings no feed's row leads to, such as those that only articles are read from. */
export function OtherSites({ feeds, search }: { feeds: Feed[]; search: string }): ReactNode {
  const hosts = useLiveQuery(hostsWithSettings) ?? [];
  const [open, setOpen] = useState<string>();
  const followed = new Set(hosts.length > 0 ? feeds.map(({ rule }) => siteOf(rule)) : []);
  const others = hosts.filter((host) => !followed.has(host) && host.includes(search.trim().toLowerCase()));
  return (
    <>
      {others.length > 0 && (
        <Section title={t('feedList.otherSites')}>
          <div className="other-sites row wrap">
            {others.map((host) => (
              <Button
                key={host}
                icon={SlidersHorizontal}
                aria-label={t('site.title', { host })}
                onClick={() => setOpen(host)}
              >
                <span className="one-line">{host}</span>
              </Button>
            ))}
          </div>
        </Section>
      )}
      {open && <SiteSettings host={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
