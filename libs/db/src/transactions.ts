import { setTimeout as sleep } from 'node:timers/promises';
import { TidewireError, type DataModel } from '@tidewire/model';
import type pg from 'pg';
import { auditSetting, setAuditSql, type AuditContext } from './audit-context.js';
import { isConflict, translateError } from './database-errors.js';
import { Session, timeLimitSql } from './session.js';
import { withinTime } from './within-time.js';

const RETRY_FOR_MS = 20_000;
const MAX_RETRY_PAUSE_MS = 200;
/** Work that has lost this often takes turns with its like, rather than go on losing to it. */
const LOSSES_BEFORE_TURNS = 2;
const MAX_TURN_WAIT_MS = 1000;

const BEGIN_READ = 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY';
// A sequential scan, which PostgreSQL prefers on small tables, would conflict with every write to the table.
const BEGIN_WRITE = 'BEGIN ISOLATION LEVEL SERIALIZABLE; SET LOCAL enable_seqscan = off';

/** A session on a pooled connection, until `end` is called. */
export interface Lease {
  readonly session: Session;
  /** ABANDON drops the connection, for work whose statement may still be running. */
  end(outcome: 'COMMIT' | 'ROLLBACK' | 'ABANDON'): Promise<void>;
}

/** Hands out transactions on a pool. */
export class Transactions {
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly model: DataModel,
    readonly pool: pg.Pool,
  ) {}

  /** For one statement, which needs no transaction around it. */
  async statement<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return finish(await this.lease(), work);
  }

  /** Every read sees the database as it stood at the first. */
  async read<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return finish(await this.beginRead(), work);
  }

  /** A serialisable transaction. `work` is run again after a conflict with another. No statement outlasts `deadline` by much. */
  async write<T>(
    audit: AuditContext,
    work: (session: Session) => Promise<T>,
    deadline?: number,
    losses: number = 0,
  ): Promise<T> {
    const giveUpAt = Date.now() + RETRY_FOR_MS;
    const run = async (): Promise<T> =>
      finish(await this.beginWrite(audit, deadline ? timeLimitSql(deadline) : ''), work);
    for (let attempt = 0; ; attempt++) {
      try {
        return await (losses + attempt < LOSSES_BEFORE_TURNS ? run() : this.inTurn(run));
      } catch (error) {
        if (!isConflict(error)) throw error;
        if (Date.now() > giveUpAt) {
          throw new TidewireError('UNAVAILABLE', 'Too many others are writing the same rows. Nothing was written');
        }
        await sleep(Math.random() * Math.min(2 ** attempt, MAX_RETRY_PAUSE_MS));
      }
    }
  }

  beginRead(): Promise<Lease> {
    return this.lease(BEGIN_READ);
  }

  /** For a long write of whole sets, which could not be run again after a conflict and so relies on row locks. */
  beginBulk(): Promise<Lease> {
    return this.lease('BEGIN ISOLATION LEVEL READ COMMITTED');
  }

  async beginWrite(audit: AuditContext, settings: string): Promise<Lease> {
    const lease = await this.lease(`${BEGIN_WRITE}; ${setAuditSql(audit)}; ${settings}`);
    lease.session.audit = auditSetting(audit);
    return lease;
  }

  /** The wait is bounded, so that slow work holds up no other. */
  private inTurn<T>(run: () => Promise<T>): Promise<T> {
    const result = withinTime(() => this.lastTurn, MAX_TURN_WAIT_MS).then(run, run);
    this.lastTurn = result.catch(() => {});
    return result;
  }

  private async lease(begin?: string): Promise<Lease> {
    const client = await this.pool.connect().catch((error: unknown) => {
      throw translateError(this.model, error, true);
    });
    const session = new Session(this.model, client);
    // Not awaited: a failure here fails the next statement. Only reads overlap it, so nothing is written outside it.
    if (begin) session.run({ text: begin }, true).catch(() => {});
    const end: Lease['end'] = async (outcome) => {
      if (outcome === 'ABANDON') {
        void session.close();
        return client.release(true);
      }
      let commits = false;
      const lastStatement = (): string => {
        commits = outcome === 'COMMIT' && !session.failure;
        return commits ? 'COMMIT' : 'ROLLBACK';
      };
      try {
        await session.close(begin ? lastStatement : undefined);
        client.release();
      } catch (error) {
        client.release(!isConflict(error));
        if (commits) throw commitFailure(translateError(this.model, error));
      }
      if (outcome === 'COMMIT' && session.failure) throw session.failure as Error;
    };
    return { session, end };
  }
}

async function finish<T>(lease: Lease, work: (session: Session) => Promise<T>): Promise<T> {
  let result: T;
  try {
    result = await work(lease.session);
  } catch (error) {
    await lease.end(error instanceof TidewireError && error.code === 'OPERATION_TIMEOUT' ? 'ABANDON' : 'ROLLBACK');
    // Whatever the work made of a conflict, it must be run again.
    throw isConflict(lease.session.failure) ? lease.session.failure : error;
  }
  await lease.end('COMMIT');
  return result;
}

/** The connection was lost between sending COMMIT and hearing the answer. */
export class CommitInDoubtError extends TidewireError {
  constructor() {
    super('UNAVAILABLE', 'The database was lost during the commit, which may or may not have taken effect');
  }
}

function commitFailure(error: unknown): unknown {
  return error instanceof TidewireError && error.code === 'UNAVAILABLE' ? new CommitInDoubtError() : error;
}
