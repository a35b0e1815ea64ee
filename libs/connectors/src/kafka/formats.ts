import { parseJson, toJson, utf8 } from '@tidewire/pipelines';

/** The numbers are big-endian, as Java's serializers write them. */
export interface Formats {
  string: string;
  json: unknown;
  integer: number;
  long: bigint;
  double: number;
  bytes: Uint8Array;
}

export type Deserializer = keyof Formats | ((bytes: Buffer) => unknown);
export type Serializer = keyof Formats | ((value: never) => Uint8Array | string | Promise<Uint8Array | string>);
export type Deserialized<D> = D extends keyof Formats
  ? Formats[D]
  : D extends (bytes: Buffer) => infer V
    ? Awaited<V>
    : never;
export type Serialized<S> = S extends keyof Formats ? Formats[S] : S extends (value: infer V) => unknown ? V : never;

interface Format<V> {
  read(this: void, bytes: Buffer): V;
  write(this: void, value: V): Uint8Array | string;
}

function expect(isRight: boolean, what: string): void {
  if (!isRight) throw new TypeError(`Expected ${what}`);
}

function fixed<V>(
  size: number,
  what: string,
  fits: (value: V) => boolean,
  read: (bytes: Buffer) => V,
  write: (bytes: Buffer, value: V) => void,
): Format<V> {
  return {
    read: (bytes) => (
      expect(bytes.length === size, `${what} of ${size} bytes, but found ${bytes.length}`),
      read(bytes)
    ),
    write(value) {
      expect(fits(value), `${what} of ${size} bytes`);
      const bytes = Buffer.alloc(size);
      write(bytes, value);
      return bytes;
    },
  };
}

export const FORMATS: { readonly [Name in keyof Formats]: Format<Formats[Name]> } = {
  string: { read: utf8, write: (text) => (expect(typeof text === 'string', 'text'), text) },
  json: { read: (bytes) => parseJson(utf8(bytes)), write: toJson },
  bytes: { read: (bytes) => bytes, write: (bytes) => (expect(ArrayBuffer.isView(bytes), 'bytes'), bytes) },
  integer: fixed<number>(
    4,
    'an integer',
    (value) => value === (value | 0),
    (bytes) => bytes.readInt32BE(),
    (bytes, value) => bytes.writeInt32BE(value),
  ),
  long: fixed<bigint>(
    8,
    'a bigint',
    (value) => typeof value === 'bigint',
    (bytes) => bytes.readBigInt64BE(),
    (bytes, value) => bytes.writeBigInt64BE(value),
  ),
  double: fixed<number>(
    8,
    'a number',
    (value) => typeof value === 'number',
    (bytes) => bytes.readDoubleBE(),
    (bytes, value) => bytes.writeDoubleBE(value),
  ),
};

/** Null, as in a tombstone, stays null. */
export async function deserialize(format: Deserializer, bytes: Buffer | null): Promise<unknown> {
  return bytes === null ? null : await (typeof format === 'function' ? format : FORMATS[format].read)(bytes);
}

export async function serialize(format: Serializer, value: unknown): Promise<Buffer | null> {
  if (value === null || value === undefined) return null;
  return Buffer.from(await (typeof format === 'function' ? format : FORMATS[format].write)(value as never));
}
