import type { Column } from '@tidewire/model';
import type { LiveRow, RowChange } from './live-source.js';
import type { Selection } from './selection.js';

function addTo<T>(groups: Map<string | null, Set<T>>, key: string | null, member: T): void {
  groups.set(key, (groups.get(key) ?? new Set<T>()).add(member));
}

function removeFrom<T>(groups: Map<string | null, Set<T>>, key: string | null, member: T): void {
  const group = groups.get(key);
  if (group?.delete(member) && group.size === 0) groups.delete(key);
}

/** A query's rows by the value of one field, and the selections that want each value. */
export class ValueIndex {
  private readonly rows = new Map<string | null, Set<LiveRow>>();
  private readonly selections = new Map<string | null, Set<Selection>>();

  constructor(
    private readonly column: Column,
    rows: Iterable<LiveRow>,
  ) {
    for (const live of rows) addTo(this.rows, column.toSql(live.row[column.name]), live);
  }

  get isUnused(): boolean {
    return this.selections.size === 0;
  }

  *rowsWith(values: readonly unknown[]): Generator<LiveRow> {
    for (const key of this.keysOf(values)) yield* this.rows.get(key) ?? [];
  }

  add(selection: Selection, values: readonly unknown[]): void {
    for (const key of this.keysOf(values)) addTo(this.selections, key, selection);
  }

  remove(selection: Selection, values: readonly unknown[]): void {
    for (const key of this.keysOf(values)) removeFrom(this.selections, key, selection);
  }

  /** Keeps the index current, and names each selection that the change may affect. */
  apply({ live, before, after }: RowChange, affect: (selection: Selection, live: LiveRow) => void): void {
    const { column } = this;
    const [from, to] = [before, after].map((row) => (row ? column.toSql(row[column.name]) : undefined));
    if (from !== undefined && from !== to) {
      removeFrom(this.rows, from, live);
      this.selections.get(from)?.forEach((selection) => affect(selection, live));
    }
    if (to !== undefined) {
      if (from !== to) addTo(this.rows, to, live);
      this.selections.get(to)?.forEach((selection) => affect(selection, live));
    }
  }

  private keysOf(values: readonly unknown[]): Set<string | null> {
    return new Set(values.map((value) => this.column.toSql(value)));
  }
}
