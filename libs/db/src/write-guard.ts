import type { AnyRow, Table } from '@tidewire/model';

/** Sees each write to a table through the typed API before it is made, and throws to refuse it. */
export interface WriteGuard {
  insert(row: AnyRow): void;
  modify(stored: AnyRow, values: AnyRow): void;
  delete(stored: AnyRow): void;
}

// Kept with the table and not with the app, so that no list can leave a guard out. `derive` keeps the definition.
const guards = new WeakMap<object, WriteGuard>();

export function guardOf(table: Table): WriteGuard | undefined {
  return guards.get(table.definition);
}

export function setGuard(table: Table, guard: WriteGuard): void {
  guards.set(table.definition, guard);
}
