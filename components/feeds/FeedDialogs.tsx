import { type FormEvent, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { ruleName } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import { relabelFeeds } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { categoriesOf } from '../ui/feed-lists.ts';
import { RunLog } from '../ui/RunLog.tsx';
import { Select } from '../ui/Select.tsx';
import { TextField } from '../ui/TextField.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { moveFeeds } from './actions.ts';

interface FeedDialogProps {
  feed: Feed;
  onClose(): void;
}

interface FormDialogProps {
  title: string;
  confirm: string;
  isValid?: boolean;
  save(): Promise<void>;
  onClose(): void;
  children: ReactNode;
}

function FormDialog({ title, confirm, isValid = true, save, onClose, children }: FormDialogProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onClose();
    void act(save);
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={submit}
        onFocus={({ target }) => target instanceof HTMLInputElement && target.select()}
      >
        {children}
        <div className="dialog-buttons row">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary" disabled={!isValid}>
            {confirm}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

export function RenameDialog({ feed, onClose }: FeedDialogProps): ReactNode {
  const { id, rule, state } = feed;
  const [typed, setTyped] = useState(feedName(feed));
  const unnamed = ruleName({ ...rule, name: undefined }, state.pageTitle);

  async function save(): Promise<void> {
    const name = typed.trim() || undefined;
    if (name === feedName(feed)) return;
    await relabelFeeds([[id, { name }]]);
    offerUndo(t('feeds.renamed', { name: name ?? unnamed }), () => relabelFeeds([[id, { name: rule.name }]]));
  }

  return (
    <FormDialog title={t('feeds.renameTitle')} confirm={t('editor.save')} save={save} onClose={onClose}>
      <TextField label={t('common.name')} placeholder={unnamed} value={typed} onChange={setTyped} />
    </FormDialog>
  );
}

export function MoveDialog({ feed, onClose }: FeedDialogProps): ReactNode {
  const categories = categoriesOf(useFeeds() ?? []);
  // A prefix keeps a category's name apart from the two other choices.
  const own = feed.rule.category ? `in:${feed.rule.category}` : 'none';
  const [choice, setChoice] = useState(categories.length > 0 ? own : 'new');
  const [typed, setTyped] = useState('');
  const category = choice === 'new' ? typed.trim() : choice.replace(/^(in:|none)/, '');

  return (
    <FormDialog
      title={t('feeds.moveTitle', { name: feedName(feed) })}
      confirm={t('bulk.move')}
      isValid={choice === 'new' ? category !== '' : choice !== own}
      save={() => moveFeeds([feed], category)}
      onClose={onClose}
    >
      {categories.length > 0 && (
        <Select
          label={t('editor.category')}
          value={choice}
          options={[
            ['none', t('feeds.noCategory')],
            ['new', t('feeds.newCategory')],
            ...categories.map((name) => [`in:${name}`, name] as const),
          ]}
          onChange={setChoice}
        />
      )}
      {choice === 'new' && <TextField label={t('feeds.categoryName')} value={typed} onChange={setTyped} />}
    </FormDialog>
  );
}

export function LogDialog({ feed, onClose }: FeedDialogProps): ReactNode {
  return (
    <Dialog title={t('feeds.logTitle', { name: feedName(feed) })} onClose={onClose}>
      <RunLog feed={feed} />
      <div className="dialog-buttons row">
        <Button onClick={onClose}>{t('common.close')}</Button>
      </div>
    </Dialog>
  );
}
