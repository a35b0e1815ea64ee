import { Decimal, isDate, showValue, type AnyRow, type Index } from '@tidewire/model';
import { checkedValue, textOf, type Value } from '../functions/values.js';

export interface GroupKey {
  /** What `groupBy` gave. */
  readonly groupId: unknown;
  /** The values of the output's index. */
  readonly key: AnyRow;
}

/** Joins values into one text, to group by. Different lists give different texts: `group('a|b', null)` is `a\|b|\N`. */
export function group(...values: readonly (Value | null)[]): string {
  return values.map((each) => (each === null ? '\\N' : textOf(checkedValue(each)).replace(/[\\|]/g, '\\$&'))).join('|');
}

function isRecord(value: unknown): value is AnyRow {
  return typeof value === 'object' && !(Decimal.isDecimal(value) || isDate(value) || ArrayBuffer.isView(value));
}

/** Null where a value is null, as no key holds one. */
function keyFrom({ name, columns }: Index, given: unknown): AnyRow | null {
  const values = Array.isArray(given)
    ? (given as unknown[])
    : isRecord(given)
      ? columns.map((column) => given[column.name])
      : [given];
  if (values.length !== columns.length || values.includes(undefined)) {
    const fields = columns.map((column) => column.name).join(', ');
    throw new Error(`the index ${name} of the output takes ${fields}, and its group is ${showValue(given)}`);
  }
  if (values.includes(null)) return null;
  const key: AnyRow = {};
  columns.forEach((column, at) => (key[column.name] = column.accept(values[at])));
  return key;
}

/** Gives the function that finds the output rows which an input row counts towards. */
export function groupKeys(
  index: Index,
  clauses: readonly ((row: AnyRow) => unknown)[],
  lookup: (groupId: unknown) => unknown = (groupId) => groupId,
): (row: AnyRow) => GroupKey[] {
  return (row) => {
    const keys: GroupKey[] = [];
    for (const clause of clauses) {
      const groupId = clause(row) ?? null;
      const found = groupId === null ? null : (lookup(groupId) ?? null);
      const key = found === null ? null : keyFrom(index, found);
      if (key) keys.push({ groupId, key });
    }
    return keys;
  };
}
