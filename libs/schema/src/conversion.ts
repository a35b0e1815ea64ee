/** How a column's values become those of another type. Both functions take and give SQL. */
export interface Conversion {
  readonly type: string;
  /** Absent where PostgreSQL's own cast is right, which often spares it rewriting the table. */
  readonly using?: (value: string) => string;
  /** Whether a value that is not null survives unchanged. Absent where all do. */
  readonly fits?: (value: string) => string;
}

const INTEGER_BITS: Record<string, number> = { smallint: 16, integer: 32, bigint: 64 };
const DOUBLE = 'double precision';
const DOUBLE_EXACT_DIGITS = 15;
const DATETIME = /^timestamp(\(\d\))? with time zone$/;
// No leading zero or plus sign, which the number would lose.
const NUMERAL = `'^-?(0|[1-9][0-9]{0,99})([.][0-9]{1,100})?$'`;
const DAY = `'^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])-[0-3][0-9]$'`;

export const isText = (type: string): boolean => /^(text$|character varying)/.test(type);
const isNumber = (type: string): boolean => type in INTEGER_BITS || /^(numeric|real$|double precision$)/.test(type);
const sizesOf = (type: string): number[] => type.match(/\d+/g)?.map(Number) ?? [];

/** Types are as `format_type` prints them. */
export function conversionOf(from: string, type: string): Conversion {
  if (isText(type) && from !== 'bytea') return toText(from, type);
  if (isNumber(type) && (isNumber(from) || isText(from))) return toNumber(from, type);
  if (DATETIME.test(type) && from === 'date') return { type, using: (day) => `${day}::timestamp AT TIME ZONE 'UTC'` };
  if (DATETIME.test(type) && DATETIME.test(from)) return { type, fits: (time) => `${time} = ${time}::${type}` };
  if (type === 'date' && DATETIME.test(from)) {
    const inUtc = (time: string): string => `(${time} AT TIME ZONE 'UTC')`;
    return { type, using: (time) => `${inUtc(time)}::date`, fits: (time) => `${inUtc(time)}::time = '00:00'` };
  }
  if (type === 'date' && isText(from)) return { type, using: (text) => `${text}::date`, fits: isDay };
  if (type === 'boolean' && isText(from)) {
    return { type, using: (text) => `${text}::boolean`, fits: (text) => `${text} IN ('true', 'false')` };
  }
  return { type, using: () => `NULL::${type}`, fits: () => 'false' };
}

/** A type that holds every value of both, for a data step to work in. */
export function commonType(from: string, to: string): string | undefined {
  if (isText(to) && from !== 'bytea') return 'text';
  return isNumber(from) && isNumber(to) ? 'numeric' : undefined;
}

/** The converted value, or null for one that does not fit. */
export function converted({ type, using, fits }: Conversion, value: string): string {
  const result = `(${using?.(value) ?? value})::${type}`;
  return fits ? `(CASE WHEN ${fits(value)} THEN ${result} END)` : result;
}

function toText(from: string, type: string): Conversion {
  const [limit = Infinity] = sizesOf(type);
  const [longest = Infinity] = isText(from) ? sizesOf(from) : [];
  const text = (value: string): string =>
    DATETIME.test(from) ? `to_char(${value} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')` : `${value}::text`;
  return {
    type,
    using: isText(from) ? undefined : text,
    fits: longest <= limit ? undefined : (value) => `char_length(${text(value)}) <= ${limit}`,
  };
}

function toNumber(from: string, type: string): Conversion {
  // By way of text, because a direct cast keeps only 15 digits of a double.
  const exact = (value: string): string => `${value}::text::numeric`;
  const using = from in INTEGER_BITS || from.startsWith('numeric') ? undefined : exact;
  if (type === 'numeric' || holdsAll(type, from)) return { type, using };
  const fits = (value: string): string => holds(type, exact(value));
  if (!isText(from)) return { type, using, fits };
  return { type, using, fits: (text) => `CASE WHEN ${text} ~ ${NUMERAL} THEN ${fits(text)} ELSE false END` };
}

function holds(type: string, number: string): string {
  if (type === DOUBLE) return `${number}::${DOUBLE}::text::numeric = ${number}`;
  const bits = INTEGER_BITS[type];
  const [precision = 0, scale = 0] = sizesOf(type);
  const range = bits
    ? `${number} BETWEEN ${-(2n ** BigInt(bits - 1))} AND ${2n ** BigInt(bits - 1) - 1n}`
    : `abs(${number}) < 1e${precision - scale}`;
  return `(${range} AND ${number} = trunc(${number}, ${scale}))`;
}

function holdsAll(type: string, from: string): boolean {
  const [fromBits, bits] = [INTEGER_BITS[from], INTEGER_BITS[type]];
  if (bits) return fromBits !== undefined && fromBits <= bits;
  if (!fromBits && !from.startsWith('numeric(')) return false;
  const [fromDigits = 0, fromScale = 0] = fromBits ? [String(2n ** BigInt(fromBits - 1)).length] : sizesOf(from);
  if (type === DOUBLE) return fromDigits <= DOUBLE_EXACT_DIGITS;
  const [digits = 0, scale = 0] = sizesOf(type);
  return scale >= fromScale && digits - scale >= fromDigits - fromScale;
}

/** A cast would fail on 30 February, so the day is counted from the first of its month. */
function isDay(text: string): string {
  const counted = `(left(${text}, 8) || '01')::date + (right(${text}, 2)::integer - 1)`;
  return `CASE WHEN ${text} ~ ${DAY} THEN to_char(${counted}, 'YYYY-MM-DD') = ${text} ELSE false END`;
}
