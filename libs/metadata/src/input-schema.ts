import { columnOfSchema, Decimal, isDate, messageOf, TidewireError, upperSnake, type FieldSpec } from '@tidewire/model';
import { toWireValue } from '@tidewire/protocol';
import { z } from 'zod';
import { isPortable, type DescribeField, type JsonSchema } from './field-schema.js';

/** zod has formats of its own too, which a validator would refuse. Their patterns say the same. */
const STANDARD_FORMATS = ['date', 'date-time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uri', 'uuid'];

/** Gives a key's name on the wire. */
type Spell = (key: string) => string;

export interface InputSchema {
  readonly details: JsonSchema;
  /** The parts that contain themselves, or have an id. */
  readonly definitions: Record<string, JsonSchema> | undefined;
}

/** An event's input as it is on the wire. zod does the walking, and each part that it writes is then put right. */
export function inputSchema(
  owner: string,
  input: z.ZodType,
  describe: DescribeField,
  spell: Spell = upperSnake,
): InputSchema {
  try {
    // Wrapped, so that an input that contains itself refers to a definition, and not to the whole message.
    const { properties, definitions } = z.toJSONSchema(z.object({ details: input }), {
      target: 'draft-07',
      io: 'input',
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => toWireForm(zodSchema, jsonSchema, describe, spell),
    });
    const schema = { details: properties![spell('details')], definitions };
    return JSON.parse(JSON.stringify(schema, openIntersections)) as InputSchema;
  } catch (error) {
    throw new TidewireError('JSON_SCHEMA_NOT_FOUND', `The input of ${owner} has no JSON schema: ${messageOf(error)}`);
  }
}

function toWireForm(schema: z.core.$ZodTypes, json: JsonSchema, describe: DescribeField, spell: Spell): void {
  const { def } = schema._zod;
  const column = columnOfSchema(schema);
  const spec = column ? { ...column.spec, title: column.title } : specOf(def);
  if (spec) return void Object.assign(json, describe(spec), z.globalRegistry.get(schema));
  switch (def.type) {
    case 'object':
      json.properties = Object.fromEntries(
        Object.entries(json.properties ?? {}).map(([key, member]) => [spell(key), member]),
      );
      json.required &&= json.required.map(spell);
      // zod would drop an unknown key, but an event refuses it.
      json.additionalProperties ??= false;
      break;
    case 'string':
      keepPortable(schema, json);
      break;
    case 'default':
    case 'prefault':
      // zod leaves out a bigint, and a default that is not in the input's form.
      if ('default' in json || def.innerType._zod.def.type === 'bigint') json.default = wireDefault(def.defaultValue);
      break;
    case 'catch':
      delete json.default;
      break;
    case 'readonly':
      // It freezes the value for the handler, and says nothing to the client.
      json.readOnly = z.globalRegistry.get(schema)?.readOnly as boolean | undefined;
  }
}

/** zod's types that JSON lacks travel as the fields of the same kind do. */
function specOf(def: z.core.$ZodTypes['_zod']['def']): FieldSpec | undefined {
  if (def.type !== 'bigint' && def.type !== 'date') return undefined;
  const bounds: { min?: bigint; max?: bigint } = {};
  for (const check of (def.checks ?? []) as z.core.$ZodChecks[]) {
    const rule = check._zod.def;
    if (rule.check !== 'greater_than' && rule.check !== 'less_than') continue;
    const [value, gap] = [BigInt(rule.value.valueOf()), rule.inclusive ? 0n : 1n];
    if (rule.check === 'greater_than') bounds.min = value + gap;
    else bounds.max = value - gap;
  }
  return { type: def.type === 'date' ? 'DATETIME' : 'LONG', notNull: true, ...bounds };
}

function keepPortable(schema: z.core.$ZodType, json: JsonSchema): void {
  if (!STANDARD_FORMATS.includes(json.format!)) delete json.format;
  const patterns = [schema, ...(schema._zod.def.checks ?? [])].map(
    ({ _zod }) => (_zod.def as { pattern?: RegExp }).pattern,
  );
  const dropped = patterns.filter((pattern) => pattern && !isPortable(pattern)).map((pattern) => pattern!.source);
  if (dropped.includes(json.pattern!)) delete json.pattern;
  json.allOf &&= json.allOf.map((part) => (dropped.includes(part.pattern!) ? {} : part));
}

/** An object with keys is left out: which of them the wire renames depends on the schema around each. */
function wireDefault(value: unknown): unknown {
  const hasKeys = (part: unknown): boolean =>
    Array.isArray(part)
      ? part.some(hasKeys)
      : typeof part === 'object' && !!part && !isDate(part) && !Decimal.isDecimal(part) && Object.keys(part).length > 0;
  return hasKeys(value) ? undefined : toWireValue(value);
}

/** Where zod could not merge the objects of an intersection, each would refuse the others' keys. */
function openIntersections(key: string, value: unknown): unknown {
  if (key !== 'allOf' || !Array.isArray(value) || value.length < 2) return value;
  return (value as JsonSchema[]).map((part) =>
    part.additionalProperties === false ? { ...part, additionalProperties: undefined } : part,
  );
}
