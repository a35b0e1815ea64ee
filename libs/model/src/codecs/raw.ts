import { ValueError } from '../errors.js';
import type { Codec } from './codec.js';

const view = (bytes: ArrayBufferView): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const toBase64 = (bytes: Uint8Array): string => view(bytes).toString('base64');

export const rawCodec: Codec<Uint8Array> = {
  sqlType: 'bytea',
  parse(input) {
    if (ArrayBuffer.isView(input)) return view(input);
    if (typeof input === 'string') {
      // Node skips what is not Base64, so the text must come back as it went in.
      const bytes = Buffer.from(input, 'base64');
      if (bytes.toString('base64') === input.padEnd(Math.ceil(input.length / 4) * 4, '=')) return bytes;
    }
    throw new ValueError('bytes, as Base64 text');
  },
  toWire: toBase64,
  toText: toBase64,
  toSql: (bytes) => `\\x${view(bytes).toString('hex')}`,
  fromSql: (text) => Buffer.from(text.slice(2), 'hex'),
  compare: (left, right) => Buffer.compare(left, right),
};
