import { changedColumns, requireBound, type AnyRow, type Source, type Table, type TableChange } from '@tidewire/model';
import { LiveSource, type RowChange } from './live-source.js';
import { TableCopy } from './table-copy.js';

export type ChangeListener = (changes: readonly RowChange[]) => void;

/** One copy of each table that some tables and views need, and those tables and views, kept current. */
export class Mirror {
  /** Called after each transaction and each load, once the listeners have had it. */
  onApplied: () => void = () => {};
  private readonly copies = new Map<Table, TableCopy>();
  private readonly sources = new Map<unknown, { live: LiveSource; listeners: ChangeListener[] }>();

  /** The tables to load and follow. */
  get tables(): Table[] {
    return [...this.copies.keys()];
  }

  /**
   * Tells `listener` of the source's changes, a transaction at a time. Call it before any rows are loaded.
   * `accepts` tests rows of the root table, and may change its mind only at a load.
   */
  watch(source: Source, listener: ChangeListener, accepts?: (root: AnyRow) => boolean): void {
    requireBound(source);
    const key = accepts ?? source;
    if (!this.sources.has(key)) {
      this.sources.set(key, { live: new LiveSource(source, (table) => this.copyOf(table), accepts), listeners: [] });
    }
    this.sources.get(key)!.listeners.push(listener);
  }

  copyOf(table: Table): TableCopy {
    if (!this.copies.has(table)) this.copies.set(table, new TableCopy());
    return this.copies.get(table)!;
  }

  /** Applies one whole transaction. */
  apply(changes: readonly TableChange[]): void {
    const sources = [...this.sources.values()];
    for (const { table, recordId, row } of changes) {
      const before = this.copies.get(table)!.set(recordId, row);
      for (const { live } of sources) live.notice(table, recordId, before, row);
    }
    const results = sources.map(({ live }) => live.refresh());
    sources.forEach(({ listeners }, at) => {
      if (results[at]!.length > 0) for (const listener of listeners) listener(results[at]!);
    });
    this.onApplied();
  }

  /** Replaces everything with a snapshot. Listeners get the difference, as one transaction. */
  async load(snapshot: AsyncIterable<{ table: Table; rows: readonly AnyRow[] }>): Promise<void> {
    const changes: TableChange[] = [];
    const unseen = new Map([...this.copies].map(([table, copy]) => [table, new Set(copy.rows.keys())]));
    for await (const { table, rows } of snapshot) {
      for (const row of rows) {
        const recordId = row.recordId as bigint;
        const held = this.copies.get(table)!.rows.get(recordId);
        if (held) unseen.get(table)!.delete(recordId);
        if (!held || changedColumns(table.stored, held, row).length > 0) changes.push({ table, recordId, row });
      }
    }
    for (const [table, recordIds] of unseen)
      for (const recordId of recordIds) changes.push({ table, recordId, row: null });
    for (const { live } of this.sources.values()) live.noticeFilter();
    this.apply(changes);
  }
}
