import {
  ExternalLink,
  FolderInput,
  History,
  Pause,
  Pencil,
  Play,
  RefreshCw,
  TextCursorInput,
  Trash2,
  Wrench,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../../lib/browser/i18n.ts';
import { openTab } from '../../lib/browser/tabs.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { requestRefresh, setPaused } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act } from '../ui/act.ts';
import { Menu, type MenuContent, type MenuItem } from '../ui/Menu.tsx';
import { removeFeeds } from './actions.ts';
import { LogDialog, MoveDialog, RenameDialog } from './FeedDialogs.tsx';
import { diagnose } from './remedies.ts';

const DIALOGS = { rename: RenameDialog, move: MoveDialog, log: LogDialog };

/** The commands that a row under Feeds also has buttons for. */
export function commandsFor(feed: Feed): Record<'refresh' | 'pause' | 'edit' | 'remove', MenuItem> {
  const { id, paused } = feed;
  return {
    refresh: { label: t('feeds.refresh'), icon: RefreshCw, run: () => act(() => requestRefresh([id])) },
    pause: {
      label: t(paused ? 'feeds.resume' : 'feeds.pause'),
      icon: paused ? Play : Pause,
      run: () => act(() => setPaused([id], !paused)),
    },
    edit: { label: t('feeds.edit'), icon: Pencil, run: () => location.assign(`#/feeds/${encodeURIComponent(id)}`) },
    remove: { label: t('feeds.delete'), icon: Trash2, run: () => act(() => removeFeeds([feed])) },
  };
}

/** All that can be done with a feed, led by what is wrong with it and what helps. */
export function FeedMenu({ feed, label, more = [] }: { feed: Feed; label: string; more?: MenuItem[] }): ReactNode {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const Dialog = dialog && DIALOGS[dialog];

  function content(): MenuContent {
    const { reason, remedies = [] } = diagnose(feed) ?? {};
    const { refresh, pause, edit, remove } = commandsFor(feed);
    const visit = { label: t('feeds.openPage'), icon: ExternalLink, run: () => act(() => openTab(homeUrl(feed.rule))) };
    const offers = (label: string): boolean => remedies.some((remedy) => remedy.label === label);
    return {
      note: reason,
      groups: [
        remedies.map(({ label, run }) => ({ label, icon: Wrench, run: () => act(run) })),
        [
          { label: t('feeds.rename'), icon: TextCursorInput, run: () => setDialog('rename') },
          { label: t('feeds.move'), icon: FolderInput, run: () => setDialog('move') },
          pause,
          refresh,
        ],
        [
          ...(offers(t('feeds.editFeed')) ? [] : [edit]),
          ...more,
          { label: t('runs.title'), icon: History, run: () => setDialog('log') },
          ...(offers(visit.label) ? [] : [visit]),
        ],
        [remove],
      ],
    };
  }

  return (
    <>
      <Menu label={label} content={content} />
      {/* In a narrow window the reader's sidebar is a popover, which would take the dialog with it as it closes. */}
      {Dialog && createPortal(<Dialog feed={feed} onClose={() => setDialog(undefined)} />, document.body)}
    </>
  );
}
