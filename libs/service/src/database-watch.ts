import { withinTime, type Transactions } from '@tidewire/db';
import { messageOf, type TidewireError } from '@tidewire/model';

const CHECK_EVERY_MS = 2000;
const ANSWER_WITHIN_MS = 10_000;

/** Knows whether the database is there, so that a process with nothing to do can still say when it could do nothing. */
export class DatabaseWatch {
  problem: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly transactions: Transactions) {
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private schedule(): void {
    this.timer = setTimeout(() => void this.check(), CHECK_EVERY_MS).unref();
  }

  private async check(): Promise<void> {
    const { pool } = this.transactions;
    // A pool that is all in use is busy, which is no outage.
    if (pool.idleCount > 0 || pool.totalCount < pool.options.max) {
      this.problem = await withinTime(() => pool.query(''), ANSWER_WITHIN_MS).then(
        () => undefined,
        (error: TidewireError) =>
          `PostgreSQL is not available: ${error.code === 'OPERATION_TIMEOUT' ? 'it does not answer' : messageOf(error)}`,
      );
    } else this.problem = undefined;
    if (this.timer) this.schedule();
  }
}
