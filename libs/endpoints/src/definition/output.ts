import type { Many } from '@tidewire/db';
import { layoutOf } from '@tidewire/events';
import { DefinitionError, type Row, type Source } from '@tidewire/model';
import { z } from 'zod';
import type { Raw } from './results.js';

/** What describes one value. */
export type ValueType = Source | z.ZodType;

/** One value, a list of them in brackets, or text or bytes that are sent as they are. */
export type Output = ValueType | readonly [ValueType] | 'text' | 'bytes';

type ValueOf<T> = T extends Source ? Row<T> : T extends z.ZodType ? z.output<T> : never;
export type ItemOf<V> = V extends readonly (infer Item)[] ? Item : V;
type IsList<O> = O extends readonly [unknown] | z.ZodArray ? true : false;

export type RowOf<O> = O extends readonly [infer T] ? ValueOf<T> : ItemOf<ValueOf<O>>;

/** What a handler may return for an output. Null is a 404. */
export type ResultOf<O> = O extends undefined
  ? unknown
  : O extends 'text' | 'bytes'
    ? Raw | null
    : (IsList<O> extends true ? Many<RowOf<O>> : ValueOf<O>) | null;

/** What a composer is given. */
export type ComposedOf<O> = IsList<O> extends true ? AsyncIterable<RowOf<O>> : ValueOf<O>;

export type OutputPlan =
  | { readonly kind: 'text' | 'bytes'; readonly type?: undefined }
  | { readonly kind: 'one' | 'list'; readonly type: ValueType };

export function isSource(type: unknown): type is Source {
  const { kind } = (type ?? {}) as Partial<Source>;
  return kind === 'table' || kind === 'view';
}

export function planOutput(owner: string, output: Output): OutputPlan {
  if (output === 'text' || output === 'bytes') return { kind: output };
  const isBracketed = Array.isArray(output) && output.length === 1;
  const type: unknown = isBracketed ? output[0] : output instanceof z.ZodArray ? output.element : output;
  if (!isSource(type) && !(type instanceof z.ZodType)) {
    throw new DefinitionError(
      `${owner} needs a table, a view or a zod schema, one of those in brackets for a list, 'text' or 'bytes'`,
    );
  }
  return { kind: type === output ? 'one' : 'list', type };
}

/** The names, in code, of a value's fields. */
export function fieldNamesOf(type: ValueType): string[] {
  return (isSource(type) ? type.columns : [...layoutOf(type).members.values()]).map(({ name }) => name);
}
