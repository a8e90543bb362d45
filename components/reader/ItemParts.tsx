// What the popup's rows, the reader's layouts and the article pane all show of an item.
import './item.css';
import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { isActionUrl } from '../../lib/links/actions.ts';
import { beyondTitle } from '../../lib/rank/opening.ts';
import { homeUrl } from '../../lib/rule/naming.ts';
import { setStoryUnread } from '../../lib/store/interests.ts';
import { keyOf, type StoredItem, setStarred } from '../../lib/store/items.ts';
import type { Feed } from '../../lib/store/records.ts';
import { filledFields } from '../../lib/watch/show.ts';
import { act } from '../ui/act.ts';
import { IconButton } from '../ui/Button.tsx';
import { isAddress } from '../ui/fields.ts';
import { Difference } from '../watch/Difference.tsx';

const FIELDS_IN_BRIEF = 3;

export const titleOf = (item: StoredItem): string => item.title ?? item.summary ?? t('common.untitled');

/** What the summary adds to `titleOf`. */
export const summaryOf = ({ title, summary }: StoredItem): string =>
  title && summary ? beyondTitle(summary, title) : '';

export const timeOf = ({ update, date, firstSeenAt }: StoredItem): number =>
  update?.at ?? (date ? Date.parse(date) : firstSeenAt);

export const isToCome = ({ date }: StoredItem): boolean => date !== null && Date.parse(date) > Date.now();

/** Checked again here, since an item may also have come from a backup file. Opening an item never acts on its site. */
export const linkOf = ({ link }: StoredItem, { rule }: Feed): string =>
  link && /^https?:\/\//i.test(link) && !isActionUrl(link) ? link : homeUrl(rule);

export const toggleUnread = (item: StoredItem): Promise<void> => act(() => setStoryUnread(item, !item.unread));
export const toggleStar = (item: StoredItem): Promise<void> => act(() => setStarred(keyOf(item), !item.starred));

export function UnreadDot({ item }: { item: StoredItem }): ReactNode {
  const label = item.unread ? t('items.markRead') : t('items.markUnread');
  return (
    <button type="button" className="item-dot" aria-label={label} title={label} onClick={() => toggleUnread(item)} />
  );
}

export function StarButton({ item }: { item: StoredItem }): ReactNode {
  return (
    <IconButton
      className="icon-only item-star"
      label={t('items.star')}
      icon={Star}
      aria-pressed={Boolean(item.starred)}
      onClick={() => toggleStar(item)}
    />
  );
}

/** What changed, or else the first of the user's own fields, such as a price. An address says nothing at a glance. */
export function Brief({ item, withSummary }: { item: StoredItem; withSummary?: boolean }): ReactNode {
  if (item.update)
    return item.update.changes.map((change) => <Difference key={change.field} change={change} item={item} isBrief />);
  const texts = filledFields(item).flatMap(([, text]) => (isAddress(text) ? [] : text));
  if (texts.length === 0) return null;
  return (
    <p className="small one-line" dir="auto">
      {[...texts.slice(0, FIELDS_IN_BRIEF), withSummary && summaryOf(item)].filter(Boolean).join(' · ')}
    </p>
  );
}
