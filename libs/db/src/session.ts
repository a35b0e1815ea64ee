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

function ignore(): void {}

function statementName(text: string): string | undefined {
  if (!statementNames.has(text) && statementNames.size < MAX_PREPARED_STATEMENTS) {
    statementNames.set(text, `tidewire_${statementNames.size}`);
  }
  return statementNames.get(text);
}

/**
 * Without a callback, pg makes one that V8 puts in the old space. That keeps the rows, and all that waited for them, alive
 * until a full collection.
 */
function send(client: pg.ClientBase, query: pg.QueryConfig): Promise<pg.QueryResult> {
  return new Promise((resolve, reject) =>
    client.query(query, (error, result) => (error ? reject(error) : resolve(result))),
  );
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
  /** What an overlapping statement waits for: the last one that was not. */
  private barrier: Promise<unknown> = this.queue;
  private names = 0;

  constructor(
    readonly model: DataModel,
    readonly client: pg.ClientBase,
  ) {}

  /** Runs a statement whose text recurs, so that it is worth preparing. */
  async prepared(text: string, values: unknown[] = [], overlaps: boolean = false): Promise<TextRow[]> {
    const result = await this.run(
      { name: statementName(text), text, values, rowMode: 'array', types: AS_TEXT },
      overlaps,
    );
    return result.rows as TextRow[];
  }

  async once(text: string, values: unknown[] = []): Promise<TextRow[]> {
    return (await this.run({ text, values, rowMode: 'array', types: AS_TEXT })).rows as TextRow[];
  }

  /** On a pipelined connection, statements that overlap are sent together, and take one round trip between them. */
  run(
    query: pg.QueryConfig & { rowMode?: 'array'; queryMode?: 'extended' },
    overlaps: boolean = false,
  ): Promise<pg.QueryResult> {
    return this.enqueue(overlaps, async () => {
      if (this.failure) throw this.failure as Error;
      try {
        if (this.deadline !== undefined && this.isLimitStale())
          await send(this.client, { text: timeLimitSql(this.deadline) });
        return await send(this.client, query);
      } catch (error) {
        // So that it leads to the caller, and not to the socket.
        Error.captureStackTrace(error as Error);
        throw (this.failure ??= translateError(this.model, error));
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

  /** Waits for the statements under way. */
  async idle(): Promise<void> {
    await this.queue;
  }

  /**
   * Refuses any more statements, as the connection is about to serve someone else, and waits for those under way.
   * `last` may be sent behind statements that overlap: if one of them fails, PostgreSQL takes a COMMIT for a ROLLBACK.
   */
  async close(last?: () => string): Promise<void> {
    const ending = last && this.enqueue(true, () => send(this.client, { text: last() }));
    this.isOpen = false;
    await this.queue;
    await ending;
  }

  /** PostgreSQL gives its limit to each statement afresh, so the limit must shrink as time passes. */
  private isLimitStale(): boolean {
    const now = Date.now();
    if (now - this.limitedAt < GRACE_MS) return false;
    this.limitedAt = now;
    return true;
  }

  private enqueue<T>(overlaps: boolean, step: () => Promise<T>): Promise<T> {
    if (!this.isOpen) return Promise.reject(transactionEnded());
    const { pipeline, connection } = this.client as pg.Client;
    if (!overlaps || !pipeline) {
      const result = this.queue.then(step);
      this.barrier = this.queue = result.then(ignore, ignore);
      return result;
    }
    const result = this.barrier.then(() => {
      connection.stream.cork();
      process.nextTick(() => connection.stream.uncork());
      return step();
    });
    this.queue = this.queue.then(() => result).then(ignore, ignore);
    result.catch(ignore);
    return result;
  }
}
