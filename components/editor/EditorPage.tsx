import { startAddresses } from '../../lib/rule/request.ts';
import { copy } from '../ui/clipboard.ts';
import { downloadJson } from '../ui/download.ts';
import { RunLog } from '../ui/RunLog.tsx';
import './editor.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { ArrowLeft, Copy, Download, MousePointerClick, SearchX, ShieldQuestion } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { requestAccess } from '../../lib/browser/permissions.ts';
import { ruleName } from '../../lib/rule/naming.ts';
import { RULE_VERSION, type Rule } from '../../lib/rule/schema.ts';
import { feedName } from '../../lib/store/channel.ts';
import { getFeed, saveRule } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { restoreIfDeleted } from '../../lib/store/trash.ts';
import { pickAgain } from '../feeds/actions.ts';
import { returnAddress } from '../feeds/list-view.ts';
import { act } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import { showToast } from '../ui/toast.tsx';
import { ChangedNotice } from './ChangedNotice.tsx';
import { JsonEditor } from './JsonEditor.tsx';
import { LivePreview } from './LivePreview.tsx';
import { RuleForm } from './RuleForm.tsx';
import { useDraft } from './useDraft.ts';
import { Versions } from './Versions.tsx';

const BLANK: Rule = { version: RULE_VERSION, url: '' };

function Editor({ feed, isDeleted }: { feed: Feed | null; isDeleted: boolean }): ReactNode {
  const draft = useDraft(feed?.rule ?? BLANK);
  const [isJson, setIsJson] = useState(false);
  const isValid = draft.problems.length === 0;

  async function save(): Promise<void> {
    // The rule is kept even if its site is refused. The feed then asks again.
    await requestAccess(startAddresses(draft.merged ?? draft.rule));
    if (feed) await restoreIfDeleted(feed.id);
    // Read again, since the browser's question can stay open for long.
    const latest = feed && (await getFeed(feed.id));
    const rule = latest ? draft.mergedWith(latest.rule) : draft.rule;
    location.assign(returnAddress(await saveRule({ ...rule, id: feed?.id }), !feed));
    showToast({ message: t('editor.saved', { name: ruleName(rule, feed?.state.pageTitle) }) });
  }

  if (isDeleted && !draft.isEdited) {
    return (
      <EmptyState icon={SearchX} title={t('editor.gone')}>
        <a href="#/deleted">{t('nav.deleted')}</a>
        <a href="#/feeds">{t('editor.back')}</a>
      </EmptyState>
    );
  }

  return (
    <div className="page wide stack">
      <header className="row wrap">
        <a className="button quiet icon-only" href={returnAddress(feed?.id)} aria-label={t('editor.back')}>
          <ArrowLeft />
        </a>
        <h1 className="editor-title grow one-line">{feed ? feedName(feed) : t('editor.newTitle')}</h1>
        {feed && (
          <Button icon={MousePointerClick} onClick={() => act(() => pickAgain(feed))}>
            {t('editor.changeOnPage')}
          </Button>
        )}
        <Button variant="primary" disabled={!isValid} onClick={() => act(save)}>
          {t('editor.save')}
        </Button>
      </header>
      {isDeleted && <Notice tone="warning">{t('editor.deletedMeanwhile')}</Notice>}
      {draft.isBehind && <ChangedNotice draft={draft} isRepair={feed?.state.health.state === 'repaired'} />}
      <div className="editor">
        <div className="stack">
          <div className="row">
            <Button variant="quiet" aria-pressed={!isJson} disabled={!draft.fitsForm} onClick={() => setIsJson(false)}>
              {t('editor.form')}
            </Button>
            <Button variant="quiet" aria-pressed={isJson} onClick={() => setIsJson(true)}>
              {t('editor.json')}
            </Button>
            <span className="grow" />
            <IconButton
              label={t('editor.copy')}
              icon={Copy}
              disabled={!isValid}
              onClick={() => copy(draft.json, t('editor.copied'))}
            />
            <IconButton
              label={t('editor.saveFile')}
              icon={Download}
              disabled={!isValid}
              onClick={() => downloadJson(ruleName(draft.rule), draft.rule)}
            />
          </div>
          {isJson ? <JsonEditor draft={draft} /> : <RuleForm draft={draft} isNew={!feed} />}
          {feed && <Versions feed={feed} />}
          {feed && (
            <details className="editor-details card padded">
              <summary>{t('runs.title')}</summary>
              <RunLog feed={feed} />
            </details>
          )}
        </div>
        <LivePreview rule={draft.merged} />
      </div>
    </div>
  );
}

export function EditorPage({ feedId }: { feedId: string | null }): ReactNode {
  const stored = useLiveQuery(async () => (feedId && (await getFeed(feedId))) || null, [feedId]);
  // The editor stays mounted when its feed is deleted, or it would lose unsaved changes.
  const [lastSeen, setLastSeen] = useState<Feed | null>(null);
  if (stored && stored !== lastSeen) setLastSeen(stored);
  if (stored === undefined) return null;
  // The preview would run the rule, and saving would approve it unseen.
  if (stored?.awaitsApproval) {
    return (
      <EmptyState icon={ShieldQuestion} title={t('approval.notApproved')}>
        <a href="#/sync">{t('approval.review')}</a>
      </EmptyState>
    );
  }
  return <Editor feed={stored ?? lastSeen} isDeleted={feedId !== null && !stored} />;
}
