import { isSource, SPELLINGS, type PropertyCase, type ValueType } from '@tidewire/endpoints';
import {
  inputSchema,
  nackSchema,
  outboundField,
  rowFieldsOf,
  type DescribeField,
  type JsonSchema,
} from '@tidewire/metadata';
import { pascalCase, TidewireError, type Source } from '@tidewire/model';

const LOCAL = '#/definitions/';
const SHARED = '#/components/schemas/';
const CASE_SUFFIXES: Record<PropertyCase, string> = { UPPER_SNAKE: '', camelCase: 'Camel', snake_case: 'Snake' };

/** The document's named schemas. */
export class Schemas {
  readonly all: Record<string, JsonSchema> = { Nack: nackSchema() };
  private readonly rows = new Map<string, JsonSchema>();

  /** Gives a reference to it. */
  add(name: string, schema: JsonSchema): JsonSchema {
    const free = this.reserve(name);
    this.all[free] = schema;
    return { $ref: SHARED + free };
  }

  /** Turns one of the metadata's draft 7 schemas into draft 2020-12, and moves its definitions here. */
  adopt(owner: string, { definitions = {}, ...schema }: JsonSchema): JsonSchema {
    const parts = Object.entries(definitions as Record<string, JsonSchema>);
    const names = new Map(parts.map(([id]) => [id, this.reserve(id.startsWith('__') ? `${owner}Part` : id)]));
    const convert = (part: JsonSchema): JsonSchema =>
      JSON.parse(JSON.stringify(part), (key, value: unknown) => {
        if (key === '$ref' && typeof value === 'string') return SHARED + names.get(value.slice(LOCAL.length));
        const { items, additionalItems, ...rest } = (value ?? {}) as JsonSchema;
        const isTuple = Array.isArray(items) && rest.type === 'array';
        return isTuple ? { ...rest, prefixItems: items, items: additionalItems } : value;
      }) as JsonSchema;
    for (const [id, part] of parts) this.all[names.get(id)!] = convert(part);
    return convert(schema);
  }

  /** Fields in `hidden` may be null, whatever their types say. */
  of(owner: string, type: ValueType, describe: DescribeField, keys: PropertyCase, hidden: string[] = []): JsonSchema {
    const spell = SPELLINGS[keys];
    if (isSource(type) && hidden.length === 0) return this.row(type, keys);
    const schema = isSource(type)
      ? rowSchema(type, keys)
      : orAnything(() => {
          const { details, definitions } = inputSchema(owner, type, describe, spell);
          return this.adopt(owner, { ...details, definitions });
        });
    return withNulls(schema, hidden.map(spell), this.all);
  }

  private row(source: Source, keys: PropertyCase): JsonSchema {
    const name = pascalCase(source.name) + CASE_SUFFIXES[keys];
    if (!this.rows.has(name)) this.rows.set(name, this.add(name, rowSchema(source, keys)));
    return this.rows.get(name)!;
  }

  private reserve(wanted: string): string {
    const stem = wanted.replace(/[^\w.-]/g, '_');
    let name = stem;
    for (let count = 2; Object.hasOwn(this.all, name); count++) name = `${stem}${count}`;
    this.all[name] = {};
    return name;
  }
}

/** One input that cannot be described must not cost the whole document. */
export function orAnything(describe: () => JsonSchema): JsonSchema {
  try {
    return describe();
  } catch (error) {
    if (error instanceof TidewireError && error.code === 'JSON_SCHEMA_NOT_FOUND') return { description: error.message };
    throw error;
  }
}

function rowSchema(source: Source, keys: PropertyCase): JsonSchema {
  const names = source.columns.map(({ name }) => SPELLINGS[keys](name));
  const properties = Object.fromEntries(rowFieldsOf(source).map(({ spec }, at) => [names[at]!, outboundField(spec)]));
  return { type: 'object', properties, required: names, additionalProperties: false };
}

function withNulls(schema: JsonSchema, names: readonly string[], all: Record<string, JsonSchema>): JsonSchema {
  if (names.length === 0) return schema;
  const { properties, oneOf, anyOf, ...rest } = schema.$ref ? all[schema.$ref.slice(SHARED.length)]! : schema;
  const members = Object.entries(properties ?? {}).map(
    ([name, member]) => [name, names.includes(name) ? { anyOf: [member, { type: 'null' }] } : member] as const,
  );
  return {
    ...rest,
    properties: properties && (Object.fromEntries(members) as typeof properties),
    anyOf: (oneOf ?? anyOf)?.map((option) => withNulls(option, names, all)),
  };
}
