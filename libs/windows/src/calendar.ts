/* A wall time is what a clock shows, held as the epoch milliseconds at which a clock in UTC shows the same. */

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export type CalendarUnit = 'd' | 'w' | 'M' | 'y';

export function floorTo(time: number, step: number): number {
  return Math.floor(time / step) * step;
}

/** Weeks begin on Monday. */
export function startOf(wall: number, unit: CalendarUnit): number {
  const date = new Date(floorTo(wall, DAY));
  if (unit === 'w') return date.getTime() - ((date.getUTCDay() + 6) % 7) * DAY;
  if (unit === 'y') return date.setUTCMonth(0, 1);
  return unit === 'M' ? date.setUTCDate(1) : date.getTime();
}

/** A day that the month lacks spills forward: 31 March less a month is 3 March. */
export function plus(wall: number, count: number, unit: CalendarUnit): number {
  if (unit === 'd' || unit === 'w') return wall + count * (unit === 'w' ? 7 : 1) * DAY;
  const date = new Date(wall);
  return date.setUTCMonth(date.getUTCMonth() + count * (unit === 'y' ? 12 : 1));
}

/** RFC 3339 has four digits for the year. A day is left at each end for the zones. */
export function isWritable(time: number): boolean {
  return time >= Date.parse('0001-01-02') && time < Date.parse('9999-12-31');
}
