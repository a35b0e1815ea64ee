import { keyOf, type AnyRow, type Column } from '@tidewire/model';

/** The rows of one table by the values of some of its fields. */
export class RowIndex {
  private readonly groups = new Map<string, Set<AnyRow>>();

  constructor(readonly columns: readonly Column[]) {}

  rowsAt(key: string): ReadonlySet<AnyRow> | undefined {
    return this.groups.get(key);
  }

  add(row: AnyRow): void {
    const key = keyOf(this.columns, row);
    this.groups.set(key, (this.groups.get(key) ?? new Set<AnyRow>()).add(row));
  }

  remove(row: AnyRow): void {
    const key = keyOf(this.columns, row);
    const group = this.groups.get(key)!;
    group.delete(row);
    if (group.size === 0) this.groups.delete(key);
  }
}

/** A table's rows in memory, by RECORD_ID. */
export class TableCopy {
  readonly rows = new Map<bigint, AnyRow>();
  private readonly indices = new Map<string, RowIndex>();

  /** Indices are shared by all who ask for the same fields. */
  index(columns: readonly Column[]): RowIndex {
    const name = columns.map((column) => column.name).join();
    let index = this.indices.get(name);
    if (!index) {
      this.indices.set(name, (index = new RowIndex(columns)));
      for (const row of this.rows.values()) index.add(row);
    }
    return index;
  }

  /** Gives the row that was there before. */
  set(recordId: bigint, row: AnyRow | null): AnyRow | null {
    const before = this.rows.get(recordId) ?? null;
    if (row) this.rows.set(recordId, row);
    else this.rows.delete(recordId);
    for (const index of this.indices.values()) {
      if (before) index.remove(before);
      if (row) index.add(row);
    }
    return before;
  }
}
