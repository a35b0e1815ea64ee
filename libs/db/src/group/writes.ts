import { changedColumns, keyOf, type AnyRow, type Index, type Table } from '@tidewire/model';
import type { AuditContext } from '../audit-context.js';

/** A write that has not reached the database. With no `previous` it is an insert, and with no `row` a delete. */
export interface Write {
  readonly table: Table;
  readonly previous: AnyRow | null;
  readonly row: AnyRow | null;
  readonly audit: AuditContext;
  /** The ids of the slots that `previous` leaves, and of those that `row` fills. */
  readonly left: readonly string[];
  readonly filled: readonly string[];
}

/** One value of one unique index, where there is a row or none. */
export interface Slot {
  readonly id: string;
  readonly table: Table;
  readonly index: Index;
  readonly key: AnyRow;
}

/** What is in each slot, by the slot's id. */
export type Slots = Map<string, AnyRow | null>;

export function slotOf(table: Table, index: Index, key: AnyRow): Slot {
  return { id: slotId(table, index, key), table, index, key };
}

export function writeOf(table: Table, previous: AnyRow | null, row: AnyRow | null, audit: AuditContext): Write {
  return { table, previous, row, audit, left: slotIds(table, previous), filled: slotIds(table, row) };
}

export function applyWrite(slots: Slots, { left, filled, row }: Write): void {
  for (const id of left) slots.set(id, null);
  for (const id of filled) slots.set(id, row);
}

function slotId(table: Table, index: Index, key: AnyRow): string {
  return `${table.name} ${index.name} ${keyOf(index.columns, key)}`;
}

function slotIds(table: Table, row: AnyRow | null): string[] {
  const ids: string[] = [];
  if (row) for (const index of table.indices) if (index.unique) ids.push(slotId(table, index, row));
  return ids;
}

export function isSameVersion(table: Table, left: AnyRow | null, right: AnyRow | null): boolean {
  return left === right || (!!left && !!right && changedColumns(table.stored, left, right).length === 0);
}
