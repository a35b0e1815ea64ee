import { ValueError } from '../errors.js';
import { compareOrdered, type Codec } from './codec.js';
import { wholeNumberOf } from './numbers.js';

const EARLIEST = Date.parse('0001-01-01T00:00:00.000Z');
const LATEST = Date.parse('9999-12-31T23:59:59.999Z');
const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/;

export function isDate(value: unknown): value is Date {
  // `instanceof` fails for a Date made in another realm, such as a test runner's.
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Text with no zone is read as UTC. Gives NaN for anything that is not a real moment. */
function epochOf(input: unknown): number {
  const iso = typeof input === 'string' ? ISO_8601.exec(input) : null;
  if (!iso) return Number(wholeNumberOf(input));
  const [, day = '', time = '00:00', seconds = '00', fraction = '', zoneHours = '+00', zoneMinutes = '00'] = iso;
  // Date.parse would roll 30 February over into March.
  if (new Date(day).getUTCDate() !== Number(day.slice(8))) return NaN;
  return Date.parse(`${day}T${time}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${zoneHours}:${zoneMinutes}`);
}

function checkedDate(epoch: number, expected: string): Date {
  if (!(epoch >= EARLIEST && epoch <= LATEST)) {
    throw new ValueError(`${expected} or epoch milliseconds, in the years 1 to 9999`);
  }
  return new Date(epoch);
}

/** Days that every year has need no calendar to check. */
const SURE_DAY =
  /^(?!0000)\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)$/;

/** A calendar day is held as `YYYY-MM-DD`, so that no time zone can move it. */
export const dateCodec: Codec<string> = {
  sqlType: 'date',
  parse(input) {
    if (typeof input === 'string' && SURE_DAY.test(input)) return input;
    const moment = checkedDate(epochOf(input), 'a date as YYYY-MM-DD');
    return (typeof input === 'string' && ISO_8601.test(input) ? input : moment.toISOString()).slice(0, 10);
  },
  toWire: (day) => Date.parse(day),
  toText: (day) => day,
  toSql: (day) => day,
  fromSql: (text) => text,
  compare: compareOrdered,
};

export const dateTimeCodec: Codec<Date> = {
  sqlType: 'timestamp(3) with time zone',
  parse: (input) => checkedDate(isDate(input) ? input.getTime() : epochOf(input), 'a date and time in ISO 8601'),
  toWire: (moment) => moment.getTime(),
  toText: (moment) => moment.toISOString(),
  toSql: (moment) => moment.toISOString(),
  fromSql: (text) => new Date(`${text.replace(' ', 'T')}:00`),
  compare: (left, right) => left.getTime() - right.getTime(),
};
