import { memoise } from '../links/memoise.ts';
import type { CalendarDate, Passage } from './types.ts';
import { DAY } from './zones.ts';

const EARLIEST_YEAR = 1600;
const LATEST_YEAR = 2199;
const BUDDHIST_YEARS_AHEAD = 543;
const PERSIAN_YEARS_BEHIND = 621;
const TAIWANESE_YEARS_BEHIND = 1911;
/** How far ahead a two-digit year may lie before it belongs to the last century. */
const SHORT_YEARS_AHEAD = 15;
const A_LEAP_YEAR = 2000;

export const PERSIAN_CALENDAR_LANGUAGES = ['fa', 'ps'];

type CalendarContext = Pick<Passage, 'language' | 'now'>;

export interface WrittenDate {
  /** As written, since the number of digits matters. */
  year?: string;
  month: number;
  day: number;
  /** Whether the month's name is Persian; undefined for a month in digits. */
  persian?: boolean;
}

export function daysInMonth(year: number, month: number): number {
  return (Date.UTC(year, month) - Date.UTC(year, month - 1)) / DAY;
}

export function exists({ year = A_LEAP_YEAR, month, day }: CalendarDate): boolean {
  if (year < EARLIEST_YEAR || year > LATEST_YEAR) return false;
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Converts from whichever calendar the year and the language point to. Undefined if there is no such day. */
export function toGregorian(written: WrittenDate, setting: CalendarContext): CalendarDate | undefined {
  const { year, month, day } = written;
  const persian =
    written.persian ??
    (PERSIAN_CALENDAR_LANGUAGES.includes(setting.language.code) && /^(1[34])?\d\d$/.test(year ?? ''));
  if (persian) return fromPersian(written, setting.now);
  const date = { year: year === undefined ? undefined : gregorianYear(year, setting), month, day };
  return exists(date) ? date : undefined;
}

function gregorianYear(written: string, { language, now }: CalendarContext): number {
  const year = Number(written);
  const buddhist = language.code === 'th' || language.code === 'lo';
  if (written.length === 4) return buddhist && year > LATEST_YEAR ? year - BUDDHIST_YEARS_AHEAD : year;
  if (written.length === 3 && /^zh.*-(TW|Hant)/.test(language.tag)) return year + TAIWANESE_YEARS_BEHIND;
  if (written.length !== 2) return 0;
  const thisYear = new Date(now).getUTCFullYear();
  const gregorian = withCentury(year, thisYear);
  if (!buddhist) return gregorian;
  const converted = withCentury(year, thisYear + BUDDHIST_YEARS_AHEAD) - BUDDHIST_YEARS_AHEAD;
  return Math.abs(converted - thisYear) < Math.abs(gregorian - thisYear) ? converted : gregorian;
}

function withCentury(shortYear: number, thisYear: number): number {
  const latest = thisYear + SHORT_YEARS_AHEAD;
  return latest - ((latest - shortYear) % 100);
}

/** The Persian year begins at the March equinox. */
const persianNewYear = memoise((year: number): number => {
  const format = new Intl.DateTimeFormat('en-u-ca-persian', { day: 'numeric', timeZone: 'UTC' });
  const lateMarch = Date.UTC(year + PERSIAN_YEARS_BEHIND, 2, 25);
  return lateMarch - (Number(format.format(lateMarch)) - 1) * DAY;
});

/** Six months of 31 days, then months of 30, the last of them cut short by the new year. */
function fromPersian({ year: written, month, day }: WrittenDate, now: number): CalendarDate | undefined {
  if (month < 1 || month > 12 || day < 1 || day > (month <= 6 ? 31 : 30)) return undefined;
  const sinceNewYear = ((month - 1) * 30 + Math.min(month - 1, 6) + day - 1) * DAY;
  const thisYear = new Date(now).getUTCFullYear() - PERSIAN_YEARS_BEHIND;
  let year = Number(written);
  if (written === undefined) year = persianNewYear(thisYear) + sinceNewYear > now + DAY ? thisYear - 1 : thisYear;
  else if (written.length === 2) year = withCentury(year, thisYear);
  if (year < 1300 || year > 1499) return undefined;
  const date = new Date(persianNewYear(year) + sinceNewYear);
  if (date.getTime() >= persianNewYear(year + 1)) return undefined;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
