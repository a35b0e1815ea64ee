import { qualified, type Session, type Transactions } from '@tidewire/db';
import type { Row } from '@tidewire/model';
import { PipelineCommand, PipelineState } from '@tidewire/platform';
import type pg from 'pg';
import type { PipelineDefinition } from '../definition.js';
import { storable } from './input-failure.js';

export type Status = Row<typeof PipelineState>['status'];

export interface Counts {
  readonly inputs?: number;
  readonly written?: number;
  readonly skipped?: number;
  readonly failed?: number;
}

export class LeadLost extends Error {
  constructor(name: string) {
    super(`another process has taken over ${name}`);
  }
}

/** A pipeline's row, for one term of leadership. Every commit of the pipeline goes through it. */
export class Ledger {
  private readonly table: string;

  private constructor(
    private readonly transactions: Transactions,
    private readonly name: string,
    private readonly term: string,
  ) {
    this.table = qualified(transactions.model, PipelineState.sqlName);
  }

  /** Begins a term, on the connection that holds the leader's lock. */
  static async claim(
    transactions: Transactions,
    client: pg.Client,
    { name, plan }: PipelineDefinition,
  ): Promise<{ ledger: Ledger; status: Status; reason: string | null }> {
    const { model } = transactions;
    // A leader that hangs in mid-input could never commit it, but would hold its rows' locks for ever.
    await client.query(
      `SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory' AND objsubid = 2
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
        AND classid = hashtext($1)::oid AND objid = hashtext($2)::oid`,
      [`tidewire ${model.name}`, name],
    );
    const { rows } = await client.query<{ term: string; status: Status; reason: string | null }>(
      `INSERT INTO ${qualified(model, PipelineState.sqlName)} AS state (pipeline_name, status, term) VALUES ($1, $2, 1)
        ON CONFLICT (pipeline_name) DO UPDATE SET term = state.term + 1 RETURNING term::text, status, reason`,
      [name, plan.autoStart === false ? 'STOPPED' : 'WAITING'],
    );
    const { term, status, reason } = rows[0]!;
    return { ledger: new Ledger(transactions, name, term), status, reason };
  }

  /** Lets a later leader find the transaction. */
  async mark(session: Session): Promise<void> {
    const keys = [`tidewire ${this.transactions.model.name}`, this.name];
    await session.prepared('SELECT pg_advisory_xact_lock_shared(hashtext($1), hashtext($2))', keys);
  }

  async count(session: Session, { inputs = 0, written = 0, skipped = 0, failed = 0 }: Counts): Promise<void> {
    const additions = 'inputs = inputs + $3, written = written + $4, skipped = skipped + $5, failed = failed + $6';
    await this.update(session, `${additions}, last_input_at = clock_timestamp()`, [inputs, written, skipped, failed]);
  }

  /** A commit that is in doubt holds the row until it is decided. So positions that are read after this are final. */
  async awaitCommits(): Promise<void> {
    const text = `SELECT FROM ${this.table} WHERE pipeline_name = $1 FOR SHARE`;
    await this.transactions.statement((session) => session.prepared(text, [this.name]));
  }

  setStatus(status: Status, reason?: string): Promise<void> {
    return this.transactions.statement((session) =>
      this.update(session, 'status = $3, reason = $4', [status, reason ? storable(reason) : null]),
    );
  }

  /** Passes each waiting order to `obey`, in turn, and then forgets it. */
  async takeCommands(obey: (command: 'START' | 'STOP') => Promise<void>): Promise<void> {
    const table = qualified(this.transactions.model, PipelineCommand.sqlName);
    const run = (text: string, value: unknown): Promise<(string | null)[][]> =>
      this.transactions.statement((session) => session.prepared(text, [value]));
    const waiting = await run(
      `SELECT command_id, command FROM ${table} WHERE pipeline_name = $1 ORDER BY 1`,
      this.name,
    );
    for (const [id, command] of waiting) {
      await obey(command as 'START' | 'STOP');
      await run(`DELETE FROM ${table} WHERE command_id = $1`, id);
    }
  }

  private async update(session: Session, assignments: string, values: unknown[]): Promise<void> {
    const text = `UPDATE ${this.table} SET ${assignments} WHERE pipeline_name = $1 AND term = $2 RETURNING 1`;
    if ((await session.prepared(text, [this.name, this.term, ...values])).length === 0) throw new LeadLost(this.name);
  }
}
