import type { AnyRow, Index, Source, Table } from '@tidewire/model';
import { auditNextAs, type AuditContext } from './audit-context.js';
import { advanceCounters } from './counters.js';
import { runRawSql } from './raw-sql.js';
import { Select } from './select.js';
import type { Session, TextRow } from './session.js';
import type {
  Condition,
  Modification,
  ReadOptions,
  RowVersions,
  ScanOptions,
  Store,
  Target,
  WriteStore,
} from './store.js';
import {
  byPlace,
  deleteStatement,
  insertStatement,
  modifyStatement,
  runsOf,
  targetRuns,
  type Statement,
} from './write-statements.js';
import { WriteTurns } from './write-turns.js';

const FIRST_FETCH_ROWS = 100;
const MAX_FETCH_ROWS = 2000;
const FETCH_CHARACTERS = 4_000_000;

const fieldsOf = (row: AnyRow): string => Object.keys(row).join();

/** The store of one open transaction. */
export class SessionStore implements WriteStore {
  readonly turns = new WriteTurns();

  constructor(readonly session: Session) {}

  async lookup(
    source: Source,
    index: Index,
    keys: readonly AnyRow[],
    options: ReadOptions = {},
  ): Promise<(AnyRow | null)[]> {
    const lists = await new Select(this.session, source, options).byKeys(index.columns, keys);
    return lists.map(([row]) => row ?? null);
  }

  async *scan(source: Source, options: ScanOptions): AsyncGenerator<AnyRow[]> {
    const { session } = this;
    const select = new Select(session, source, options);
    const text = select.scanText(options);
    const cursor = session.uniqueName('scan');
    await session.once(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${text}`, select.parameters.values);
    try {
      for (let count = FIRST_FETCH_ROWS; ;) {
        const texts = await session.once(`FETCH ${count} FROM ${cursor}`);
        if (texts.length > 0) yield await select.rows(texts);
        if (texts.length < count) return;
        count = nextFetchCount(texts);
      }
    } finally {
      // Fails only if the transaction is over, which has closed the cursor.
      await session.once(`CLOSE ${cursor}`).catch(() => {});
    }
  }

  /** Counts the rows of the SQL statement, which are the source's if `isCountedBySql`. */
  async count(source: Source, where: readonly Condition[]): Promise<number> {
    const select = new Select(this.session, source, {});
    const [row] = await this.session.once(`SELECT count(*) ${select.from(where)}`, select.parameters.values);
    return Number(row![0]);
  }

  sql(text: string, values: unknown[], audit: AuditContext | undefined): Promise<AnyRow[]> {
    if (!audit) return runRawSql(this.session, text, values);
    return this.turns.take(() => {
      auditNextAs(this.session, audit);
      return runRawSql(this.session, text, values);
    });
  }

  reading<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return work(this);
  }

  writing<T>(_audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    const inner = new SessionStore(this.session);
    return this.turns.nest(() => this.session.savepoint(() => inner.turns.whole(work(inner))));
  }

  writingOnce<T>(_audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    return this.turns.take(() => work(this));
  }

  async insert(table: Table, rows: readonly AnyRow[], audit: AuditContext): Promise<AnyRow[]> {
    await advanceCounters(this.session, table, rows);
    return this.write(
      runsOf(rows, fieldsOf),
      audit,
      (run) => insertStatement(this.schema, table, run),
      (_, texts) => texts.map((text) => table.rowFromSql(text)),
    );
  }

  modify(
    table: Table,
    index: Index,
    changes: readonly Modification[],
    audit: AuditContext,
  ): Promise<(RowVersions | null)[]> {
    const runs = targetRuns(index, changes, ({ values }) => fieldsOf(values));
    return this.write(
      runs,
      audit,
      (run) => modifyStatement(this.schema, table, index, run),
      (run, texts) =>
        byPlace(run.length, texts, (text) => ({
          row: table.rowFromSql(text, 1),
          previous: table.rowFromSql(text, 1 + table.stored.length),
        })),
    );
  }

  delete(table: Table, index: Index, targets: readonly Target[], audit: AuditContext): Promise<(AnyRow | null)[]> {
    const runs = targetRuns(index, targets, () => '');
    return this.write(
      runs,
      audit,
      (run) => deleteStatement(this.schema, table, index, run),
      (run, texts) => byPlace(run.length, texts, (text) => table.rowFromSql(text, 1)),
    );
  }

  private get schema(): string {
    return this.session.model.name;
  }

  private async write<T, R>(
    runs: readonly T[][],
    audit: AuditContext,
    statementOf: (run: T[]) => Statement,
    read: (run: T[], texts: TextRow[]) => R[],
  ): Promise<R[]> {
    const results: R[] = [];
    for (const run of runs) {
      const { text, values } = statementOf(run);
      auditNextAs(this.session, audit);
      results.push(...read(run, await this.session.prepared(text, values)));
    }
    return results;
  }
}

/** Wide rows come in smaller batches, so that memory stays flat. */
function nextFetchCount(texts: readonly TextRow[]): number {
  let characters = 1;
  for (const text of texts) for (const value of text) characters += value?.length ?? 0;
  return Math.max(1, Math.min(MAX_FETCH_ROWS, Math.floor((FETCH_CHARACTERS * texts.length) / characters)));
}
