import './options.css';
import { Activity, Bell, BookOpen, CircleHelp, List, Rss, Settings, Share2, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { Reader } from '../reader/Reader.tsx';
import { Logo } from '../ui/Logo.tsx';
import { Toasts } from '../ui/toast.tsx';
import { useLoaded } from '../ui/useLoaded.ts';
import { useRoute } from '../ui/useRoute.ts';
import { useTheme } from '../ui/useTheme.ts';

// Not through `lazy`: once it has shown a fallback, React holds the content back for 300 ms.
const loadSections = () => import('./Sections.tsx');

const SECTIONS = [
  ['read', BookOpen],
  ['feeds', List],
  ['publishing', Rss],
  ['sync', Share2],
  ['alerts', Bell],
  ['status', Activity],
  ['deleted', Trash2],
  ['settings', Settings],
  ['welcome', CircleHelp],
] as const;

/** The other sections, at the foot of the reader's sidebar. */
function SectionLinks(): ReactNode {
  const [, [feeds, FeedsIcon], ...others] = SECTIONS;
  return (
    <nav className="options-links" aria-label={t('nav.label')}>
      <a className="button quiet" href={`#/${feeds}`}>
        <FeedsIcon />
        {t('popup.manage')}
      </a>
      {others.map(([target, Icon]) => (
        <a
          key={target}
          className="button quiet"
          href={`#/${target}`}
          aria-label={t(`nav.${target}`)}
          title={t(`nav.${target}`)}
        >
          <Icon />
        </a>
      ))}
    </nav>
  );
}

function SectionLayout({ section }: { section: string }): ReactNode {
  const { Sections } = useLoaded(loadSections) ?? {};
  return (
    <div className="options">
      <nav className="options-nav" aria-label={t('nav.label')}>
        <p className="options-brand row">
          <Logo size={26} />
          {t('extension.name')}
        </p>
        {SECTIONS.map(([target, Icon]) => (
          <a key={target} className="row" href={`#/${target}`} aria-current={target === section ? 'page' : undefined}>
            <Icon />
            {t(`nav.${target}`)}
          </a>
        ))}
      </nav>
      <main className="options-main">{Sections && <Sections />}</main>
    </div>
  );
}

export function Options(): ReactNode {
  useTheme();
  const { path, query } = useRoute();
  const [section] = SECTIONS.find(([known]) => known === path[0]) ?? SECTIONS[0];
  return (
    <>
      {section === 'read' ? <Reader query={query} sections={<SectionLinks />} /> : <SectionLayout section={section} />}
      <Toasts />
    </>
  );
}
