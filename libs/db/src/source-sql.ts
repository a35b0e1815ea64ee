import { isView, joinsOf, type AnyRow, type Column, type Join, type Source } from '@tidewire/model';
import { columnList, Parameters } from './sql-text.js';
import type { Condition } from './store.js';

// What a scan's SQL statement holds of a source, for those who write conditions and orders on it.

/** The joins before the first dynamic one. */
export function sqlJoinsOf(source: Source): readonly Join[] {
  const joins = joinsOf(source);
  const firstDynamic = joins.findIndex((join) => join.dynamic);
  return firstDynamic < 0 ? joins : joins.slice(0, firstDynamic);
}

/** Undefined for a join that is made after the statement. */
export function sqlAliasOf(source: Source, alias: string): string | undefined {
  const at = sqlJoinsOf(source).findIndex((join) => join.alias === alias);
  return alias === 'root' ? alias : at < 0 ? undefined : `join${at}`;
}

/** The SQL of the field with this name. Undefined if it is derived, or comes by a join after the statement. */
export function fieldSql(source: Source, name: string): string | undefined {
  const { alias, from } = isView(source)
    ? (source.plan.selections.find(({ column }) => column.name === name) ?? {})
    : { alias: 'root', from: source.findColumn(name) };
  const table = joinsOf(source).find((join) => join.alias === alias)?.table ?? source.root;
  const sqlAlias = alias && sqlAliasOf(source, alias);
  return from && sqlAlias && table.stored.includes(from) ? columnList([from], sqlAlias) : undefined;
}

/** Whether each row of the statement gives exactly one row of the source. */
export function isCountedBySql(source: Source): boolean {
  const laterJoins = joinsOf(source).slice(sqlJoinsOf(source).length);
  return laterJoins.every(({ inner, many }) => !inner && !many);
}

/** A field of a primary key that tells a source's rows apart. */
interface RowKey {
  /** Undefined after the statement, where a join gives its rows in key order by itself. */
  readonly sql: string | undefined;
  /** The names of the source's fields that show it. */
  readonly shownAs: readonly string[];
}

/** The root's primary key, then that of each one-to-many join. */
export function rowKeysOf(source: Source): RowKey[] {
  const owners = [{ alias: 'root', table: source.root }, ...joinsOf(source).filter(({ many }) => many)];
  return owners.flatMap(({ alias, table }) =>
    table.primaryKey.columns.map((key) => {
      const sqlAlias = sqlAliasOf(source, alias);
      const shown = isView(source)
        ? source.plan.selections.filter((each) => each.alias === alias && each.from === key).map(({ column }) => column)
        : [key];
      return { sql: sqlAlias && columnList([key], sqlAlias), shownAs: shown.map(({ name }) => name) };
    }),
  );
}

/** A filter, in the part that SQL applies and the part that is left. */
export interface ScanFilter {
  readonly where: readonly Condition[];
  readonly rest: ((row: AnyRow) => boolean) | undefined;
}

/** What parsed criteria offer. */
interface SqlCriteria {
  toSql(target: {
    now: number;
    sqlOf(column: Column): string | undefined;
    add(value: unknown, sqlType: string): string;
  }): { conditions: string[]; rest: ScanFilter['rest'] };
}

/** `sqlOf` gives the SQL of a field by its name, or undefined to have it tested in memory. */
export function splitCriteria(
  criteria: SqlCriteria | undefined,
  sqlOf: (name: string) => string | undefined,
  now: number,
): ScanFilter {
  if (!criteria) return { where: [], rest: undefined };
  const write = (parameters: Parameters): ReturnType<SqlCriteria['toSql']> =>
    criteria.toSql({ now, sqlOf: ({ name }) => sqlOf(name), add: (value, type) => parameters.add(value, type) });
  // Each statement numbers its own parameters, so this first text is thrown away.
  const { conditions, rest } = write(new Parameters());
  return { where: conditions.length > 0 ? [(parameters) => write(parameters).conditions.join(' AND ')] : [], rest };
}
