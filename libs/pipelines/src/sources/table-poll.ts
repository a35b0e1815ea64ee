import { columnList, Parameters, qualified, quote, sequenceSqlName, type TextRow } from '@tidewire/db';
import { showFields, type AnyRow } from '@tidewire/model';
import type { SourceEnvironment } from '../connector.js';
import { readPositions, savePosition } from '../positions.js';
import { pause } from '../waiting.js';
import type { PollPlan } from './db-batch-query.js';

/** Stamps of one millisecond need not rise, and a stamp reads the clock just before it takes its counter's lock. */
const STAMP_MARGIN_MS = 20;
const MAX_WRITER_POLL_MS = 100;
const WRITER_PATIENCE_MS = 60_000;
const MONITOR = 'poll';

/**
 * Values are drawn in order, but commit in any. So a poll notes the highest value that it sees, waits for every
 * transaction that could hold a lower one, and only then reads up to it.
 *
 *   A draws 7 ............................ commits
 *   B    draws 8, commits                     |
 *   poll                  sees 8, waits for A | reads 7 and 8
 *
 * Those transactions hold a lock on the table or on its counter, from the draw until they end.
 */
export class TablePoll {
  private readonly source: string;
  private readonly part: string;
  private readonly from: string;
  private readonly isStamp: boolean;
  /** The rising field's value and the RECORD_ID, which orders rows of equal value. */
  private position: [string, string] | undefined;

  constructor(
    private readonly plan: PollPlan,
    private readonly environment: SourceEnvironment<AnyRow>,
  ) {
    const { table, rising, equals } = plan;
    this.source = plan.source ?? environment.name;
    this.part = JSON.stringify([table.name, rising.wireName, ...equals.map(([column, value]) => column.toSql(value))]);
    this.from = qualified(environment.transactions.model, table.sqlName);
    this.isStamp = rising.name === 'timestamp' || rising.name === 'recordId';
  }

  async run(): Promise<void> {
    const { db, signal } = this.environment;
    const stored = (await readPositions(db, this.source)).get(this.part);
    this.position = stored ? (JSON.parse(stored) as [string, string]) : undefined;
    while (!signal.aborted) {
      const highest = await this.highest();
      this.environment.ready();
      if (highest === undefined) {
        await pause(this.plan.delayMs, signal);
        continue;
      }
      await this.awaitWriters();
      while (await this.deliverUpTo(highest));
    }
  }

  private async highest(): Promise<string | undefined> {
    const rising = quote(this.plan.rising.sqlName);
    const parameters = new Parameters();
    const conditions = this.unread(parameters);
    if (this.isStamp)
      conditions.push(`${rising} < (floor(date_part('epoch', now()) * 1000)::bigint - ${STAMP_MARGIN_MS}) << 22`);
    const [row] = await this.query(
      `SELECT max(${rising}) FROM ${this.from} WHERE ${conditions.join(' AND ')}`,
      parameters.values,
    );
    return row![0] ?? undefined;
  }

  private async awaitWriters(): Promise<void> {
    const { table, rising } = this.plan;
    const { transactions, signal, report } = this.environment;
    const counter = this.isStamp ? 'tidewire_stamp' : sequenceSqlName(table, rising);
    const holders = async (): Promise<TextRow[]> =>
      this.query(
        `SELECT DISTINCT virtualtransaction, pid FROM pg_locks WHERE mode = 'RowExclusiveLock'
          AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
          AND relation IN (to_regclass($1), to_regclass($2))`,
        [this.from, qualified(transactions.model, counter)],
      );
    const since = Date.now();
    let awaited = await holders();
    for (let pauseMs = 2; awaited.length > 0; pauseMs = Math.min(2 * pauseMs, MAX_WRITER_POLL_MS)) {
      if (Date.now() - since > WRITER_PATIENCE_MS)
        report(
          MONITOR,
          `the poll of ${table.name} waits for an open transaction of PostgreSQL's process ${awaited[0]![1]}`,
        );
      await pause(pauseMs, signal);
      signal.throwIfAborted();
      const open = new Set((await holders()).map(([id]) => id));
      awaited = awaited.filter(([id]) => open.has(id));
    }
    report(MONITOR);
  }

  /** Says whether there may be more. */
  private async deliverUpTo(highest: string): Promise<boolean> {
    const { table, rising, batchSize } = this.plan;
    const parameters = new Parameters();
    const conditions = [
      ...this.unread(parameters),
      `${quote(rising.sqlName)} <= ${parameters.value(rising, rising.fromSql(highest))}`,
    ];
    const texts = await this.query(
      `SELECT ${columnList(table.stored)} FROM ${this.from} WHERE ${conditions.join(' AND ')}
        ORDER BY ${quote(rising.sqlName)}, record_id LIMIT ${batchSize}`,
      parameters.values,
    );
    const rows = texts.map((text) => table.rowFromSql(text));
    // Noted first, as a step may change its row.
    const positions = rows.map((row): [string, string] => [rising.toSql(row[rising.name])!, String(row.recordId)]);
    await this.environment.deliver({
      inputs: rows.map((value) => ({
        value,
        position: `${table.name} ${showFields(table.primaryKey.columns, value)}`,
      })),
      save: (db, count) => savePosition(db, this.source, this.part, JSON.stringify(positions[count - 1])),
    });
    this.position = positions.at(-1) ?? this.position;
    return rows.length === batchSize;
  }

  private unread(parameters: Parameters): string[] {
    const { rising, equals } = this.plan;
    const conditions = equals.map(([column, value]) => `${quote(column.sqlName)} = ${parameters.value(column, value)}`);
    if (!this.position) return ['true', ...conditions];
    const value = parameters.value(rising, rising.fromSql(this.position[0]));
    const name = quote(rising.sqlName);
    return [
      ...conditions,
      `${name} >= ${value}`,
      `(${name} > ${value} OR record_id > ${parameters.add(this.position[1], 'bigint')})`,
    ];
  }

  private query(text: string, values: unknown[]): Promise<TextRow[]> {
    return this.environment.transactions.statement((session) => session.prepared(text, values));
  }
}
