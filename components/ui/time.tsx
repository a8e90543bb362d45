import { type ReactNode, useSyncExternalStore } from 'react';
import { t, uiLanguage } from '../../lib/browser/i18n.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const relative = new Intl.RelativeTimeFormat(uiLanguage(), { numeric: 'auto', style: 'short' });
const dateOnly = new Intl.DateTimeFormat(uiLanguage(), { dateStyle: 'medium' });
const dateAndTime = new Intl.DateTimeFormat(uiLanguage(), { dateStyle: 'medium', timeStyle: 'short' });

const startOfDay = (time: number): number => new Date(time).setHours(0, 0, 0, 0);

export const exactTime = (time: number): string => dateAndTime.format(time);

export function describeTime(time: number, now = Date.now()): string {
  const ahead = time - now;
  const days = Math.round((startOfDay(time) - startOfDay(now)) / DAY);
  // Exactly midnight means that the page gave only a day.
  if (time !== startOfDay(time)) {
    if (Math.abs(ahead) < MINUTE) return ahead > 0 ? t('time.soon') : t('time.justNow');
    if (Math.abs(ahead) < HOUR) return relative.format(Math.round(ahead / MINUTE), 'minute');
    if (Math.abs(ahead) < DAY) return relative.format(Math.round(ahead / HOUR), 'hour');
  }
  return Math.abs(days) < 7 ? relative.format(days, 'day') : dateOnly.format(time);
}

function everyHalfMinute(listener: () => void): () => void {
  const timer = setInterval(listener, MINUTE / 2);
  return () => clearInterval(timer);
}

/** Renders again as time passes, so that "2 minutes ago" does not go stale. */
export function useTick(): void {
  useSyncExternalStore(everyHalfMinute, () => Math.floor(Date.now() / (MINUTE / 2)));
}

export function Time({ at }: { at: number | string }): ReactNode {
  const date = new Date(at);
  return (
    <time dateTime={date.toISOString()} title={dateAndTime.format(date)}>
      {describeTime(date.getTime())}
    </time>
  );
}

/** When something takes place. "In 3 days" would not do for planning. */
export function EventTime({ at }: { at: string }): ReactNode {
  const time = Date.parse(at);
  const timeStyle = time === startOfDay(time) ? undefined : 'short';
  return <time dateTime={at}>{new Date(time).toLocaleString(uiLanguage(), { dateStyle: 'full', timeStyle })}</time>;
}
