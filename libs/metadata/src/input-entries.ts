import { pascalCase, type FieldSpec } from '@tidewire/model';
import { fieldEntry, type Entry } from './field-entry.js';
import type { JsonSchema } from './field-schema.js';
import type { InputSchema } from './input-schema.js';

const TYPES: Record<string, string> = {
  string: 'STRING',
  number: 'DOUBLE',
  boolean: 'BOOLEAN',
  array: 'ARRAY',
  object: 'OBJECT',
};

/** The keys of an entry that a JSON schema has under another name. */
const KEYWORDS = {
  UI_LABEL: 'title',
  DESCRIPTION: 'description',
  READ_ONLY: 'readOnly',
  DEFAULT: 'default',
  MIN: 'minimum',
  MAX: 'maximum',
  EXCLUSIVE_MIN: 'exclusiveMinimum',
  EXCLUSIVE_MAX: 'exclusiveMaximum',
  MULTIPLE_OF: 'multipleOf',
  MIN_LENGTH: 'minLength',
  MAX_LENGTH: 'maxLength',
  PATTERN: 'pattern',
  FORMAT: 'format',
  MIN_ITEMS: 'minItems',
  MAX_ITEMS: 'maxItems',
};

/** Stands for a table's field in the schema that `inputEntries` reads, as a JSON schema would lose its type. */
export function carriedEntry(spec: FieldSpec): JsonSchema {
  return { entry: fieldEntry(spec) };
}

/** The FIELD and DEFINITIONS of an event's META_ACK. */
export function inputEntries({ details, definitions }: InputSchema): Entry {
  const parts =
    definitions && Object.fromEntries(Object.entries(definitions).map(([name, part]) => [name, entryOf(part)]));
  const top = entryOf(details);
  return { DESCRIPTION: top.DESCRIPTION, FIELD: (parts?.[top.REF as string] ?? top).FIELD ?? [], DEFINITIONS: parts };
}

function entryOf(schema: JsonSchema): Entry {
  const stated = Object.entries(KEYWORDS).filter(([, keyword]) => schema[keyword] !== undefined);
  return {
    NULLABLE: false,
    ...kindOf(schema),
    ...Object.fromEntries(stated.map(([key, keyword]) => [key, schema[keyword]])),
  };
}

function kindOf(schema: JsonSchema): Entry {
  const { type, $ref, allOf, anyOf = schema.oneOf } = schema;
  if (schema.entry) return schema.entry as Entry;
  if ($ref) return { TYPE: 'REF', REF: $ref.split('/').at(-1)!.replaceAll('~1', '/').replaceAll('~0', '~') };
  if (anyOf) return unionOf(anyOf.map(entryOf));
  if (Array.isArray(type)) return unionOf(type.map((each) => entryOf({ type: each })));
  if (allOf && !type) return intersectionOf(allOf.map(entryOf));
  if (type === 'null') return { TYPE: 'NULL', NULLABLE: true };
  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  if (values)
    return {
      TYPE: 'ENUM',
      JSON_TYPE: type,
      VALID_VALUES: values.filter((value) => value !== null),
      NULLABLE: values.includes(null),
    };
  if (!type) return { TYPE: 'ANY', NULLABLE: true };
  const isInt =
    Number(schema.minimum ?? schema.exclusiveMinimum) >= -(2 ** 31) &&
    Number(schema.maximum ?? schema.exclusiveMaximum) < 2 ** 31;
  return { TYPE: TYPES[type] ?? (isInt ? 'INT' : 'LONG'), JSON_TYPE: type, ...partsOf(schema) };
}

function partsOf({ properties, required = [], items, additionalProperties: others }: JsonSchema): Entry {
  const field = ([name, member]: [string, unknown]): Entry => ({
    NAME: name,
    UI_LABEL: name.split('_').map(pascalCase).join(' '),
    ...entryOf(member as JsonSchema),
    OPTIONAL: !required.includes(name),
  });
  return {
    FIELD: properties && Object.entries(properties).map(field),
    ITEM: Array.isArray(items) ? (items as JsonSchema[]).map(entryOf) : items && entryOf(items as JsonSchema),
    VALUE: others ? entryOf(others as JsonSchema) : undefined,
  };
}

/** Enums merge their values, and objects their fields. A field that some options lack is optional. */
function unionOf(all: readonly Entry[]): Entry {
  const NULLABLE = all.some((option) => option.NULLABLE);
  const options = [
    ...new Map(all.filter(({ TYPE }) => TYPE !== 'NULL').map((option) => [JSON.stringify(option), option])).values(),
  ];
  if (options.length === 1) return { ...options[0], NULLABLE };
  if (options.every(({ TYPE }) => TYPE === 'ENUM')) {
    const VALID_VALUES = [...new Set(options.flatMap((option) => option.VALID_VALUES))];
    return { ...options[0], VALID_VALUES, VALUE_LABELS: undefined, NULLABLE };
  }
  if (!options.every(({ FIELD }) => FIELD)) return { TYPE: 'UNION', OPTIONS: options, NULLABLE };
  const byName = Map.groupBy(
    options.flatMap(({ FIELD }) => FIELD as Entry[]),
    ({ NAME }) => NAME,
  );
  const FIELD = [...byName].map(([NAME, versions]) => ({
    NAME,
    UI_LABEL: versions[0]!.UI_LABEL,
    ...unionOf(versions.map(({ OPTIONAL: _, ...version }) => version)),
    OPTIONAL: versions.length < options.length || versions.some(({ OPTIONAL }) => OPTIONAL),
  }));
  return { TYPE: 'OBJECT', JSON_TYPE: 'object', FIELD, OPTIONS: options, NULLABLE };
}

function intersectionOf(parts: readonly Entry[]): Entry {
  const fields = parts.flatMap(({ FIELD = [] }) => FIELD as Entry[]);
  const FIELD = fields.length > 0 ? [...new Map(fields.map((field) => [field.NAME, field])).values()] : undefined;
  return { ...parts[0], FIELD };
}
