import { randomUUID } from 'node:crypto';
import type { AnyRow, Index, Source, Table } from '@tidewire/model';
import type { AuditContext } from '../audit-context.js';
import type { Modification, ReadOptions, RowVersions, Store, Target, WriteStore } from '../store.js';
import { WriteTurns } from '../write-turns.js';
import type { Attempt } from './attempt.js';
import { slotOf, slotsOf } from './writes.js';

/** The store of work in a batch. It serves lookups by key and writes; for anything else, the work runs alone. */
export class AttemptStore implements WriteStore {
  readonly turns = new WriteTurns();

  constructor(private readonly attempt: Attempt) {}

  async lookup(
    source: Source,
    index: Index,
    keys: readonly AnyRow[],
    options?: ReadOptions,
  ): Promise<(AnyRow | null)[]> {
    const table = source.root;
    // A view, a history or a table that a trigger fills would not show the writes that are still in memory.
    if (source !== table || table.auditOf || options?.asOf) this.attempt.giveUp(true);
    const rows = await Promise.all(keys.map((key) => this.attempt.read(slotOf(table, index, key))));
    return rows.map((row) => row && table.copyRow(row));
  }

  scan(): never {
    return this.attempt.giveUp(true);
  }

  sql(): never {
    return this.attempt.giveUp(true);
  }

  reading<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return work(this);
  }

  writing<T>(_audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    const inner = new AttemptStore(this.attempt);
    return this.turns.nest(() => this.attempt.undoable(() => inner.turns.whole(work(inner))));
  }

  writingOnce<T>(_audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    return this.turns.take(() => work(this));
  }

  async insert(table: Table, rows: readonly AnyRow[], audit: AuditContext): Promise<AnyRow[]> {
    this.attempt.expectWrites(table, rows.length);
    const inserted: AnyRow[] = [];
    for (const row of await Promise.all(rows.map((values) => this.newRow(table, values)))) {
      await this.claimKeys(table, row, null);
      this.attempt.write({ table, previous: null, row, audit });
      inserted.push(table.copyRow(row));
    }
    return inserted;
  }

  async modify(
    table: Table,
    index: Index,
    changes: readonly Modification[],
    audit: AuditContext,
  ): Promise<(RowVersions | null)[]> {
    this.attempt.expectWrites(table, changes.length);
    const [stamps] = await Promise.all([
      Promise.all(changes.map(() => this.stamp(table))),
      Promise.all(changes.map((change) => this.find(table, index, change))),
    ]);
    const results: (RowVersions | null)[] = [];
    for (const [at, change] of changes.entries()) {
      const previous = await this.find(table, index, change);
      if (previous) {
        const least = (previous.timestamp as bigint) + 1n;
        const row = table.copyRow({
          ...previous,
          ...change.values,
          timestamp: stamps[at]! > least ? stamps[at] : least,
        });
        await this.claimKeys(table, row, previous);
        this.attempt.write({ table, previous, row, audit });
        results.push({ row: table.copyRow(row), previous: table.copyRow(previous) });
      } else {
        results.push(null);
      }
    }
    return results;
  }

  async delete(
    table: Table,
    index: Index,
    targets: readonly Target[],
    audit: AuditContext,
  ): Promise<(AnyRow | null)[]> {
    this.attempt.expectWrites(table, targets.length);
    await Promise.all(targets.map((target) => this.find(table, index, target)));
    const results: (AnyRow | null)[] = [];
    for (const target of targets) {
      const previous = await this.find(table, index, target);
      if (previous) this.attempt.write({ table, previous, row: null, audit });
      results.push(previous && table.copyRow(previous));
    }
    return results;
  }

  private async find(table: Table, index: Index, { key, timestamp }: Target): Promise<AnyRow | null> {
    const row = await this.attempt.read(slotOf(table, index, key));
    return timestamp === undefined || row?.timestamp === timestamp ? row : null;
  }

  private stamp(table: Table): Promise<bigint> {
    return this.attempt.draw({ table, column: table.column('recordId') }) as Promise<bigint>;
  }

  private async newRow(table: Table, values: AnyRow): Promise<AnyRow> {
    const row = { ...values };
    const generated = table.stored.filter(({ spec }) => spec.generator && spec.generator.kind !== 'timestamp');
    // An id that is given may have to move its counter.
    if (generated.some(({ name }) => values[name] !== undefined)) this.attempt.giveUp(true);
    await Promise.all(
      generated.map(async (column) => {
        row[column.name] =
          column.spec.generator!.kind === 'uuid' ? randomUUID() : await this.attempt.draw({ table, column });
      }),
    );
    row.timestamp = row.recordId;
    return table.copyRow(row);
  }

  /** A key that is taken is left for PostgreSQL to refuse, in its own way. A freshly generated one needs no look. */
  private async claimKeys(table: Table, row: AnyRow, previous: AnyRow | null): Promise<void> {
    const held = slotsOf(table, previous).map(({ id }) => id);
    const wanted = slotsOf(table, row).filter(({ id, index }) =>
      previous ? !held.includes(id) : !index.columns.some(({ spec }) => spec.generator),
    );
    if (wanted.length > 0 && (await Promise.all(wanted.map((slot) => this.attempt.read(slot)))).some(Boolean))
      this.attempt.giveUp(false);
  }
}
