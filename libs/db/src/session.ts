import { TidewireError, type DataModel } from '@tidewire/model';
import type pg from 'pg';
import { isConflict, translateError } from './database-errors.js';

/** Values as PostgreSQL prints them, for the codecs to read. */
export type TextRow = (string | null)[];

/** The database ends a statement this long after a deadline, so that the caller's own timer comes first. */
const GRACE_MS = 100;
const MAX_PREPARED_STATEMENTS = 1000;
const AS_TEXT = { getTypeParser: () => (text: string) => text } as unknown as pg.CustomTypesConfig;
const statementNames = new Map<string, string>();

function statementName(text: string): string | undefined {
  if (!statementNames.has(text) && statementNames.size < MAX_PREPARED_STATEMENTS) {
    statementNames.set(text, `tidewire_${statementNames.size}`);
  }
  return statementNames.get(text);
}

export function timeLimitSql(deadline: number): string {
  return `SET LOCAL statement_timeout = ${Math.max(0, Math.ceil(deadline - Date.now())) + GRACE_MS}`;
}

export function transactionEnded(): TidewireError {
  return new TidewireError('DATABASE_ERROR', 'The transaction has ended. Is an await missing?');
}

/** One transaction's use of a connection. Statements run one at a time, in the order of the calls. */
export class Session {
  /** The first failure. PostgreSQL runs nothing after it, so it stands even if the caller catches it. */
  failure: unknown;
  /** The text of the audit setting in force. */
  audit: string | undefined;
  /** In a transaction, epoch milliseconds that no statement outlasts by much. */
  deadline: number | undefined;
  private limitedAt = 0;
  private isOpen = true;
  private queue: Promise<unknown> = Promise.resolve();
  private names = 0;

  constructor(
    readonly model: DataModel,
    readonly client: pg.ClientBase,
  ) {}

  /** Runs a statement whose text recurs, so that it is worth preparing. */
  async prepared(text: string, values: unknown[] = []): Promise<TextRow[]> {
    const result = await this.run({ name: statementName(text), text, values, rowMode: 'array', types: AS_TEXT });
    return result.rows as TextRow[];
  }

  async once(text: string, values: unknown[] = []): Promise<TextRow[]> {
    return (await this.run({ text, values, rowMode: 'array', types: AS_TEXT })).rows as TextRow[];
  }

  run(query: pg.QueryConfig & { rowMode?: 'array'; queryMode?: 'extended' }): Promise<pg.QueryResult> {
    return this.enqueue(async () => {
      if (this.failure) throw this.failure as Error;
      try {
        if (this.deadline !== undefined) await this.limitTime(this.deadline);
        return await this.client.query(query);
      } catch (error) {
        this.failure = translateError(this.model, error);
        throw this.failure;
      }
    });
  }

  /** Runs `work` so that its failure undoes its own writes and no others. */
  async savepoint<T>(work: () => Promise<T>): Promise<T> {
    const name = this.uniqueName('savepoint');
    await this.once(`SAVEPOINT ${name}`);
    try {
      const result = await work();
      await this.once(`RELEASE ${name}`);
      return result;
    } catch (error) {
      await this.queue;
      if (isConflict(this.failure)) throw this.failure;
      this.failure = this.audit = undefined;
      await this.once(`ROLLBACK TO ${name}; RELEASE ${name}`);
      throw error;
    }
  }

  uniqueName(prefix: string): string {
    return `${prefix}_${++this.names}`;
  }

  /** Waits for the statements under way, and refuses any more: the connection is about to serve someone else. */
  async close(): Promise<void> {
    this.isOpen = false;
    await this.queue;
  }

  /** PostgreSQL gives its limit to each statement afresh, so the limit must shrink as time passes. */
  private async limitTime(deadline: number): Promise<void> {
    const now = Date.now();
    if (now - this.limitedAt < GRACE_MS) return;
    this.limitedAt = now;
    await this.client.query(timeLimitSql(deadline));
  }

  private enqueue<T>(step: () => Promise<T>): Promise<T> {
    if (!this.isOpen) return Promise.reject(transactionEnded());
    const result = this.queue.then(step);
    this.queue = result.catch(() => {});
    return result;
  }
}
