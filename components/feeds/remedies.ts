// What is wrong with a feed and what helps, for its notices and its menu alike.

import { t } from '../../lib/browser/i18n.ts';
import { openOptions, openTab } from '../../lib/browser/tabs.ts';
import { remedyOf } from '../../lib/failure/codes.ts';
import type { FailureData } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import type { Note } from '../../lib/failure/warning.ts';
import { homeUrl, hostOf } from '../../lib/rule/naming.ts';
import { hasFoundFirstList } from '../../lib/run/health.ts';
import { acceptRepair, requestRefresh, undoRepair } from '../../lib/store/feeds.ts';
import { acceptOffer, dismissNote, notesOf } from '../../lib/store/notes.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allowSite } from '../ui/allow-site.ts';
import { pickAgain } from './actions.ts';
import { actionWarningOf, warnsOfLoss } from './health.ts';

export interface Remedy {
  label: string;
  run(): Promise<unknown>;
  isSecondary?: boolean;
}

export interface Diagnosis {
  reason: string;
  remedies: Remedy[];
}

const remediesOf = (feed: Feed) =>
  ({
    tryAgain: { label: t('feeds.tryAgain'), run: () => requestRefresh([feed.id]) },
    openPage: { label: t('feeds.openPage'), run: () => openTab(homeUrl(feed.rule)) },
    pickAgain: { label: t('feeds.pickAgain'), run: () => pickAgain(feed) },
    edit: { label: t('feeds.editFeed'), run: () => openOptions(`/feeds/${encodeURIComponent(feed.id)}`) },
  }) satisfies Record<string, Remedy>;

function failureRemedies(feed: Feed, failure: FailureData): Remedy[] {
  const { url = homeUrl(feed.rule) } = failure;
  const { tryAgain, openPage, pickAgain, edit } = remediesOf(feed);
  switch (remedyOf(failure)) {
    case 'try-again':
      return [tryAgain];
    case 'open-page':
      // Gleaner cannot see when the user has logged in or answered on the page.
      return [openPage, { ...tryAgain, isSecondary: true }];
    case 'allow-site':
      return [{ label: t('feeds.allowSite', { site: hostOf(url) }), run: () => allowSite(url).then(tryAgain.run) }];
    case 'pick-again':
      return [pickAgain];
    default:
      return [edit];
  }
}

function noteRemedies(feed: Feed, { code }: Note): Remedy[] {
  const { openPage, pickAgain, edit } = remediesOf(feed);
  switch (code) {
    case 'note-gained':
      return [{ label: t('health.addFields'), run: () => acceptOffer(feed.id) }];
    case 'note-rows':
    case 'note-values':
    case 'note-dropped':
      return [pickAgain];
    case 'note-logged-out':
    case 'note-quiet':
      return [openPage];
    case 'note-unsorted':
      return [edit];
    default:
      return [];
  }
}

const diagnoseFailure = (feed: Feed, failure: FailureData): Diagnosis => ({
  reason: formatSentence(failure),
  remedies: failureRemedies(feed, failure),
});

export function diagnoseHealth(feed: Feed): Diagnosis | undefined {
  const { health } = feed.state;
  if (health.state === 'fine') return undefined;
  if (health.state === 'attention') return diagnoseFailure(feed, health);
  const run = (): Promise<void> => acceptRepair(feed.id);
  if (hasFoundFirstList(health)) {
    return {
      reason: t('health.listFound'),
      remedies: [{ label: t('health.keepList'), run }, remediesOf(feed).pickAgain],
    };
  }
  const remedies = [
    { label: t('health.keep'), run },
    { label: t('health.undo'), run: () => undoRepair(feed.id) },
  ];
  return { reason: t('health.repaired'), remedies };
}

export function diagnoseActions(feed: Feed): Diagnosis | undefined {
  const warning = actionWarningOf(feed);
  return warning && { reason: formatSentence({ ...warning, path: undefined }), remedies: [remediesOf(feed).pickAgain] };
}

export function diagnoseNote(feed: Feed, note: Note): Diagnosis {
  const dismiss = { label: t('health.dismissNote'), run: () => dismissNote(feed.id, note.code), isSecondary: true };
  return { reason: formatSentence({ ...note, path: undefined }), remedies: [...noteRemedies(feed, note), dismiss] };
}

/** The most urgent of them all. */
export function diagnose(feed: Feed): Diagnosis | undefined {
  const [note, failure] = [notesOf(feed).find(warnsOfLoss), feed.lastRun?.failure];
  const diagnosis = diagnoseHealth(feed) ?? diagnoseActions(feed) ?? (note && diagnoseNote(feed, note));
  return diagnosis ?? (failure ? diagnoseFailure(feed, failure) : undefined);
}
