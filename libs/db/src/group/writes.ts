import { changedColumns, keyOf, type AnyRow, type Index, type Table } from '@tidewire/model';
import type { AuditContext } from '../audit-context.js';

/** A write that has not reached the database. With no `previous` it is an insert, and with no `row` a delete. */
export interface Write {
  readonly table: Table;
  readonly previous: AnyRow | null;
  readonly row: AnyRow | null;
  readonly audit: AuditContext;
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
  return { id: `${table.name} ${index.name} ${keyOf(index.columns, key)}`, table, index, key };
}

export function slotsOf(table: Table, row: AnyRow | null): Slot[] {
  return row ? table.indices.filter(({ unique }) => unique).map((index) => slotOf(table, index, row)) : [];
}

export function applyWrite(slots: Slots, { table, previous, row }: Write): void {
  for (const { id } of slotsOf(table, previous)) slots.set(id, null);
  for (const { id } of slotsOf(table, row)) slots.set(id, row);
}

export function isSameVersion(table: Table, left: AnyRow | null, right: AnyRow | null): boolean {
  return left === right || (!!left && !!right && changedColumns(table.stored, left, right).length === 0);
}
