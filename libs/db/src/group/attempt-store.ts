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
    const rows = await this.attempt.read(keys.map((key) => slotOf(table, index, key)));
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
    const generated = table.stored.filter(({ spec }) => spec.generator && spec.generator.kind !== 'timestamp');
    // An id that is given may have to move its counter.
    if (rows.some((row) => generated.some(({ name }) => row[name] !== undefined))) this.attempt.giveUp(true);
    const counters = generated
      .filter(({ spec }) => spec.generator!.kind !== 'uuid')
      .map((column) => ({ table, column }));
    const drawn = (await this.attempt.draw(rows.length === 1 ? counters : rows.flatMap(() => counters))).values();
    const inserted: AnyRow[] = [];
    for (const values of rows) {
      const whole = { ...values };
      for (const { name, spec } of generated)
        whole[name] = spec.generator!.kind === 'uuid' ? randomUUID() : drawn.next().value;
      whole.timestamp = whole.recordId;
      const row = table.copyRow(whole);
      if (table.indices.some(isChosenKey)) await this.claimKeys(table, row, null);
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
    const stamp = { table, column: table.column('recordId') };
    const [stamps] = await Promise.all([
      this.attempt.draw(changes.map(() => stamp)) as Promise<bigint[]>,
      this.attempt.read(changes.map(({ key }) => slotOf(table, index, key))),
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
    await this.attempt.read(targets.map(({ key }) => slotOf(table, index, key)));
    const results: (AnyRow | null)[] = [];
    for (const target of targets) {
      const previous = await this.find(table, index, target);
      if (previous) this.attempt.write({ table, previous, row: null, audit });
      results.push(previous && table.copyRow(previous));
    }
    return results;
  }

  private async find(table: Table, index: Index, { key, timestamp }: Target): Promise<AnyRow | null> {
    const [row = null] = await this.attempt.read([slotOf(table, index, key)]);
    return timestamp === undefined || row?.timestamp === timestamp ? row : null;
  }

  /** A key that is taken is left for PostgreSQL to refuse, in its own way. */
  private async claimKeys(table: Table, row: AnyRow, previous: AnyRow | null): Promise<void> {
    const held = slotsOf(table, previous).map(({ id }) => id);
    const wanted = slotsOf(table, row).filter(({ id, index }) => (previous ? !held.includes(id) : isChosenKey(index)));
    if (wanted.length > 0 && (await this.attempt.read(wanted)).some(Boolean)) this.attempt.giveUp(false);
  }
}

/** A freshly generated key cannot be taken, so it needs no look. */
function isChosenKey({ unique, columns }: Index): boolean {
  return unique && !columns.some(({ spec }) => spec.generator);
}
