import type { Changes } from '@tidewire/db';
import type { AnyRow, IndexName, Insert, Key, Table, UniqueIndexName } from '@tidewire/model';

type Unique<T extends Table> = UniqueIndexName<T> & IndexName<T>;

interface ChangeOptions<T extends Table, I> {
  /** The unique index that finds the row. The default is the primary key. */
  readonly index?: I;
  /** Changes only these fields of an existing row. */
  readonly fields?: readonly (keyof T['$types']['writable'] & string)[];
}

/** A write, for a database sink to make. */
export class DbOperation {
  private constructor(
    readonly operation: 'insert' | 'modify' | 'upsert' | 'delete',
    readonly table: Table,
    readonly values: AnyRow,
    readonly options: { readonly index?: string; readonly fields?: readonly string[] } = {},
  ) {}

  static insert<T extends Table>(table: T, values: Insert<T>): DbOperation {
    return new DbOperation('insert', table, values);
  }

  /** `changes` has the key. A field that is left out stays as it is. */
  static modify<T extends Table, I extends Unique<T> = 'primaryKey'>(
    table: T,
    changes: Changes<T, NoInfer<I>>,
    options?: ChangeOptions<T, I>,
  ): DbOperation {
    return new DbOperation('modify', table, changes, options);
  }

  static upsert<T extends Table>(table: T, values: Insert<T>, options?: ChangeOptions<T, Unique<T>>): DbOperation {
    return new DbOperation('upsert', table, values, options);
  }

  static delete<T extends Table>(table: T, key: Key<T>): DbOperation {
    return new DbOperation('delete', table, key);
  }

  /** Whether one statement can make both. */
  isLike({ operation, table, options }: DbOperation): boolean {
    const { index, fields } = this.options;
    const isSame = operation === this.operation && table === this.table && options.index === index;
    return isSame && (options.fields === fields || options.fields?.join() === fields?.join());
  }

  toJSON(): object {
    return { operation: this.operation.toUpperCase(), table: this.table.name, values: this.values };
  }
}
