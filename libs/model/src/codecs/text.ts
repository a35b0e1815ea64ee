import { ValueError } from '../errors.js';
import type { Codec } from './codec.js';

const same = (text: string): string => text;
const TEXT = { toWire: same, toText: same, toSql: same, fromSql: same, compare: compareByCodePoint };

/** Counts as PostgreSQL does: a surrogate pair is one character. */
export function characterCount(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);
}

export function stringCodec(maxLength: number | undefined): Codec<string> {
  return {
    ...TEXT,
    sqlType: maxLength === undefined ? 'text' : `character varying(${maxLength})`,
    parse(input) {
      if (typeof input !== 'string') throw new ValueError('text');
      if (input.includes('\0')) throw new ValueError('text with no NUL character');
      if (!input.isWellFormed()) throw new ValueError('well-formed Unicode text');
      if (maxLength !== undefined && input.length > maxLength && characterCount(input) > maxLength) {
        throw new ValueError(`text of at most ${maxLength} characters`);
      }
      return input;
    },
  };
}

export function enumCodec(values: readonly string[]): Codec<string> {
  // Rows share the declared strings, where each would otherwise hold a copy.
  const declared = new Map<unknown, string>(values.map((value) => [value, value]));
  return {
    ...TEXT,
    sqlType: 'text',
    fromSql: (text) => declared.get(text) ?? text,
    parse(input) {
      const value = declared.get(input);
      if (value === undefined) throw new ValueError(`one of ${values.join(', ')}`);
      return value;
    },
  };
}

function compareByCodePoint(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    if (left.charCodeAt(at) !== right.charCodeAt(at)) return left.codePointAt(at)! - right.codePointAt(at)!;
  }
  return left.length - right.length;
}
