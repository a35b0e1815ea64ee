import type { Condition } from '@tidewire/db';
import {
  changedColumns,
  joinsOf,
  requireBound,
  type AnyRow,
  type Source,
  type Table,
  type TableChange,
} from '@tidewire/model';
import { LiveSource, type Refinement, type RootFilter, type RowChange } from './live-source.js';
import { TableCopy } from './table-copy.js';

export type ChangeListener = (changes: readonly RowChange[]) => void;

type Snapshot = AsyncIterable<{ table: Table; rows: readonly AnyRow[] }>;

interface Watched {
  readonly live: LiveSource;
  readonly listeners: ChangeListener[];
}

const FIRST_ROWS_AT_ONCE = 2000;

/** One copy of each table that some tables and views need, and those tables and views, kept current. */
export class Mirror {
  /** Called after each transaction and each load, once the listeners have had it. */
  onApplied: () => void = () => {};
  private readonly copies = new Map<Table, TableCopy>();
  /** For a table of which only some rows are needed. One that is missing here is held whole. */
  private readonly filters = new Map<Table, RootFilter[]>();
  private readonly sources = new Map<unknown, Watched>();
  private isNew = true;

  /** The tables to load and follow. */
  get tables(): Table[] {
    return [...this.copies.keys()];
  }

  /** Tells `listener` of the source's changes, a transaction at a time. Call it before any rows are loaded. */
  watch(source: Source, listener: ChangeListener, refinement: Refinement = {}): LiveSource {
    requireBound(source);
    const { filter, step } = refinement;
    const key = filter || step ? refinement : source;
    if (!this.sources.has(key)) {
      const live = new LiveSource(
        source,
        this.hold(source.root, filter),
        joinsOf(source).map(({ table }) => this.copyOf(table)),
        refinement,
      );
      this.sources.set(key, { live, listeners: [] });
    }
    const { live, listeners } = this.sources.get(key)!;
    listeners.push(listener);
    return live;
  }

  /** The whole table. Ask for it first before any rows are loaded. */
  copyOf(table: Table): TableCopy {
    return this.hold(table, undefined);
  }

  /** What a load needs of the table. */
  conditions(table: Table): Condition[] {
    const filters = this.filters.get(table);
    if (!filters) return [];
    return [
      (parameters) =>
        `(${filters.map(({ conditions }) => conditions.map((each) => each(parameters)).join(' AND ')).join(' OR ')})`,
    ];
  }

  /** Applies one whole transaction. */
  apply(changes: readonly TableChange[]): void {
    this.isNew = false;
    const sources = [...this.sources.values()];
    for (const { table, recordId, row } of changes) this.put(sources, table, recordId, row);
    const results = sources.map(({ live }) => live.refresh());
    sources.forEach(({ listeners }, at) => {
      if (results[at]!.length > 0) for (const listener of listeners) listener(results[at]!);
    });
    this.onApplied();
  }

  /** Replaces everything with a snapshot. Listeners get the difference as one transaction, or the first rows in parts. */
  async load(snapshot: Snapshot): Promise<void> {
    for (const { live } of this.sources.values()) live.advanceFilter();
    if (this.isNew) return this.fill(snapshot);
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
    this.apply(changes);
  }

  /** Keeps no list of the changes, which would take a third as much memory as the rows. */
  private async fill(snapshot: Snapshot): Promise<void> {
    const sources = [...this.sources.values()];
    // If this load fails, the next finds the difference from what it had got.
    this.isNew = false;
    for await (const { table, rows } of snapshot)
      for (const row of rows) this.put(sources, table, row.recordId as bigint, row);
    for (const { live, listeners } of sources) {
      for (const changes of live.refreshInParts(FIRST_ROWS_AT_ONCE))
        for (const listener of listeners) listener(changes);
    }
    this.onApplied();
  }

  private put(sources: readonly Watched[], table: Table, recordId: bigint, given: AnyRow | null): void {
    const row = given && this.filters.get(table)?.some((filter) => filter.contains(given)) === false ? null : given;
    const before = this.copies.get(table)!.set(recordId, row);
    if (before ?? row) for (const { live } of sources) live.notice(table, recordId, before, row);
  }

  private hold(table: Table, filter: RootFilter | undefined): TableCopy {
    if (!this.copies.has(table)) {
      this.copies.set(table, new TableCopy());
      this.filters.set(table, []);
    }
    if (filter) this.filters.get(table)?.push(filter);
    else this.filters.delete(table);
    return this.copies.get(table)!;
  }
}
