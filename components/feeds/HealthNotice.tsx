import type { ComponentProps, ReactNode } from 'react';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { type Diagnosis, diagnoseHealth } from './remedies.ts';

interface DiagnosisNoticeProps {
  diagnosis: Diagnosis | undefined;
  tone: ComponentProps<typeof Notice>['tone'];
  /** For where the feed is not plain from what is around. */
  name?: string;
}

export function DiagnosisNotice({ diagnosis, tone, name }: DiagnosisNoticeProps): ReactNode {
  if (!diagnosis) return null;
  const buttons = diagnosis.remedies.map(({ label, run, isSecondary }) => (
    <Button key={label} variant={isSecondary ? 'quiet' : 'plain'} onClick={() => act(run)}>
      {label}
    </Button>
  ));
  return (
    <Notice tone={tone} action={<div className="row wrap">{buttons}</div>}>
      {name && (
        <strong className="two-lines" dir="auto">
          {name}
        </strong>
      )}
      {diagnosis.reason}
    </Notice>
  );
}

/** Why a feed needs attention, or that it was repaired. Nothing for a feed that is fine. */
export function HealthNotice({ feed, named }: { feed: Feed; named?: boolean }): ReactNode {
  const tone = feed.state.health.state === 'repaired' ? 'warning' : 'danger';
  return <DiagnosisNotice diagnosis={diagnoseHealth(feed)} tone={tone} name={named ? feedName(feed) : undefined} />;
}
