import { AsyncLocalStorage } from 'node:async_hooks';
import type { Db } from '@tidewire/db';
import { showValue, TidewireError, type AnyRow, type Table } from '@tidewire/model';
import { sizeOf } from '../batches.js';
import type { Item, Sink, SinkWork } from '../connector.js';
import { isOutage } from '../outage.js';
import { DbOperation } from './db-operation.js';

const BATCH_ROWS = 2500;
const BATCH_BYTES = 4 * 2 ** 20;

/** An error handler that uses `context.db` must not wait for the write that has called it. */
const insideWrite = new AsyncLocalStorage<boolean>();

type Items = Item<DbOperation>[];
type WriteAll = (table: Table, rows: AnyRow[], options: DbOperation['options']) => Promise<unknown>;

/** Writes in one transaction with the source's position: an input takes effect exactly once, as a whole. */
export function txDbSink(): Sink<DbOperation> {
  return { ...dbSink(), transaction: 'bulk' };
}

/** Commits as it goes, so it holds no lock for long. What was written before a failure stays. */
export function dbSink(): Sink<DbOperation> {
  return { open: () => ({ write: (work) => new BatchWriter(work).run() }) };
}

/** Writes one batch while the steps make the next. */
class BatchWriter {
  private batch: Items = [];
  private bytes = 0;
  private readonly tables = new Set<Table>();
  private writing: Promise<void> = Promise.resolve();

  constructor(private readonly work: SinkWork<DbOperation>) {
    work.settle = async (tables) => {
      if (insideWrite.getStore()) return;
      if (!tables || tables.some((table) => this.tables.has(table.auditOf ?? table))) await this.flush();
      await this.writing;
    };
  }

  async run(): Promise<void> {
    try {
      for (const stream of this.work.streams) {
        for await (const item of stream) {
          const { value } = item;
          if (!(value instanceof DbOperation)) {
            await this.work.settle!();
            await stream.refuse(item, new TypeError(`A database sink takes a DbOperation, not ${showValue(value)}`));
            continue;
          }
          this.tables.add(value.table);
          this.bytes += sizeOf(value.values);
          if (this.batch.push(item) === BATCH_ROWS || this.bytes > BATCH_BYTES) await this.flush();
        }
      }
    } finally {
      // Also after a step's failure: an earlier element may be the first at fault.
      await this.work.settle!();
    }
  }

  private async flush(): Promise<void> {
    await this.writing;
    const { batch } = this;
    [this.batch, this.bytes] = [[], 0];
    this.tables.clear();
    this.writing = this.writeRuns(batch);
    // Its failure is met by the next flush.
    this.writing.catch(() => {});
  }

  private async writeRuns(items: Items): Promise<void> {
    for (let start = 0, end = 1; start < items.length; end++) {
      if (end < items.length && items[end]!.value.isLike(items[start]!.value)) continue;
      await this.write(items.slice(start, end));
      start = end;
    }
  }

  /** A refusal undoes only the statement, and halving finds the element that it was for. */
  private async write(given: Items, mayRepeat: boolean = true): Promise<void> {
    const items = given.filter(({ stream }) => !stream.isCutBySink);
    const [first] = items;
    if (!first) return;
    const { operation, table, options } = first.value;
    const { db, signal } = this.work;
    signal.throwIfAborted();
    try {
      const rows = items.map(({ value }) => value.values);
      await (db[`${operation}All` satisfies keyof Db] as WriteAll).call(db, table, rows, options);
      for (const { stream } of items) stream.written++;
    } catch (error) {
      if (isOutage(error) || this.work.transaction?.session.failure) throw error;
      if (items.length > 1) {
        await this.write(items.slice(0, items.length >> 1));
        return this.write(items.slice(items.length >> 1));
      }
      // Another writer may have inserted the row between an upsert's look and its insert.
      const isRace = operation === 'upsert' && error instanceof TidewireError && error.code === 'DUPLICATE_KEY';
      if (isRace && mayRepeat) return this.write(items, false);
      await insideWrite.run(true, () => first.stream.refuse(first, error));
    }
  }
}
