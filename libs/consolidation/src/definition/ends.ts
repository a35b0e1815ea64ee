import { checkResourceName, table, type Field, type Table, type TableTypesOf } from '@tidewire/model';

type None = Record<never, never>;

/** An input that is no table: rows of any type, which the caller gives. */
export interface GivenRows<R = object> {
  /** For the compiler only. */
  readonly $types: { readonly row: R };
  readonly kind: 'givenRows';
  readonly name: string;
}

/** An output that is no table: rows that only the caller gets. */
export interface ResultRows<Types = Table['$types']> {
  /** For the compiler only. */
  readonly $types: Types;
  readonly kind: 'resultRows';
  /** Describes the rows. No database has it. */
  readonly layout: Table;
}

/** Declares the input of a consolidator that is used on demand only. */
export function givenRows<R extends object>(name: string): GivenRows<R> {
  checkResourceName('An input', name);
  return { kind: 'givenRows', name } as GivenRows<R>;
}

/** Declares the output of a consolidator that is used on demand only. `groupBy` gives its primary key. */
export function resultRows<F extends Readonly<Record<string, Field>>, const PK extends readonly (keyof F & string)[]>(
  name: string,
  options: { readonly fields: F; readonly primaryKey: PK },
): ResultRows<TableTypesOf<F, PK, None, None>> {
  return { kind: 'resultRows', layout: table(name, options) } as never;
}
