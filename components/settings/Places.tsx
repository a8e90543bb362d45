import { useLiveQuery } from 'dexie-react-hooks';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { audienceOf, describeRemote } from '../../lib/remote/describe.ts';
import { allRemotes, removeRemote } from '../../lib/store/remotes.ts';
import { PlaceDialog } from '../publishing/PlaceDialog.tsx';
import { act, offerUndo } from '../ui/act.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Section, SectionRow } from '../ui/Section.tsx';

async function remove(id: string): Promise<void> {
  offerUndo(t('places.removed'), await removeRemote(id));
}

export function Places(): ReactNode {
  const remotes = useLiveQuery(allRemotes);
  const [isAdding, setIsAdding] = useState(false);
  return (
    <Section
      title={t('places.title')}
      about={t('places.about')}
      action={
        <Button icon={Plus} onClick={() => setIsAdding(true)}>
          {t('places.add')}
        </Button>
      }
    >
      <ul className="divided">
        {remotes?.map(({ id, config }) => (
          <SectionRow
            key={id}
            name={describeRemote(config)}
            about={config.canPublish && t(`publishing.audience.${audienceOf(config)}`)}
            actions={<IconButton label={t('common.remove')} icon={Trash2} onClick={() => act(() => remove(id))} />}
          >
            {config.publishProblem && <Notice tone="warning">{formatSentence(config.publishProblem)}</Notice>}
          </SectionRow>
        ))}
      </ul>
      {isAdding && <PlaceDialog onClose={() => setIsAdding(false)} />}
    </Section>
  );
}
