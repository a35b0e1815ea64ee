import { z } from 'zod';
import type { Column } from './column.js';
import { ValueError } from './errors.js';
import type { Table } from './table.js';

export type AnyShape = z.ZodObject;

type Member<V> = z.ZodType<V, V>;

/** A zod object, so `pick`, `omit`, `extend` and `refine` all work on it. */
export type Shape<T> = z.ZodObject<
  {
    -readonly [K in keyof T]-?: undefined extends T[K] ? z.ZodOptional<Member<Exclude<T[K], undefined>>> : Member<T[K]>;
  },
  z.core.$strict
>;

// Keyed by the transform, which survives the copies that `describe` and `refine` make.
const columns = new WeakMap<object, Column>();

/** The field that a shape's member stands for. */
export function columnOfSchema(schema: z.core.$ZodType): Column | undefined {
  return columns.get((schema as z.core.$ZodPipe)._zod.def.out);
}

export function schemaOfColumn(column: Column, isOptional: boolean): z.ZodType {
  const schema = z.unknown().transform((input, context) => {
    try {
      return column.parse(input);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      context.issues.push({ code: 'custom', message: error.message, input, params: { column, error } });
      return z.NEVER;
    }
  });
  columns.set(schema.out, column);
  return isOptional ? schema.optional() : schema;
}

function shapeOf(members: readonly Column[], isOptional: (column: Column) => boolean): AnyShape {
  return z.strictObject(Object.fromEntries(members.map((each) => [each.name, schemaOfColumn(each, isOptional(each))])));
}

function isOpenToClients({ spec }: Column): boolean {
  return !spec.generator && !spec.stamp && !spec.applicationProvided;
}

export function insertShapeOf(table: Table): AnyShape {
  return shapeOf(table.stored.filter(isOpenToClients), ({ spec }) => !spec.notNull || spec.default !== undefined);
}

export function modifyShapeOf(table: Table): AnyShape {
  const key = table.primaryKey.columns;
  const changeable = table.stored.filter((each) => isOpenToClients(each) && !each.spec.readonly);
  return shapeOf([...key, ...changeable, table.column('timestamp')], (column) => !key.includes(column));
}

export function keyShapeOf(table: Table): AnyShape {
  const key = table.primaryKey.columns;
  return shapeOf([...key, table.column('timestamp')], (column) => !key.includes(column));
}
