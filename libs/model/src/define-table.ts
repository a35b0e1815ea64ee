import { DefinitionError } from './errors.js';
import type { Control, Field, Presence, ValueOf } from './field.js';
import { checkResourceName, type CamelCase } from './names.js';
import type { Shape } from './shapes.js';
import type { Simplify } from './source.js';
import { Table, type AuditOptions, type TableDefinition, type TableTypes } from './table.js';

type Fields = Readonly<Record<string, Field>>;
type Indices<F> = Readonly<Record<string, readonly ((keyof F & string) | 'timestamp' | 'recordId')[]>>;
type None = Record<never, never>;
type SystemFields = { recordId: bigint; timestamp: bigint };

type With<F extends Fields, P extends Presence, C extends Control = Control> = {
  [K in keyof F]: F[K]['$types'] extends { presence: P; control: C } ? K : never;
}[keyof F];

type Values<F extends Fields, Indexed> = {
  -readonly [K in keyof F]:
    ValueOf<F[K]> | (K extends Indexed ? never : F[K]['$types']['presence'] extends 'nullable' ? null : never);
};

type Mandatory<F extends Fields, Indexed> = Exclude<
  With<F, 'required'> | (With<F, 'nullable'> & Indexed),
  With<F, Presence, 'stamped'>
>;

type Requiring<T, K> = Simplify<Pick<T, K & keyof T> & Partial<Omit<T, K & keyof T>>>;
type ClientFields<F extends Fields, C extends Control> = With<F, Exclude<Presence, 'generated'>, C>;

interface DeclaredTypes extends TableTypes {
  readonly fields: Fields;
  readonly clientInsert: object;
  readonly clientModify: object;
  readonly clientKey: object;
}

export interface TableTypesOf<
  F extends Fields,
  PK extends readonly string[],
  I extends Record<string, readonly string[]>,
  U extends Record<string, readonly string[]>,
  Indexed = PK[number] | I[keyof I][number] | U[keyof U][number],
  V extends object = Values<F, Indexed>,
> {
  readonly fields: F;
  readonly row: Simplify<V & SystemFields>;
  readonly keyRow: Simplify<V & SystemFields>;
  readonly writable: Simplify<V>;
  readonly insert: Requiring<V, Mandatory<F, Indexed>>;
  readonly indices: Simplify<{ primaryKey: PK } & U & I>;
  readonly uniqueIndices: Simplify<{ primaryKey: PK } & U>;
  readonly parameters: None;
  readonly clientInsert: Requiring<Pick<V, ClientFields<F, 'open' | 'readonly'> & keyof V>, Mandatory<F, Indexed>>;
  readonly clientModify: Requiring<
    Pick<V, (ClientFields<F, 'open'> | PK[number]) & keyof V> & { timestamp: bigint },
    PK[number]
  >;
  readonly clientKey: Simplify<Pick<V, PK[number] & keyof V> & { timestamp?: bigint }>;
}

type AuditRow<Name extends string, T extends DeclaredTypes> = Simplify<
  Record<`${CamelCase<Name>}AuditId`, string> &
    T['writable'] &
    SystemFields & {
      auditEventType: string | null;
      auditEventDatetime: Date;
      auditEventText: string | null;
      auditEventUser: string | null;
      auditOperation: 'INSERT' | 'MODIFY' | 'DELETE';
      auditRecordId: bigint;
      auditTimestamp: bigint;
    }
>;

/** A table's history. It can be read like any table, and only Tidewire writes it. */
export interface AuditTable<Name extends string, T extends DeclaredTypes, A> extends Table {
  readonly $types: {
    readonly row: AuditRow<Name, T>;
    readonly keyRow: AuditRow<Name, T>;
    readonly insert: never;
    readonly writable: never;
    readonly indices: {
      primaryKey: [`${CamelCase<Name>}AuditId`];
      byUnderlyingId: T['indices']['primaryKey'];
    } & (A extends { timestampIndex: true } ? { byTimestamp: ['auditEventDatetime'] } : None);
    readonly uniqueIndices: { primaryKey: [`${CamelCase<Name>}AuditId`] };
    readonly parameters: None;
  };
}

/** The types of a source with one more derived field. It is null where its calculation fails. */
export type WithDerived<T extends { row: object }, Name extends string, F extends Field> = {
  [K in keyof T]: K extends 'row' ? Simplify<T['row'] & Record<Name, ValueOf<F> | null>> : T[K];
};

export interface DeclaredTable<Name extends string, T extends DeclaredTypes, A> extends Table {
  readonly $types: T;
  readonly name: Name;
  /** The table's history, if it is declared with `audit`. */
  readonly audit: A extends false ? undefined : AuditTable<Name, T, A>;
  /** An event's input: the fields that a client may give for a new row. */
  readonly insertShape: Shape<T['clientInsert']>;
  /** An event's input: the primary key, any fields to change, and optionally TIMESTAMP. */
  readonly modifyShape: Shape<T['clientModify']>;
  /** An event's input: the primary key, and optionally TIMESTAMP. */
  readonly keyShape: Shape<T['clientKey']>;
  /** Adds a field that is calculated from the row whenever it is read. */
  derive<const N extends string, F extends Field>(
    name: N,
    type: F,
    calculate: (row: T['row']) => NoInfer<ValueOf<F>> | null | undefined,
  ): DeclaredTable<Name, WithDerived<T, N, F> extends infer D extends DeclaredTypes ? D : never, A>;
}

interface TableOptions<F, PK, I, U, A> {
  /** In camelCase. `recordId` and `timestamp` are added. */
  readonly fields: F;
  readonly primaryKey: PK;
  /** Named lists of fields, for range reads. */
  readonly indices?: I;
  /** Named lists of fields whose values no two rows share. */
  readonly uniqueIndices?: U;
  /** Keeps every version of every row in `<NAME>_AUDIT`. */
  readonly audit?: A;
  /** The table's earlier name, so that `remap` keeps its data. */
  readonly renamedFrom?: string;
}

/** Declares a table. */
export function table<
  const Name extends string,
  F extends Fields,
  const PK extends readonly (keyof F & string)[],
  const I extends Indices<F> = None,
  const U extends Indices<F> = None,
  const A extends boolean | AuditOptions = false,
>(name: Name, options: TableOptions<F, PK, I, U, A>): DeclaredTable<Name, TableTypesOf<F, PK, I, U>, A> {
  checkResourceName('A table', name);
  return new Table(name, options) as never;
}

type Inherited<P extends { $types: DeclaredTypes }> = {
  [K in P['$types']['indices']['primaryKey'][number]]: Field<P['$types']['row'][K], 'required', 'open'>;
};

/** Declares a child table, which starts with the fields of its parent's primary key. Deletes do not cascade. */
export function subTable<
  const Name extends string,
  P extends Table & { $types: DeclaredTypes },
  F extends Fields,
  const PK extends readonly (keyof (Inherited<P> & F) & string)[],
  const I extends Indices<Inherited<P> & F> = None,
  const U extends Indices<Inherited<P> & F> = None,
  const A extends boolean | AuditOptions = false,
>(
  name: Name,
  parent: P,
  options: TableOptions<F, PK, I, U, A>,
): DeclaredTable<
  Name,
  TableTypesOf<Inherited<P> & F, PK, I & { byParent: P['$types']['indices']['primaryKey'] }, U>,
  A
> {
  checkResourceName('A table', name);
  const clash = parent.definition.primaryKey.find((key) => key in options.fields);
  if (clash) throw new DefinitionError(`${name}.${clash} is inherited from ${parent.name}`);
  const definition: TableDefinition = {
    ...options,
    fields: { ...parent.foreignKeyFields, ...options.fields },
    indices: { ...options.indices, byParent: parent.definition.primaryKey },
  };
  return new Table(name, definition) as never;
}

/** The values that an insert takes. */
export type Insert<T extends Table> = T['$types']['insert'];
