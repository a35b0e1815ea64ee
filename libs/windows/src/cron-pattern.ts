import { dayOfMonthTest, FIELDS, valuesOf, weekdayTest, type DayTest } from './cron-fields.js';
import { HOUR, MINUTE, SECOND } from './calendar.js';
import { quoted, ScheduleError } from './schedule-error.js';

/** What a cron expression says of wall times, in no zone. */
export interface CronPattern {
  /** Milliseconds from midnight, in order. */
  readonly times: readonly number[];
  readonly isEveryHour: boolean;
  readonly hasDay: DayTest;
}

export type CronDialect = 'unix' | 'quartz';

const MAX_LENGTH = 1000;
const SHORTHANDS = new Map([
  ['@YEARLY', '0 0 1 1 *'],
  ['@ANNUALLY', '0 0 1 1 *'],
  ['@MONTHLY', '0 0 1 * *'],
  ['@WEEKLY', '0 0 * * 0'],
  ['@DAILY', '0 0 * * *'],
  ['@MIDNIGHT', '0 0 * * *'],
  ['@HOURLY', '0 * * * *'],
]);

const isOpen = (field: string): boolean => field === '*' || field === '?';

function fieldsOf(text: string, dialect: CronDialect): string[] {
  if (text.length > MAX_LENGTH) throw new ScheduleError(`it is longer than ${MAX_LENGTH} characters`);
  const fields = ((dialect === 'unix' && SHORTHANDS.get(text)) || text).split(/\s+/);
  if (dialect === 'quartz') {
    if (fields.length !== 6 && fields.length !== 7)
      throw new ScheduleError('it needs a second, minute, hour, day, month and weekday, and may have a year');
    if (!isOpen(fields[3]!) && !isOpen(fields[5]!))
      throw new ScheduleError('it has both a day of the month and a day of the week: make one of them ?');
    return fields;
  }
  if (fields.length !== 5 && fields.length !== 6)
    throw new ScheduleError('it needs a minute, hour, day, month and weekday, or a name such as @daily');
  return fields.length === 5 ? ['0', ...fields] : fields;
}

function patternOf(fields: string[], dialect: CronDialect): CronPattern {
  const [second, minute, hour, day, month, weekday, year = '*'] = fields as [...Six, string?];
  const [seconds, minutes] = [valuesOf(second, FIELDS.second), valuesOf(minute, FIELDS.minute)];
  const [hours, months] = [valuesOf(hour, FIELDS.hour), valuesOf(month, FIELDS.month)];
  const years = year === '*' ? undefined : valuesOf(year, FIELDS.year);
  // With both a day and a weekday, either will do.
  const dayTests = [
    ...(isOpen(day) ? [] : [dayOfMonthTest(day)]),
    ...(isOpen(weekday) ? [] : [weekdayTest(weekday, FIELDS[`${dialect}Weekday`])]),
  ];
  return {
    times: hours.flatMap((h) => minutes.flatMap((m) => seconds.map((s) => h * HOUR + m * MINUTE + s * SECOND))),
    isEveryHour: hours.length === 24,
    hasDay: (date) =>
      years?.includes(date.getUTCFullYear()) !== false &&
      months.includes(date.getUTCMonth() + 1) &&
      (dayTests.length === 0 || dayTests.some((test) => test(date))),
  };
}

type Six = [string, string, string, string, string, string];

export function parseCron(text: string, dialect: CronDialect): CronPattern {
  try {
    return patternOf(fieldsOf(text.trim().toUpperCase(), dialect), dialect);
  } catch (error) {
    if (!(error instanceof ScheduleError)) throw error;
    throw new ScheduleError(`The cron expression ${quoted(text)} is not valid: ${error.message}`);
  }
}
