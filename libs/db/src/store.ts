import type { AnyRow, Column, Index, Source, Table } from '@tidewire/model';
import type { AuditContext } from './audit-context.js';
import type { Parameters } from './sql-text.js';

/** Writes a SQL condition on the root table, whose alias is `root`, or on what `fieldSql` gives. */
export type Condition = (parameters: Parameters) => string;

export interface ReadOptions {
  /** The fields that the caller will look at; others may come back null. */
  readonly columns?: readonly Column[];
  /** Reads from the audit tables, as things stood then. */
  readonly asOf?: Date;
}

export interface ScanOptions extends ReadOptions {
  readonly where?: readonly Condition[];
  /** Fields of the root table. */
  readonly orderBy?: readonly Column[];
  readonly descending?: boolean;
  /** The terms of an ORDER BY, in place of `orderBy`. */
  readonly orderSql?: readonly string[];
  /** Counts the rows of the SQL statement, which are the source's if `isCountedBySql`. */
  readonly page?: { readonly offset: number; readonly limit: number };
}

/** Finds a row by the values of a unique index. */
export interface Target {
  readonly key: AnyRow;
  /** If set, the row is written only while it has this TIMESTAMP. */
  readonly timestamp?: bigint;
}

export interface Modification extends Target {
  readonly values: AnyRow;
}

export interface RowVersions {
  readonly row: AnyRow;
  readonly previous: AnyRow;
}

/**
 * What the typed API runs on. Values have been checked by now. Results come in the order of the arguments, with null
 * where no row matched.
 */
export interface Store {
  lookup(source: Source, index: Index, keys: readonly AnyRow[], options?: ReadOptions): Promise<(AnyRow | null)[]>;
  /** Gives the rows in batches. */
  scan(source: Source, options: ScanOptions): AsyncIterable<AnyRow[]>;
  sql(text: string, values: unknown[], audit: AuditContext | undefined): Promise<AnyRow[]>;
  /** Runs `work` on one snapshot. */
  reading<T>(work: (store: Store) => Promise<T>): Promise<T>;
  /** Runs `work` so that all or none of its writes take effect. */
  writing<T>(audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T>;
  /** As `writing`, for work that cannot fail once it has written, unless the database refuses the write. */
  writingOnce<T>(audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T>;
}

/** A store inside a write transaction. */
export interface WriteStore extends Store {
  /** A generated field that is left out gets its value. */
  insert(table: Table, rows: readonly AnyRow[], audit: AuditContext): Promise<AnyRow[]>;
  modify(
    table: Table,
    index: Index,
    changes: readonly Modification[],
    audit: AuditContext,
  ): Promise<(RowVersions | null)[]>;
  delete(table: Table, index: Index, targets: readonly Target[], audit: AuditContext): Promise<(AnyRow | null)[]>;
}
