import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Choices } from '../../lib/store/records.ts';
import { useFeeds } from '../ui/useFeeds.ts';

/** How many feeds have a kind of alert, as a link to where that is chosen. */
export function ChosenFor({ isOn }: { isOn(choices: Choices): boolean }): ReactNode {
  const count = useFeeds()?.filter(({ choices }) => isOn(choices)).length;
  return count !== undefined && <a href="#/feeds?sort=alerts">{t('alerts.chosenFor', count)}</a>;
}
