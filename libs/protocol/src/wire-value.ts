import { Decimal, field, isDate, table, upperSnake } from '@tidewire/model';

const CODECS = table('CODECS', { fields: { long: field.long(), raw: field.raw() }, primaryKey: ['long'] });

/** The wire form of a value that has no field to describe it, such as a handler's reply. Keys become UPPER_SNAKE. */
export function toWireValue(value: unknown, rename: (key: string) => string = upperSnake): unknown {
  if (typeof value === 'bigint') return CODECS.column('long').toWire(value);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`JSON cannot carry ${value}`);
  if (typeof value !== 'object' || value === null) return value;
  if (Decimal.isDecimal(value)) return value.toFixed();
  if (isDate(value)) return value.getTime();
  if (ArrayBuffer.isView(value)) return CODECS.column('raw').toWire(value);
  if (Array.isArray(value)) return value.map((item) => toWireValue(item, rename));
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [rename(key), toWireValue(member, rename)]));
}
