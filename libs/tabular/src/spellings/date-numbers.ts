import { ValueError } from '@tidewire/model';
import type { CellContext } from './context.js';
import { AmbiguousValue } from './convention.js';

const DAY_MS = 86_400_000;
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** Excel counts a 29 February 1900 that never was. */
const FALSE_LEAP_DAY = 60;
const LAST_MOMENT = Date.UTC(10_000, 0, 1) - 1;
/** March 1973. Smaller numbers are far more often seconds or days. */
const LEAST_PLAIN_EPOCH_MS = 1e11;
const COMPACT = /^(\d{4})(0[1-9]|1[0-2])([0-2]\d|3[01])(?:([01]\d|2[0-3])([0-5]\d)([0-5]\d)?)?$/;

/** A spreadsheet's count of days, as a date and any time of day. */
export function serialToText(serial: number, is1904: boolean): string | undefined {
  if (!(serial >= (is1904 ? 0 : 1)) || (!is1904 && Math.floor(serial) === FALSE_LEAP_DAY)) return undefined;
  const days = !is1904 && serial < FALSE_LEAP_DAY ? serial + 1 : serial;
  const moment = DAY_ZERO[is1904 ? 1904 : 1900] + Math.round(days * DAY_MS);
  if (moment > LAST_MOMENT) return undefined;
  return new Date(moment)
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}

/** A bare number in a date column: as epoch milliseconds, or as text with no zone. */
export function readDateNumber(text: string, context: CellContext): number | string {
  const number = Number(text.replace(',', '.'));
  const compact = COMPACT.exec(text);
  switch (context.habits.options.dateNumbers ?? evidentKind(text, number, context)) {
    case 'milliseconds':
      return number;
    case 'seconds':
      return Math.round(number * 1000);
    case 'excel':
      return serialToText(number, false) ?? refuse("a spreadsheet's number of a day");
    case 'compact': {
      const [, year, month, day, hour, minute, second = '00'] = compact ?? refuse('a date as yyyymmdd');
      return `${year}-${month}-${day}${hour ? ` ${hour}:${minute}:${second}` : ''}`;
    }
  }
}

function evidentKind(text: string, number: number, context: CellContext): 'milliseconds' | 'compact' {
  const mayBeCompact = COMPACT.test(text) && /^(19|20|21|9999)/.test(text);
  if (mayBeCompact && text.length === 8) {
    context.note('read as yyyymmdd. --date-numbers says otherwise');
    return 'compact';
  }
  if (!mayBeCompact && Number.isInteger(number) && Math.abs(number) >= LEAST_PLAIN_EPOCH_MS) return 'milliseconds';
  throw new AmbiguousValue(
    'is a number, not a date. Say what it counts with --date-numbers excel (days), compact (yyyymmddhhmmss), seconds or milliseconds (since 1970)',
  );
}

function refuse(expected: string): never {
  throw new ValueError(expected);
}
