import type { DateOrder } from '../options.js';
import type { Readings } from './convention.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|年|\. )(\d\d?)(?:[-/.]|月|\. )(\d\d?)[日.]?$/;
const IN_DIGITS = /^(\d\d?)([-/.]|\. )(\d\d?)\2(\d{4}|\d\d)$/;
const YEAR = '(?<year>\\d{4}|\\d\\d)';
const MONTH = '(?<month>[a-z]{3,9})\\.?';
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?';
const WITH_MONTH_NAME = [
  `${DAY}[-/ ]?${MONTH},?[-/ ]?${YEAR}`,
  `${MONTH}[-/ ]${DAY}(?:, ?|[-/ ])${YEAR}`,
  `(?<year>\\d{4})[-/ ]${MONTH}[-/ ]${DAY}`,
].map((pattern) => new RegExp(`^${pattern}$`, 'i'));
/** As in POSIX: 69 is 1969 and 68 is 2068. */
const FIRST_SHORT_YEAR = 69;

export interface SpelledDay {
  /** `YYYY-MM-DD`, where the order of the parts is beyond doubt. */
  readonly day?: string;
  readonly readings?: Readings<DateOrder>;
  readonly hasShortYear?: boolean;
}

export function readDay(spelled: string): SpelledDay {
  const text = spelled.replace(WEEKDAY, '');
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return { day: dayOf(yearFirst[1]!, yearFirst[2]!, yearFirst[3]!) };
  const [, first, , second = '', last = ''] = IN_DIGITS.exec(text) ?? [];
  if (first) {
    const hasShortYear = last.length === 2;
    const ymd = hasShortYear && first.length === 2 ? dayOf(first, second, last) : undefined;
    const readings = { dmy: dayOf(last, second, first), mdy: dayOf(last, first, second), ymd };
    return Object.values(readings).some(Boolean) ? { readings, hasShortYear } : {};
  }
  const { year, month = '', day = '' } = WITH_MONTH_NAME.map((each) => each.exec(text)).find(Boolean)?.groups ?? {};
  if (!year) return {};
  const number = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  return { day: dayOf(year, String(number), day), hasShortYear: year.length === 2 };
}

/** Nothing, for a day that the calendar lacks. */
function dayOf(year: string, month: string, day: string): string | undefined {
  const century = year.length > 2 ? '' : Number(year) >= FIRST_SHORT_YEAR ? '19' : '20';
  const text = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(text).getUTCDate() === Number(day) ? text : undefined;
}
