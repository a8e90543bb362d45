import { type FormEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { saveMessage } from '../../lib/browser/picker-messages.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { hostOf } from '../../lib/rule/naming.ts';

import { Button } from '../ui/Button.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';
import { ScheduleField } from '../ui/ScheduleField.tsx';
import { lacksPermission, ProofNotice } from './ProofNotice.tsx';
import type { PickerProps } from './props.ts';
import { RobotsNotice } from './RobotsNotice.tsx';

export function SaveForm({ page, view, onSaved }: PickerProps & { onSaved(name: string): void }): ReactNode {
  const { rule, proof, count, mode } = view;
  const suggestedName = rule?.name ?? (view.pageTitle.trim() || hostOf(view.url));
  const [typedName, setTypedName] = useState<string | null>(null);
  const [schedule, setSchedule] = useState(rule?.schedule);
  const [isSaving, setIsSaving] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const saveButton = useRef<HTMLButtonElement>(null);
  const canSave = count > 0 && !lacksPermission(view);

  // As soon as there is something to accept, Enter accepts it.
  useEffect(() => {
    if (canSave && document.activeElement === document.body) saveButton.current?.focus();
  }, [canSave]);

  const save = useEffectEvent(() => {
    if (!rule || !canSave) return setIsSaving(false);
    const name = typedName?.trim() || suggestedName;
    saveMessage.send({ token: page.token, rule: { ...rule, name, schedule } }).then(
      () => onSaved(name),
      (thrown: unknown) => {
        setError(messageOf(thrown));
        setIsSaving(false);
      },
    );
  });
  // No rule is saved unproved: a save that is asked for early waits for the proof.
  const isReady = isSaving && !['checking', 'rendering', 'replaying'].includes(proof.state);
  useEffect(() => {
    if (isReady) save();
  }, [isReady]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    setIsSaving(true);
  }

  return (
    <form className="panel-section panel-save stack" hidden={mode.kind !== 'items'} onSubmit={submit}>
      <ProofNotice view={view} />
      <RobotsNotice page={page} view={view} />
      {error && <Notice tone="danger">{error}</Notice>}
      <div className="row wrap">
        <Labelled className="grow" label={t('common.name')}>
          {(control) => (
            <input
              {...control}
              dir="auto"
              value={typedName ?? suggestedName}
              onChange={(event) => setTypedName(event.target.value)}
            />
          )}
        </Labelled>
        <ScheduleField schedule={schedule} onChange={setSchedule} />
      </div>
      <Button ref={saveButton} type="submit" variant="primary" disabled={!canSave}>
        {isSaving ? t('panel.saving') : rule?.id ? t('panel.saveChanges') : t('panel.save')}
      </Button>
    </form>
  );
}
