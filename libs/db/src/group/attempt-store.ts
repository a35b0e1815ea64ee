import { randomUUID } from 'node:crypto';
import type { AnyRow, Column, Index, Source, Table } from '@tidewire/model';
import type { AuditContext } from '../audit-context.js';
import type { Modification, ReadOptions, RowVersions, Store, Target, WriteStore } from '../store.js';
import { WriteTurns } from '../write-turns.js';
import type { Attempt } from './attempt.js';
import type { Counter } from './generated-values.js';
import { slotOf, writeOf, type Slot } from './writes.js';

/** What an insert into a table needs besides the given values. */
interface Needs {
  readonly generated: readonly Column[];
  readonly counters: readonly Counter[];
  /** A freshly generated key cannot be taken, so only these need a look. */
  readonly chosenKeys: readonly Index[];
}

const needsByTable = new WeakMap<Table, Needs>();

/** The store of work in a batch. It serves lookups by key and writes; for anything else, the work runs alone. */
export class AttemptStore implements WriteStore {
  readonly turns = new WriteTurns();

  constructor(private readonly attempt: Attempt) {}

  lookup(source: Source, index: Index, keys: readonly AnyRow[], options?: ReadOptions): Promise<(AnyRow | null)[]> {
    const table = source.root;
    let slots: Slot[] | undefined;
    return this.attempt.until(() => {
      // A view, a history or a table that a trigger fills would not show the writes that are still in memory.
      if (source !== table || table.auditOf || options?.asOf) this.attempt.giveUp(true);
      slots ??= keys.map((key) => slotOf(table, index, key));
      return this.attempt.rowsAt(slots)?.map((row) => row && table.copyRow(row));
    });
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
    const { attempt } = this;
    attempt.expectWrites(table, rows.length);
    const { generated, counters, chosenKeys } = needsOf(table);
    // An id that is given may have to move its counter.
    if (rows.some((row) => generated.some(({ name }) => row[name] !== undefined))) attempt.giveUp(true);
    const wanted = rows.length === 1 ? counters : rows.flatMap(() => counters);
    const drawn: unknown[] = [];
    await attempt.until(() => attempt.draw(wanted, drawn));
    const inserted: AnyRow[] = [];
    let used = 0;
    for (const values of rows) {
      const whole = { ...values };
      for (const { name, spec } of generated)
        whole[name] = spec.generator!.kind === 'uuid' ? randomUUID() : drawn[used++];
      whole.timestamp = whole.recordId;
      const row = table.copyRow(whole);
      if (chosenKeys.length > 0) await this.claim(chosenKeys.map((index) => slotOf(table, index, row)));
      attempt.write(writeOf(table, null, row, audit));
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
    const stamps: bigint[] = [];
    await Promise.all([
      this.attempt.until(() =>
        this.attempt.draw(
          changes.map(() => stamp),
          stamps,
        ),
      ),
      this.read(changes.map(({ key }) => slotOf(table, index, key))),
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
        const write = writeOf(table, previous, row, audit);
        const slots = table.indices.filter(({ unique }) => unique).map((each) => slotOf(table, each, row));
        await this.claim(slots.filter(({ id }) => !write.left.includes(id)));
        this.attempt.write(write);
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
    await this.read(targets.map(({ key }) => slotOf(table, index, key)));
    const results: (AnyRow | null)[] = [];
    for (const target of targets) {
      const previous = await this.find(table, index, target);
      if (previous) this.attempt.write(writeOf(table, previous, null, audit));
      results.push(previous && table.copyRow(previous));
    }
    return results;
  }

  private async find(table: Table, index: Index, { key, timestamp }: Target): Promise<AnyRow | null> {
    const [row = null] = await this.read([slotOf(table, index, key)]);
    return timestamp === undefined || row?.timestamp === timestamp ? row : null;
  }

  /** A key that is taken is left for PostgreSQL to refuse, in its own way. */
  private async claim(slots: readonly Slot[]): Promise<void> {
    if (slots.length > 0 && (await this.read(slots)).some(Boolean)) this.attempt.giveUp(false);
  }

  private read(slots: readonly Slot[]): Promise<(AnyRow | null)[]> {
    return this.attempt.until(() => this.attempt.rowsAt(slots));
  }
}

function needsOf(table: Table): Needs {
  let needs = needsByTable.get(table);
  if (!needs) {
    const generated = table.stored.filter(({ spec }) => spec.generator && spec.generator.kind !== 'timestamp');
    needs = {
      generated,
      counters: generated.filter(({ spec }) => spec.generator!.kind !== 'uuid').map((column) => ({ table, column })),
      chosenKeys: table.indices.filter(({ unique, columns }) => unique && !columns.some(({ spec }) => spec.generator)),
    };
    needsByTable.set(table, needs);
  }
  return needs;
}
