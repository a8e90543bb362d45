import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { robotsMessage } from '../../lib/browser/picker-messages.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { Notice } from '../ui/Notice.tsx';
import type { PickerProps } from './props.ts';
import { useAnswer } from './useAnswer.ts';

/** Says so if robots.txt keeps a check from one of `urls`. */
function Refused({ token, urls, part }: { token: string; urls: string[]; part: 'pages' | 'fullText' }): ReactNode {
  // A robots.txt that cannot be read is the first check's to report.
  const [refused] = useAnswer(robotsMessage, token, urls);
  return refused && <Notice tone="warning">{t(`panel.robots.${part}`, { site: hostOf(refused) })}</Notice>;
}

export function RobotsNotice({ page: { token }, view: { rule, proof, next, items, url } }: PickerProps): ReactNode {
  if (!rule || proof.state === 'failed' || proof.state === 'checking') return null;
  const second = secondPageOf(rule, url, next);
  const links = rule.fullText || rule.detail ? items.flatMap(({ link }) => link ?? []) : [];
  return (
    <>
      <Refused token={token} urls={second ? [second] : []} part="pages" />
      <Refused token={token} urls={links} part="fullText" />
    </>
  );
}

function secondPageOf({ pages }: Rule, start: string, next: string | null): string | null {
  if (pages?.limit === 1) return null;
  const number = String((pages?.first ?? 1) + (pages?.step ?? 1));
  return pages?.url ? (URL.parse(pages.url.replaceAll('{page}', number), start)?.href ?? null) : next;
}
