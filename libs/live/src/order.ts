import { compareField, compareRows, type AnyRow, type Column } from '@tidewire/model';
import type { LiveRow } from './live-source.js';

/** Nulls sort last, ascending. */
export interface SortKey {
  readonly column: Column;
  readonly descending: boolean;
}

/** One version of a row, as a selection shows it. */
export interface Entry {
  readonly live: LiveRow;
  readonly row: AnyRow;
  /** The root table's row at the time, whose primary key breaks ties. */
  readonly root: AnyRow;
}

export type Compare = (left: Entry, right: Entry) => number;

export function byCreation({ live: left }: Entry, { live: right }: Entry): number {
  if (left.rootId !== right.rootId) return left.rootId < right.rootId ? -1 : 1;
  return left.branch === right.branch ? 0 : left.branch < right.branch ? -1 : 1;
}

/** A total order: the keys, then `key`, which is fields of the root table, then creation. */
export function byKeys(keys: readonly SortKey[], key: readonly Column[]): Compare {
  return (left, right) => {
    for (const { column, descending } of keys) {
      const order = compareField(column, left.row, right.row);
      if (order !== 0) return descending ? -order : order;
    }
    return compareRows(key, left.root, right.root) || byCreation(left, right);
  };
}
