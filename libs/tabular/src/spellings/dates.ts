import { ValueError } from '@tidewire/model';
import { DateTime } from 'luxon';
import type { DateOrder } from '../options.js';
import { readDay } from './calendar-days.js';
import { plainForm, type CellContext, type Respell } from './context.js';
import { AmbiguousValue, type Readings } from './convention.js';
import { readDateNumber } from './date-numbers.js';

const DAY_MS = 86_400_000;
const MAX_SPELLED_LENGTH = 100;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const NUMBER = /^-?\d+(?:[.,]\d+)?$/;
const WITH_TIME = new RegExp(
  '^(?<date>.+?)(?:T|,? (?:at )?)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?' +
    ' ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<utc>Z|UTC|GMT)? ?(?:(?<sign>[+-])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?$',
  'i',
);

interface Moment {
  readonly day: string;
  /** `hh:mm:ss`, and any fraction. */
  readonly time: string;
  readonly offset?: string;
}

export function dateOrderReadings(spelled: string): Readings<DateOrder> {
  if (spelled.length > MAX_SPELLED_LENGTH) return {};
  const text = plainForm(spelled);
  return readDay(WITH_TIME.exec(text)?.groups!.date ?? text).readings ?? {};
}

export const dateSpelling: Respell = ({ text }, context) => {
  if (ISO_DAY.test(text)) return text;
  const moment = readMoment(text, context, 'a date, such as 2025-03-31');
  if (typeof moment !== 'number') {
    if (/[1-9]/.test(moment.time)) context.note('the field is a date, so the time of day is dropped');
    return moment.day;
  }
  // Midnight in UTC is how a date travels on the wire.
  if (moment % DAY_MS === 0) return String(moment);
  const { zone } = context.habits;
  context.note(
    zone
      ? `the field is a date, so the time of day in ${zone.name} is dropped`
      : 'the field is a date, so the day is taken in UTC and the time of day is dropped. --time-zone names another zone',
  );
  return String(moment + (zone?.offset(moment) ?? 0) * 60_000);
};

export const dateTimeSpelling: Respell = ({ text }, context) => {
  if (ISO_MOMENT.test(text)) return text;
  const moment = readMoment(text, context, 'a date and time, such as 2025-03-31 14:30:00 +01:00');
  if (typeof moment === 'number') return String(moment);
  if (/\.\d{3}0*[1-9]/.test(moment.time)) context.note('what is finer than a millisecond is dropped');
  const local = `${moment.day}T${moment.time.slice(0, 12)}`;
  return moment.offset ? local + moment.offset : String(inGivenZone(local, context));
};

function inGivenZone(local: string, { habits: { zone } }: CellContext): number {
  if (!zone) {
    throw new AmbiguousValue('has no time zone. Name one with --time-zone, such as --time-zone UTC or Europe/London');
  }
  const moment = DateTime.fromISO(local, { zone });
  if (!moment.toISO()?.startsWith(local.slice(0, 16))) throw new ValueError(`a time that exists in ${zone.name}`);
  if (moment.getPossibleOffsets().length === 1) return moment.toMillis();
  throw new AmbiguousValue(`happens twice in ${zone.name}, as the clocks go back. Add its offset, such as +01:00`);
}

/** Epoch milliseconds, or the parts as they are written. */
function readMoment(spelled: string, context: CellContext, expected: string): Moment | number {
  if (spelled.length > MAX_SPELLED_LENGTH) throw new ValueError(expected);
  const plain = plainForm(spelled);
  const text = NUMBER.test(plain) ? readDateNumber(plain, context) : plain;
  if (typeof text === 'number') return text;
  const parts: Partial<Record<string, string>> = WITH_TIME.exec(text)?.groups ?? {};
  const { date = text, hour = '0', minute = '00', second = '00', fraction, half, utc, sign, hours = '' } = parts;
  const hourOfDay = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const isRealTime = Number(hour) <= (half ? 12 : 23) && Number(minute) < 60 && Number(second) < 60;
  const day = isRealTime ? dayIn(date, context) : undefined;
  if (!day) throw new ValueError(expected);
  return {
    day,
    time: `${String(hourOfDay).padStart(2, '0')}:${minute}:${second}${fraction ? `.${fraction}` : ''}`,
    offset: sign ? `${sign}${hours.padStart(2, '0')}:${parts.minutes ?? '00'}` : utc && 'Z',
  };
}

function dayIn(text: string, context: CellContext): string | undefined {
  const { day, readings, hasShortYear } = readDay(text);
  if (hasShortYear) context.note('years of two digits are read as 1969 to 2068');
  if (!readings) return day;
  const { dateOrder } = context.habits;
  const chosen = dateOrder.choose(readings, context.line);
  if (!chosen)
    throw new AmbiguousValue(`may be more than one date. Say which with ${dateOrder.choices('--date-order')}`);
  if (dateOrder.settled && !context.habits.options.dateOrder) context.note(`read as ${dateOrder.describe()}`);
  return chosen;
}
