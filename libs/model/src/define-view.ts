import type { WithDerived } from './define-table.js';
import { DefinitionError } from './errors.js';
import type { Field, ValueOf } from './field.js';
import { checkResourceName } from './names.js';
import type { AnyRow } from './row.js';
import type { IndexName, IndexKey, Row, Simplify, SourceTypes } from './source.js';
import type { Table } from './table.js';
import { ViewBuilder } from './view-builder.js';
import type { View } from './view.js';

/** Stands for a field while a view is declared. */
export interface FieldRef<V> {
  /** For the compiler only. */
  readonly $value: V;
}

type Rows = Record<string, AnyRow | null>;
type None = Record<never, never>;

type RefsOf<R> = { readonly [K in keyof NonNullable<R>]: FieldRef<NonNullable<R>[K] | (R & null)> };
type Refs<J extends Rows, P> = { readonly [Alias in keyof J]: RefsOf<J[Alias]> } & { readonly params: RefsOf<P> };

type Comparable<V> = V extends string ? string : V;
type Conditions<T extends Table> = {
  readonly [K in keyof T['$types']['keyRow']]?: FieldRef<Comparable<Row<T>[K]> | null> | NonNullable<Row<T>[K]>;
};
/** A callback's result is not checked for extra keys, so a misspelt field is turned into an error here. */
type Exactly<C, T extends Table> = C & {
  [K in Exclude<keyof C, keyof T['$types']['keyRow']>]: `${T['name']} has no field ${K & string}`;
};

interface ViewTypes extends SourceTypes {
  readonly joined: Rows;
}

export interface DeclaredView<T extends ViewTypes> extends View {
  readonly $types: T;
  /** Adds a field that is calculated from the view's row, or from the whole rows that were joined. */
  derive<const N extends string, F extends Field>(
    name: N,
    type: F,
    calculate: (row: T['row'], joined: T['joined']) => NoInfer<ValueOf<F>> | null | undefined,
  ): DeclaredView<WithDerived<T, N, F> extends infer D extends ViewTypes ? D : never>;
  /** Gives the parameters their values. */
  bind(
    values: T['parameters'],
  ): DeclaredView<
    { [K in keyof T]: K extends 'parameters' ? None : T[K] } extends infer D extends ViewTypes ? D : never
  >;
}

export interface ViewDraft<Root extends Table, J extends Rows, P extends AnyRow> {
  /** Declares a value that the reader supplies, for joins to use as `params.<name>`. */
  parameter<const N extends string, F extends Field>(name: N, type: F): ViewDraft<Root, J, P & Record<N, ValueOf<F>>>;

  /** An outer join: where nothing matches, the joined fields are null. */
  join<const Alias extends string, T extends Table, C extends Conditions<T>>(
    alias: Alias,
    table: T,
    on: (fields: Refs<J, P>) => Exactly<C, T>,
  ): ViewDraft<Root, J & Record<Alias, Row<T> | null>, P>;

  /** An inner join: where nothing matches, the row is left out. */
  innerJoin<const Alias extends string, T extends Table, C extends Conditions<T>>(
    alias: Alias,
    table: T,
    on: (fields: Refs<J, P>) => Exactly<C, T>,
  ): ViewDraft<Root, J & Record<Alias, Row<T>>, P>;

  /** A join whose key is calculated from the rows joined so far. */
  dynamicJoin<
    const Alias extends string,
    T extends Table,
    C extends Conditions<T>,
    I extends IndexName<T> = 'primaryKey',
    Inner extends boolean = false,
  >(
    alias: Alias,
    table: T,
    options: {
      /** The default is the primary key. */
      readonly index?: I;
      /** Gives a key of that index, or null for no match. It must depend on its argument alone. */
      readonly key: (rows: J) => NoInfer<IndexKey<T, I>> | null;
      /** Further conditions, as in `join`. */
      readonly and?: (fields: Refs<J, P>) => Exactly<C, T>;
      readonly inner?: Inner;
    },
  ): ViewDraft<Root, J & Record<Alias, Row<T> | (Inner extends true ? never : null)>, P>;

  /** Names the view's fields. */
  select<S extends Record<string, FieldRef<unknown>>>(
    choose: (fields: Refs<J, P>) => S,
  ): DeclaredView<{
    readonly row: { -readonly [K in keyof S]: S[K]['$value'] };
    readonly keyRow: Root['$types']['keyRow'];
    readonly indices: Root['$types']['indices'];
    readonly uniqueIndices: Root['$types']['uniqueIndices'];
    readonly parameters: Simplify<P>;
    readonly joined: Simplify<J>;
  }>;
}

/** Starts a view on its root table. Add joins, then `select`. */
export function view<Root extends Table>(name: string, root: Root): ViewDraft<Root, { root: Row<Root> }, None> {
  checkResourceName('A view', name);
  if (root?.kind !== 'table') throw new DefinitionError(`${name} needs a table as its root`);
  return new ViewBuilder(name, root) as never;
}

/** Renames fields in a `select`: `prefixed('instrument', { marketId })` gives `instrumentMarketId`. */
export function prefixed<const Prefix extends string, S extends Record<string, FieldRef<unknown>>>(
  prefix: Prefix,
  fields: S,
): { [K in keyof S & string as `${Prefix}${Capitalize<K>}`]: S[K] } {
  const renamed = Object.entries(fields).map(([name, ref]) => [
    `${prefix}${name[0]!.toUpperCase()}${name.slice(1)}`,
    ref,
  ]);
  return Object.fromEntries(renamed) as never;
}
