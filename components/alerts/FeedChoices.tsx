import { useLiveQuery } from 'dexie-react-hooks';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import { allDestinations } from '../../lib/store/destinations.ts';
import { changeChoices } from '../../lib/store/feeds.ts';
import type { Choices, Feed } from '../../lib/store/records.ts';
import { getSetting } from '../../lib/store/settings.ts';
import { LoginWarning } from '../publishing/LoginWarning.tsx';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/TextField.tsx';
import { destinationName } from './destination-name.ts';

/** Only what the user has touched, so that feeds keep the choices in which they differ. */
interface Edits extends Partial<Pick<Choices, 'notify' | 'usesModel'>> {
  /** By id, whether a destination is ticked. */
  destinations: Record<string, boolean>;
  hashtags?: string;
}

function withEdits(choices: Choices, { destinations, hashtags, ...switches }: Edits): Choices {
  const mentioned = new Set([...choices.destinationIds, ...Object.keys(destinations)]);
  return {
    ...choices,
    ...switches,
    destinationIds: [...mentioned].filter((id) => destinations[id] !== false),
    hashtags: hashtags?.split(/[\s,]+/).filter(Boolean) ?? choices.hashtags,
  };
}

/** What happens with feeds' new items. The user sets these on each device; a rule cannot. */
export function FeedChoices({ feeds, onClose }: { feeds: Feed[]; onClose(): void }): ReactNode {
  const [destinations = [], model] = useLiveQuery(() => Promise.all([allDestinations(), getSetting('model')])) ?? [];
  const [edits, setEdits] = useState<Edits>({ destinations: {} });
  const only = feeds.length === 1 ? feeds[0] : undefined;
  const drafts = feeds.map((feed) => ({ ...feed, choices: withEdits(feed.choices, edits) }));
  const sending = drafts.filter(
    ({ choices }) => choices.usesModel || destinations.some(({ id }) => choices.destinationIds.includes(id)),
  );
  const postsToMastodon = ({ choices }: Feed): boolean =>
    destinations.some(({ id, destination }) => destination.kind === 'mastodon' && choices.destinationIds.includes(id));

  function stateOf(isOn: (choices: Choices) => boolean): Pick<ComponentProps<typeof Checkbox>, 'checked' | 'isMixed'> {
    const count = drafts.filter(({ choices }) => isOn(choices)).length;
    return { checked: count === drafts.length, isMixed: count > 0 && count < drafts.length };
  }

  async function save(): Promise<void> {
    const ids = feeds.map(({ id }) => id);
    await changeChoices(ids, (choices) => withEdits(choices, edits));
    onClose();
  }

  return (
    <Dialog
      title={only ? t('alerts.forFeed', { name: feedName(only) }) : t('alerts.forFeeds', { count: feeds.length })}
      onClose={onClose}
    >
      <div>
        <Checkbox
          label={t('alerts.notify')}
          {...stateOf(({ notify }) => notify)}
          onChange={(notify) => setEdits({ ...edits, notify })}
        />
        {destinations.map(({ id, destination }) => (
          <Checkbox
            key={id}
            label={t('alerts.sendTo', { name: destinationName(destination) })}
            {...stateOf(({ destinationIds }) => destinationIds.includes(id))}
            onChange={(isOn) => setEdits({ ...edits, destinations: { ...edits.destinations, [id]: isOn } })}
          />
        ))}
        {model && (
          <Checkbox
            label={t('model.use', { name: model.model })}
            {...stateOf(({ usesModel }) => usesModel)}
            onChange={(usesModel) => setEdits({ ...edits, usesModel })}
          />
        )}
      </div>
      {only && drafts.some(postsToMastodon) && (
        <TextField
          label={t('alerts.hashtags')}
          value={edits.hashtags ?? only.choices.hashtags.join(' ')}
          onChange={(hashtags) => setEdits({ ...edits, hashtags })}
        />
      )}
      <LoginWarning feeds={sending} />
      <a href="#/alerts">{t('alerts.more')}</a>
      <div className="dialog-buttons row">
        <Button onClick={onClose}>{t('common.cancel')}</Button>
        <Button variant="primary" onClick={() => act(save)}>
          {t('editor.save')}
        </Button>
      </div>
    </Dialog>
  );
}
