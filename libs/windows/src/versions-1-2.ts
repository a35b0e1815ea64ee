import { DAY, floorTo, HOUR, MINUTE, plus, SECOND, startOf } from './calendar.js';
import { quoted, ScheduleError } from './schedule-error.js';
import type { Version } from './window.js';

const VERSION_1_MONTH = 720 * HOUR;
const MILLISECONDS: Record<string, number> = { h: HOUR, m: MINUTE, s: SECOND, ms: 1, us: 1e-3, µs: 1e-3, ns: 1e-6 };
const PART = /(\d+(?:\.\d*)?|\.\d+)(ms|us|µs|ns|h|m|s)/g;
const DURATION = new RegExp(`^(?:([+-]?)(\\d+)M)?([+-]?)((?:${PART.source})*|0)$`);
const MAX_DURATION_LENGTH = 100;

interface Duration {
  readonly months: number;
  readonly ms: number;
}

/** Months, then a duration as Go writes one. In version 2 a leading minus covers both. */
function durationOf(name: string, text: string, version: 1 | 2, problems: string[]): Duration {
  const match = text.length <= MAX_DURATION_LENGTH ? DURATION.exec(text) : null;
  const [, monthSign, months, clockSign, clock = ''] = match ?? [];
  if (!match || (clockSign && (!clock || (months && version === 2)))) {
    problems.push(`${name} must be a duration such as 24h, 2h45m or 1M12h, not ${quoted(text)}`);
    return { months: 0, ms: 0 };
  }
  const ms = [...clock.matchAll(PART)].reduce((sum, [, count, unit]) => sum + Number(count) * MILLISECONDS[unit!]!, 0);
  const isBackwards = clockSign === '-' || (version === 2 && monthSign === '-');
  return { months: Number(`${monthSign ?? ''}${months ?? 0}`), ms: Math.round(isBackwards ? -ms : ms) };
}

/** The milliseconds of a duration such as 90s or 2h45m. */
export function parseDuration(name: string, text: string): number {
  const { months, ms } = durationOf(name, text, 2, []);
  if (months !== 0 || ms < 0 || (ms === 0 && !/^0[hms]?$/.test(text)))
    throw new ScheduleError(`${name} must be a duration such as 30s or 2h45m, not ${quoted(text)}`);
  return ms;
}

export const version2: Version = (fields, problems) => {
  const size = durationOf('size', fields.size ?? '', 2, problems);
  const offset = durationOf('offset', fields.offset ?? '', 2, problems);
  const { truncateTo: unit = '' } = fields;
  if (size.months < 0 || size.ms < 0) problems.push(`size must not be negative, as ${fields.size} is`);
  if (!/^[hdwM]?$/.test(unit)) problems.push(`truncate_to must be h, d, w or M, not ${quoted(unit)}`);
  return (time) => {
    const floored = unit === '' ? time : unit === 'h' ? floorTo(time, HOUR) : startOf(time, unit as 'd' | 'w' | 'M');
    const end = plus(floored + offset.ms, offset.months, 'M');
    return { start: plus(end - size.ms, -size.months, 'M'), end };
  };
};

/** Its weeks and months are as Optimus computes them, which is not as Optimus describes them. */
export const version1: Version = (fields, problems) => {
  const lengthOf = (name: string, text: string): number => {
    const { months, ms } = durationOf(name, text, 1, problems);
    return months * VERSION_1_MONTH + ms;
  };
  const size = lengthOf('size', fields.size || '24h');
  const offset = lengthOf('offset', fields.offset ?? '');
  return (time) => {
    if (fields.truncateTo === 'M') {
      const first = plus(startOf(time, 'M'), Math.trunc(offset / VERSION_1_MONTH), 'M');
      const earlier = Math.max(0, Math.trunc(size / VERSION_1_MONTH) - 1);
      return { start: plus(first, -earlier, 'M'), end: plus(first, 1, 'M') - DAY };
    }
    const day = floorTo(time, DAY);
    const ends = new Map([
      ['h', floorTo(time, HOUR)],
      ['d', day],
      ['w', day + (7 - new Date(day).getUTCDay()) * DAY],
    ]);
    const end = (ends.get(fields.truncateTo ?? '') ?? time) + offset;
    return { start: end - size, end };
  };
};
