import { ValueError } from '../errors.js';
import { compareOrdered, type Codec } from './codec.js';

export const booleanCodec: Codec<boolean> = {
  sqlType: 'boolean',
  parse(input) {
    if (input === true || input === 'true') return true;
    if (input === false || input === 'false') return false;
    throw new ValueError('true or false');
  },
  toWire: (value) => value,
  toText: String,
  toSql: String,
  fromSql: (text) => text === 't',
  compare: compareOrdered,
};
