import { camelCase, upperSnake } from '@tidewire/text';
import type { FieldMeta, ResourceMeta } from './metadata.js';
import type { WireRow } from './protocol.js';

const DECODERS: Readonly<Record<string, (value: never) => unknown>> = {
  LONG: BigInt,
  NANO_TIMESTAMP: BigInt,
  DATE: (value: number) => new Date(value).toISOString().slice(0, 10),
  DATETIME: (value: number) => new Date(value),
  RAW: (value: string) => Uint8Array.from(atob(value), (character) => character.charCodeAt(0)),
};

export function rowDecoder<Row>(fields: readonly FieldMeta[] = []): (row: WireRow) => Row {
  const parts = fields.map(({ NAME, TYPE }) => [NAME, camelCase(NAME), DECODERS[TYPE]] as const);
  return (wire) => {
    const row: Record<string, unknown> = {};
    for (const [from, to, decode] of parts) {
      const value = wire[from];
      if (value !== undefined) row[to] = value === null || !decode ? value : decode(value as never);
    }
    return row as Row;
  };
}

/** By shape, as the client does not load decimal.js. */
export function isDecimal(value: unknown): value is { toFixed(): string } {
  return typeof (value as { toDecimalPlaces?: unknown } | null)?.toDecimalPlaces === 'function';
}

/** Not `instanceof`, which fails for a date of another frame. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** The wire form of an input. Keys that the schema names become UPPER_SNAKE, and those of a record stay. */
export function encode(value: unknown, meta: Partial<FieldMeta> | undefined, resource: ResourceMeta): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (isDate(value)) return encode(value.getTime(), meta, resource);
  // JSON would send null for it, which clears a field.
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new RangeError(`${meta?.NAME ?? 'A value'} is ${value}`);
  if (typeof value !== 'object' || value === null) return value;
  if (isDecimal(value)) return value.toFixed();
  if (ArrayBuffer.isView(value)) return base64(value as Uint8Array);
  const forms = formsOf(meta, resource);
  if (Array.isArray(value)) {
    const items = [forms.find(({ ITEM }) => ITEM)?.ITEM].flat();
    return value.map((item, at) => encode(item, items[at] ?? items[0], resource));
  }
  const fields = forms.flatMap(({ FIELD = [] }) => FIELD);
  const others = forms.find(({ VALUE }) => VALUE)?.VALUE;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => {
      const field = fields.find(({ NAME }) => NAME === upperSnake(key));
      const isNamed = field ?? (fields.length > 0 && !others);
      return [isNamed ? upperSnake(key) : key, encode(member, field ?? others, resource)];
    }),
  );
}

function formsOf(meta: Partial<FieldMeta> | undefined, resource: ResourceMeta): Partial<FieldMeta>[] {
  if (meta?.REF) return formsOf(resource.DEFINITIONS?.[meta.REF], resource);
  return meta ? [meta, ...(meta.OPTIONS ?? []).flatMap((option) => formsOf(option, resource))] : [];
}
