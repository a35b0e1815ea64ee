import { SessionStore } from '../session-store.js';
import type { Transactions } from '../transactions.js';
import type { Job } from './job.js';

/** Left for the batch, and for checks of tokens and rights. */
const RESERVED_CONNECTIONS = 2;

/** Runs jobs in a transaction each, on all of the pool but a reserve. */
export class SoloRuns {
  private readonly waiting = new Set<Job>();
  private free: number;

  constructor(private readonly transactions: Transactions) {
    this.free = Math.max(1, transactions.pool.options.max - RESERVED_CONNECTIONS);
  }

  add(job: Job): void {
    job.hasRunAlone = true;
    if (this.free === 0) return void this.waiting.add(job);
    this.free--;
    this.transactions
      .write(job.work.audit, (session) => job.run(new SessionStore(session)), job.deadline, job.setbacks)
      .then(job.done.resolve, job.done.reject)
      .finally(() => this.release())
      .catch(job.done.reject);
  }

  private release(): void {
    this.free++;
    const [next] = this.waiting;
    if (next && this.waiting.delete(next)) this.add(next);
  }
}
