import type { FieldSpec } from '@tidewire/model';
import type { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Writes the schema of a field. Callers choose the direction, and what else they need to know. */
export type DescribeField = (spec: FieldSpec) => JsonSchema;

const WHOLE = '^[+-]?\\d+$';
const ISO_8601 = '^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d([.,]\\d{1,9})?)? ?(Z|[+-]\\d\\d(:?\\d\\d)?)?)?$';
const BASE_64 = '^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}(==)?|[A-Za-z0-9+/]{3}=?)?$';
const EPOCHS = { minimum: Date.parse('0001-01-01T00:00:00.000Z'), maximum: Date.parse('9999-12-31T23:59:59.999Z') };

const integer = (bits: number): JsonSchema => ({
  type: 'integer',
  minimum: -(2 ** (bits - 1)),
  maximum: 2 ** (bits - 1) - 1,
});

/** What the server sends for a field. A field's bounds and pattern are rules for input, so they are not promised here. */
export function outboundField(spec: FieldSpec): JsonSchema {
  const { type, generator } = spec;
  const isStamp = type === 'NANO_TIMESTAMP' || generator?.kind === 'recordId' || generator?.kind === 'timestamp';
  const sent =
    isStamp || type === 'BIGDECIMAL' ? 'string' : type === 'DATE' || type === 'DATETIME' ? 'integer' : undefined;
  const { pattern, ...forms } = formsOf(spec);
  if (sent === 'string') return finished(spec, { type: sent, pattern });
  return finished(spec, sent ? { type: sent } : { ...forms, pattern });
}

/** What a client may send for a field. */
export function inboundField(spec: FieldSpec): JsonSchema {
  const { min, max, minLength, pattern } = spec;
  return finished(spec, {
    ...formsOf(spec),
    ...(min !== undefined && { minimum: numberOf(min), exclusiveMinimum: undefined }),
    ...(max !== undefined && { maximum: numberOf(max), exclusiveMaximum: undefined }),
    ...(minLength !== undefined && { minLength }),
    ...(pattern && isPortable(pattern) && { pattern: pattern.source }),
  });
}

/** What a client may search a field for: any text, or a value of the type, or a blank, whatever the field's rules. */
export function soughtField(spec: FieldSpec): JsonSchema {
  const { type, title } = spec;
  if (type === 'STRING' || type === 'ENUM') return { title, type: ['string', 'null'] as never };
  return { title, anyOf: [formsOf(spec), { enum: ['', '*', null] }] };
}

/** Whether a validator, which has no flags but `u`, reads a pattern as JavaScript does. */
export function isPortable({ source, flags }: RegExp): boolean {
  try {
    return !/[ims]/.test(flags) && !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** A bound as a JSON number. Only a DATE's is text. */
function numberOf(bound: unknown): number {
  return typeof bound === 'string' ? Date.parse(bound) : Number(bound);
}

function formsOf({ type, values, maxLength, precision = 0, scale = 0 }: FieldSpec): JsonSchema {
  const orText = (number: string, pattern: string): JsonSchema => ({ type: [number, 'string'] as never, pattern });
  switch (type) {
    case 'STRING':
      return { type: 'string', maxLength };
    case 'ENUM':
      return { type: 'string', enum: [...values!] };
    case 'BOOLEAN':
      return { type: 'boolean' };
    case 'SHORT':
      return integer(16);
    case 'INT':
      return integer(32);
    case 'DOUBLE':
      return { type: 'number' };
    case 'LONG':
    case 'NANO_TIMESTAMP':
      return { ...integer(64), ...orText('integer', '^[+-]?0*\\d{1,19}$') };
    case 'BIGDECIMAL': {
      const limit = Number(`1e${precision - scale}`);
      const digits = `^[+-]?(?=\\.?\\d)0*\\d{0,${precision - scale}}(\\.\\d{0,${scale}}0*)?$`;
      return { ...orText('number', digits), exclusiveMinimum: -limit, exclusiveMaximum: limit };
    }
    case 'DATE':
    case 'DATETIME':
      return { ...orText('integer', `${ISO_8601}|${WHOLE}`), ...EPOCHS };
    case 'RAW':
      return { type: 'string', contentEncoding: 'base64', pattern: BASE_64 };
  }
}

/** Adds the title, the labels and null. */
function finished({ title, notNull, labels }: FieldSpec, schema: JsonSchema): JsonSchema {
  const values = schema.enum && (notNull ? schema.enum : [...schema.enum, null]);
  const labelled =
    labels && values?.map((value) => ({ const: value, title: labels[value as string] ?? String(value) }));
  const type = notNull ? schema.type : ([schema.type, 'null'].flat() as never);
  return { title, ...schema, type, enum: values, oneOf: labelled };
}
