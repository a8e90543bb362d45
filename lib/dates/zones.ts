import { Failure } from '../failure/failure.ts';
import { memoise } from '../links/memoise.ts';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** No zone changes its clocks and changes them back within this time. */
const STEADY_PERIOD = 14 * DAY;

/** An IANA name, or milliseconds ahead of UTC. */
type Zone = string | number;

const offsetsOf = memoise((timeZone: string): ((instant: number) => number) => {
  const format = offsetFormat(timeZone);
  const exact = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  };
  const atStartOf = memoise((period: number) => exact(period * STEADY_PERIOD));
  return (instant) => {
    const period = Math.floor(instant / STEADY_PERIOD);
    return atStartOf(period) === atStartOf(period + 1) ? atStartOf(period) : exact(instant);
  };
});

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new Failure('bad-time-zone', { timeZone }, { cause });
  }
}

export const isTimeZone = memoise((name: string): boolean => {
  try {
    return Boolean(offsetFormat(name));
  } catch {
    return false;
  }
});

function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  return zone === 'UTC' ? 0 : offsetsOf(zone)(instant);
}

/** Wall time is what the zone's clocks show, counted as if it were UTC. */
export function toWallTime(instant: number, zone: Zone): number {
  return instant + offsetAt(instant, zone);
}

/** A time that occurs twice is the first; one that the clocks skip is moved forward. */
export function fromWallTime(wallTime: number, zone: Zone): number {
  const before = offsetAt(wallTime - DAY, zone);
  if (offsetAt(wallTime - before, zone) === before) return wallTime - before;
  const after = offsetAt(wallTime + DAY, zone);
  return wallTime - (offsetAt(wallTime - after, zone) === after ? after : before);
}

export function startOfDay(wallTime: number): number {
  return Math.floor(wallTime / DAY) * DAY;
}
