import { keyOf, type AnyRow, type Column } from '@tidewire/model';
import { RecordMap } from './record-map.js';

/** The rows of one table by the values of some of its fields. */
export class RowIndex {
  /** Most keys have one row, which needs no set. */
  private readonly groups = new Map<string, [AnyRow] | Set<AnyRow>>();

  constructor(readonly columns: readonly Column[]) {}

  rowsAt(key: string): readonly AnyRow[] | ReadonlySet<AnyRow> | undefined {
    return this.groups.get(key);
  }

  replace(before: AnyRow | null, after: AnyRow | null): void {
    const from = before && keyOf(this.columns, before);
    const to = after && keyOf(this.columns, after);
    const group = from === null ? undefined : this.groups.get(from);
    if (from === to && Array.isArray(group)) return void (group[0] = after!);
    if (group instanceof Set && group.size > 1) group.delete(before!);
    else if (group) this.groups.delete(from!);
    if (to !== null) this.add(to, after!);
  }

  private add(key: string, row: AnyRow): void {
    const group = this.groups.get(key);
    if (group instanceof Set) group.add(row);
    else this.groups.set(key, group ? new Set([group[0], row]) : [row]);
  }
}

/** A table's rows in memory, by RECORD_ID. */
export class TableCopy {
  readonly rows = RecordMap.byId<AnyRow>();
  private readonly indices = new Map<string, RowIndex>();

  /** Indices are shared by all who ask for the same fields. */
  index(columns: readonly Column[]): RowIndex {
    const name = columns.map((column) => column.name).join();
    let index = this.indices.get(name);
    if (!index) {
      this.indices.set(name, (index = new RowIndex(columns)));
      for (const row of this.rows.values()) index.replace(null, row);
    }
    return index;
  }

  /** Gives the row that was there before. */
  set(recordId: bigint, row: AnyRow | null): AnyRow | null {
    const before = this.rows.get(recordId) ?? null;
    if (row) this.rows.set(recordId, row);
    else this.rows.delete(recordId);
    for (const index of this.indices.values()) index.replace(before, row);
    return before;
  }
}
