import { Decimal, field, Column, isDate, showValue } from '@tidewire/model';

export type Numeric = number | bigint | Decimal;
/** A value that a field can hold. */
export type Value = Numeric | string | boolean | Date | Uint8Array;

const MAX_DECIMAL_DIGITS = 1000;
const KINDS = ['number', 'text', 'boolean', 'date', 'bytes'] as const;
const TEXT = new Column('A value', 'text', field.text().spec).codec;

function isNumeric(value: unknown): value is Numeric {
  if (typeof value === 'number') return Number.isFinite(value);
  if (!Decimal.isDecimal(value)) return typeof value === 'bigint';
  return value.isFinite() && value.e < MAX_DECIMAL_DIGITS && value.decimalPlaces() <= MAX_DECIMAL_DIGITS;
}

function kindOf(value: unknown): (typeof KINDS)[number] | undefined {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  if (isNumeric(value)) return 'number';
  if (isDate(value)) return Number.isNaN(value.getTime()) ? undefined : 'date';
  return ArrayBuffer.isView(value) ? 'bytes' : undefined;
}

export function checkedNumber(value: unknown): Numeric {
  if (isNumeric(value)) return value;
  throw new RangeError(`expected a finite number, not ${showValue(value)}`);
}

export function checkedValue(value: unknown): Value {
  if (kindOf(value)) return value as Value;
  throw new RangeError(`expected a value that a field can hold, not ${showValue(value)}`);
}

/** The order of SQL, with text by code point. Values of different kinds are ordered by kind. */
export function compareValues(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : left > right ? 1 : 0;
  const [kind, other] = [kindOf(left)!, kindOf(right)!];
  if (kind !== other) return KINDS.indexOf(kind) - KINDS.indexOf(other);
  if (kind === 'text') return TEXT.compare(left, right);
  if (kind === 'bytes') return Buffer.compare(left as Uint8Array, right as Uint8Array);
  if (Decimal.isDecimal(left) || Decimal.isDecimal(right)) return new Decimal(left as Numeric).cmp(right as Numeric);
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Equal values give equal text. */
export function textOf(value: Value): string {
  if (typeof value !== 'object') return String(value);
  if (Decimal.isDecimal(value)) return value.toFixed();
  return isDate(value) ? value.toISOString() : Buffer.from(value).toString('base64');
}

/** Converts a result for its field, whichever kind of number each is. Refuses one that does not fit. */
export function fitted(column: Column, value: unknown): unknown {
  const { type, default: fallback } = column.spec;
  if (value === null || value === undefined) return column.accept(fallback);
  if (typeof value === 'bigint' && type === 'LONG') return column.accept(value);
  const isExact = typeof value === 'bigint' || Decimal.isDecimal(value);
  return column.acceptCalculated(isExact && type !== 'BIGDECIMAL' && isNumeric(value) ? textOf(value) : value);
}
