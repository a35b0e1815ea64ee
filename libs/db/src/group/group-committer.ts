import type { Transactions } from '../transactions.js';
import { Batcher } from './batcher.js';
import { Job, type Work } from './job.js';
import { SoloRuns } from './solo-runs.js';

/** After so many in a row have needed their own transaction, a kind of work goes straight to one for a while. */
const HABIT_RUNS = 16;
const HABIT_MS = 1000;

/** Commits work serialisably, and lets work that comes together share a transaction. */
export class GroupCommitter {
  private readonly solo: SoloRuns;
  private readonly batcher: Batcher | undefined;
  private readonly aloneUntil = new WeakMap<object, number>();
  private readonly streaks = new WeakMap<object, number>();
  private underWay = 0;

  constructor(transactions: Transactions, isGrouping: boolean) {
    this.solo = new SoloRuns(transactions);
    const runAlone = (job: Job, isHabit: boolean): void => {
      const { kind } = job.work;
      if (isHabit) this.streaks.set(kind, (this.streaks.get(kind) ?? 0) + 1);
      if (isHabit && this.streaks.get(kind)! >= HABIT_RUNS) this.aloneUntil.set(kind, Date.now() + HABIT_MS);
      this.solo.add(job);
    };
    this.batcher = isGrouping ? new Batcher(transactions, runAlone) : undefined;
  }

  /** Gives the work's result once it is committed. Its failure undoes its own writes and no others. */
  async run<T>(work: Work<T>): Promise<T> {
    const job = new Job(work);
    // Work that comes alone has nothing to share, and a batch would cost it a round trip.
    const isLone = this.underWay === 0 && (this.batcher?.lastSize ?? 0) <= 1;
    if (!this.batcher || isLone || Date.now() < (this.aloneUntil.get(work.kind) ?? 0)) this.solo.add(job);
    else this.batcher.add(job);
    this.underWay++;
    try {
      return (await job.done.promise) as T;
    } finally {
      this.underWay--;
      if (!job.hasRunAlone) this.streaks.delete(work.kind);
    }
  }
}
