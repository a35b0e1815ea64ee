import { Column, Decimal, ValueError, type Codec, type FieldSpec, type FieldType } from '@tidewire/model';
import { MAX_DIGITS } from './limits.js';

/** Field types that hold their values in the same way count as one. */
export type ValueType = Exclude<FieldType, 'ENUM' | 'SHORT' | 'NANO_TIMESTAMP'> | 'NULL';

/** Has more digits than criteria can produce, so it never rounds. */
export const Exact: typeof Decimal = Decimal.clone({ precision: 4 * MAX_DIGITS });

interface TypeFacts {
  readonly noun: string;
  readonly codec: Codec;
  /** With no precision, which would round a parameter. */
  readonly sqlType: string;
}

function facts(noun: string, spec: FieldSpec): TypeFacts {
  const { codec } = new Column('criteria', 'value', spec);
  return { noun, codec, sqlType: codec.sqlType.replace(/\(.*\)/, '') };
}

export const TYPES: Record<ValueType, TypeFacts> = {
  STRING: facts('text', { type: 'STRING' }),
  BOOLEAN: facts('true or false', { type: 'BOOLEAN' }),
  INT: facts('a number', { type: 'INT' }),
  LONG: facts('a number', { type: 'LONG' }),
  DOUBLE: facts('a number', { type: 'DOUBLE' }),
  BIGDECIMAL: facts('a number', { type: 'BIGDECIMAL', precision: 2 * MAX_DIGITS, scale: MAX_DIGITS }),
  DATE: facts('a date', { type: 'DATE' }),
  DATETIME: facts('a date and time', { type: 'DATETIME' }),
  RAW: facts('bytes', { type: 'RAW' }),
  NULL: facts('null', { type: 'STRING' }),
};

export function valueTypeOf({ spec: { type } }: Column): ValueType {
  return type === 'ENUM' ? 'STRING' : type === 'SHORT' ? 'INT' : type === 'NANO_TIMESTAMP' ? 'LONG' : type;
}

export function isNumeric(type: ValueType): boolean {
  return type === 'INT' || type === 'LONG' || type === 'DOUBLE' || type === 'BIGDECIMAL';
}

/** Gives undefined for a value that does not fit. */
export function tryParse(codec: Codec, input: unknown): unknown {
  try {
    return codec.parse(input);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}
