import type { ReactNode } from 'react';
import { feedName } from '../../lib/store/channel.ts';
import { notesOf } from '../../lib/store/notes.ts';
import type { Feed } from '../../lib/store/records.ts';
import { DiagnosisNotice } from './HealthNotice.tsx';
import { warnsOfLoss } from './health.ts';
import { diagnoseNote } from './remedies.ts';

/** What the user should know about a feed that works. */
export function FeedNotes({ feed, named }: { feed: Feed; named?: boolean }): ReactNode {
  return notesOf(feed).map((note) => (
    <DiagnosisNotice
      key={note.code}
      diagnosis={diagnoseNote(feed, note)}
      tone={warnsOfLoss(note) ? 'warning' : 'info'}
      name={named ? feedName(feed) : undefined}
    />
  ));
}
