import { useLiveQuery } from 'dexie-react-hooks';
import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { hostOf, siteOf } from '../../lib/rule/naming.ts';
import type { Sites } from '../../lib/rule/site-schema.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allSecretHeaders } from '../../lib/store/secret-headers.ts';
import { allSites } from '../../lib/store/sites.ts';
import type { SecretHeader } from '../../lib/trust/secret-headers.ts';
import { Button } from '../ui/Button.tsx';
import { Section } from '../ui/Section.tsx';
import { SiteSettings } from './SiteSettings.tsx';

function hostsWithSettings(sites: Sites, secrets: SecretHeader[]): string[] {
  const withSecrets = secrets.flatMap(({ origin, ruleId }) => (ruleId ? [] : hostOf(origin)));
  return [...new Set([...Object.keys(sites), ...withSecrets])].sort();
}

/** The sites whose settings no feed's row leads to, such as those that only articles are read from. */
export function OtherSites({ feeds, search }: { feeds: Feed[]; search: string }): ReactNode {
  const [sites = {}, secrets = []] = useLiveQuery(() => Promise.all([allSites(), allSecretHeaders()])) ?? [];
  const hosts = hostsWithSettings(sites, secrets);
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
                {sites[host]?.articles && (
                  <span className="soft small">{t('site.articleCount', sites[host].articles.length)}</span>
                )}
              </Button>
            ))}
          </div>
        </Section>
      )}
      {open && <SiteSettings host={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
