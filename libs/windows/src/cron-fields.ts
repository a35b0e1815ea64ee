import { quoted, ScheduleError } from './schedule-error.js';

export interface FieldKind {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Of the values from `min` up. */
  readonly names?: readonly string[];
}

const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

export const FIELDS = {
  second: { name: 'second', min: 0, max: 59 },
  minute: { name: 'minute', min: 0, max: 59 },
  hour: { name: 'hour', min: 0, max: 23 },
  day: { name: 'day of the month', min: 1, max: 31 },
  month: { name: 'month', min: 1, max: 12, names: MONTHS },
  year: { name: 'year', min: 1970, max: 2199 },
  unixWeekday: { name: 'day of the week', min: 0, max: 7, names: WEEKDAYS },
  quartzWeekday: { name: 'day of the week', min: 1, max: 7, names: WEEKDAYS },
} satisfies Record<string, FieldKind>;

/** Takes midnight of a day, in UTC. */
export type DayTest = (date: Date) => boolean;

function valueOf(text: string, { name, min, max, names = [] }: FieldKind): number {
  const value = /^\d+$/.test(text) ? Number(text) : names.includes(text) ? min + names.indexOf(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new ScheduleError(`the ${name} must be from ${min} to ${max}, not ${quoted(text)}`);
}

/** The values of a list of ranges with steps, in order. A range such as 22-2 wraps round. */
export function valuesOf(text: string, kind: FieldKind): number[] {
  const { name, min, max } = kind;
  const values = text.split(',').flatMap((item) => {
    const [whole, from, to, step] = /^(?:\*|(\w+)(?:-(\w+))?|(?=\/))(?:\/(\d+))?$/.exec(item) ?? [];
    if (!whole) throw new ScheduleError(`${quoted(item)} is not a value, range or step of the ${name}`);
    const first = from ? valueOf(from, kind) : min;
    const last = to ? valueOf(to, kind) : from && !step ? first : max;
    const stride = step ? valueOf(step, { name: `step of the ${name}`, min: 1, max: max - min + 1 }) : 1;
    if (last < first && kind === FIELDS.year) throw new ScheduleError(`the years ${item} run backwards`);
    const cycle = kind.names?.length ?? max - min + 1;
    const length = Math.floor((last - first + (last < first ? cycle : 0)) / stride) + 1;
    return Array.from({ length }, (_, at) => min + ((first - min + at * stride) % cycle));
  });
  return [...new Set(values)].sort((left, right) => left - right);
}

function lastDayOf(date: Date): number {
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
}

/** The Monday to Friday that is nearest to a day of this date's month, and is in that month. */
function nearestWeekday(date: Date, day: number): number {
  const weekday = new Date(new Date(date).setUTCDate(day)).getUTCDay();
  if (weekday === 6) return day === 1 ? 3 : day - 1;
  if (weekday === 0) return day === lastDayOf(date) ? day - 2 : day + 1;
  return day;
}

function anyOf(text: string, testOf: (item: string) => DayTest): DayTest {
  const tests = text.split(',').map(testOf);
  return (date) => tests.some((test) => test(date));
}

/** Also L, L-3, 15W and LW. */
export function dayOfMonthTest(text: string): DayTest {
  return anyOf(text, (item) => {
    const [isSpecial, back, fixed, weekday] = /^(?:L(?:-(\d+))?|(\d+)(?=W))(W)?$/.exec(item) ?? [];
    if (!isSpecial) {
      const days = valuesOf(item, FIELDS.day);
      return (date) => days.includes(date.getUTCDate());
    }
    const given = fixed ? valueOf(fixed, FIELDS.day) : undefined;
    const before = valueOf(back ?? '0', { name: 'number after L-', min: 0, max: 30 });
    return (date) => {
      const day = given ?? lastDayOf(date) - before;
      if (day < 1 || day > lastDayOf(date)) return false;
      return date.getUTCDate() === (weekday ? nearestWeekday(date, day) : day);
    };
  });
}

/** Also FRIL, the month's last Friday, and FRI#3, its third. L alone is Saturday. */
export function weekdayTest(text: string, kind: FieldKind): DayTest {
  return anyOf(text, (item) => {
    const [, day, isLast, nth] = /^(\w+?)(?:(L)|#(\d+))$/.exec(item) ?? [];
    const weekdays = (day ? [valueOf(day, kind)] : valuesOf(item === 'L' ? 'SAT' : item, kind)).map(
      (value) => (value - kind.min) % 7,
    );
    const week = nth && valueOf(nth, { name: 'number after #', min: 1, max: 5 });
    return (date) =>
      weekdays.includes(date.getUTCDay()) &&
      (!isLast || date.getUTCDate() + 7 > lastDayOf(date)) &&
      (!week || Math.ceil(date.getUTCDate() / 7) === week);
  });
}
