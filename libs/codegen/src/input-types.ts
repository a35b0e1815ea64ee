import { columnOfSchema, upperSnake } from '@tidewire/model';
import type { z } from 'zod';
import type { FieldTypes } from './field-types.js';
import { block, propertyKey, quoted } from './source-text.js';
import type { Form } from './type-names.js';

type Schema = z.core.$ZodType;

/** No message may be nested this deep, so only a schema that builds itself without end gets here. */
const MAX_DEPTH = 200;

/** Declares the type of what a zod schema accepts. A part that contains itself gets a declaration of its own. */
export function declareInput(types: FieldTypes, name: string, schema: Schema, form: Form): string[] {
  return new InputTypes(types, name, form).declare(schema);
}

class InputTypes {
  private readonly path: Schema[] = [];
  private readonly aliases = new Map<Schema, string>();
  private readonly declarations: string[] = [];

  constructor(
    private readonly types: FieldTypes,
    private readonly name: string,
    private readonly form: Form,
  ) {}

  declare(schema: Schema): string[] {
    return [`export type ${this.name} = ${this.typeOf(schema)};`, ...this.declarations];
  }

  private typeOf(schema: Schema): string {
    if (this.path.includes(schema) && !this.aliases.has(schema)) {
      this.aliases.set(schema, this.types.names.claim(`${this.name}Part`));
    }
    const known = this.aliases.get(schema);
    if (known || this.path.length > MAX_DEPTH) return known ?? 'unknown';
    this.path.push(schema);
    const type = this.spelledOut(schema);
    this.path.pop();
    const alias = this.aliases.get(schema);
    if (alias) this.declarations.push(`export type ${alias} = ${type};`);
    return alias ?? type;
  }

  private spelledOut(schema: Schema): string {
    const { types, form } = this;
    const column = columnOfSchema(schema);
    if (column) return types.of(column, form) + (column.spec.notNull ? '' : ' | null');
    const { def } = (schema as z.core.$ZodTypes)._zod;
    if (def.type === 'nullable') return `${this.typeOf(def.innerType)} | null`;
    if ('innerType' in def) return this.typeOf(def.innerType);
    switch (def.type) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'null':
      case 'never':
        return def.type;
      case 'template_literal':
        return 'string';
      case 'bigint':
        return types.ofType('LONG', form);
      case 'date':
        return types.ofType('DATETIME', form);
      case 'enum':
      case 'literal':
        return union([...(schema._zod.values ?? [])].map((value) => this.literal(value)));
      case 'pipe':
        return this.typeOf(def.in._zod.def.type === 'transform' ? def.out : def.in);
      case 'lazy':
        return this.typeOf((schema as z.core.$ZodLazy)._zod.innerType);
      case 'union':
        return union(def.options.map((option) => this.typeOf(option)));
      case 'intersection':
        return `${this.operand(def.left)} & ${this.operand(def.right)}`;
      case 'array':
        return `${this.operand(def.element)}[]`;
      case 'tuple':
        return this.tuple(def);
      case 'record':
        return this.record(def);
      case 'object':
        return this.object(def);
      default:
        return 'unknown';
    }
  }

  private operand(schema: Schema): string {
    const type = this.typeOf(schema);
    return /[|&]/.test(type) ? `(${type})` : type;
  }

  private literal(value: unknown): string {
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'bigint') return this.form === 'code' ? `${value}n` : quoted(String(value));
    return typeof value === 'number' && !Number.isFinite(value) ? 'number' : String(value);
  }

  private tuple({ items, rest }: z.core.$ZodTupleDef): string {
    const lastRequired = items.findLastIndex((item) => !isOptional(item));
    const fixed = items.map((item, at) => (at > lastRequired ? `${this.operand(item)}?` : this.typeOf(item)));
    return `[${[...fixed, ...(rest ? [`...${this.operand(rest)}[]`] : [])].join(', ')}]`;
  }

  /** A record's keys are the client's own, and stay as they are on the wire. */
  private record({ keyType, valueType, ...def }: z.core.$ZodRecordDef): string {
    const value = this.typeOf(valueType);
    const keys = keyType._zod.values;
    if (!keys) return `{ [key: string]: ${value} }`;
    const mark = isOptional(valueType) || ('partial' in def && def.partial) ? '?' : '';
    return `{ [key in ${union([...keys].map((key) => this.literal(key)))}]${mark}: ${value} }`;
  }

  private object({ shape, catchall }: z.core.$ZodObjectDef): string {
    const members = Object.entries(shape).map(([name, member]): [string, string] => {
      const key = this.form === 'code' ? name : upperSnake(name);
      return [key, `${propertyKey(key)}${isOptional(member) ? '?' : ''}: ${this.typeOf(member)}`];
    });
    const others = catchall && catchall._zod.def.type !== 'never' ? ['[key: string]: unknown'] : [];
    return block([...new Map(members).values(), ...others], ';');
  }
}

function isOptional(schema: Schema): boolean {
  return schema._zod.optin !== undefined;
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ') || 'never';
}
