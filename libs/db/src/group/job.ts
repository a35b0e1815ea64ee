import type { AuditContext } from '../audit-context.js';
import type { WriteStore } from '../store.js';
import { withinTime } from '../within-time.js';
import type { WriteTurns } from '../write-turns.js';
import type { Attempt } from './attempt.js';

export interface Work<T> {
  /** Work of one kind tends to need the same things, such as raw SQL. */
  readonly kind: object;
  readonly audit: AuditContext;
  /** Counted from the call, waiting and every run included. */
  readonly timeoutMs: number;
  /** May be run several times, and must have no effect but through its store. */
  run(store: WriteStore): Promise<T>;
}

/** A finished attempt, which counts once it is committed. A failure counts too: it may rest on what was read. */
export interface Outcome {
  readonly job: Job;
  readonly attempt: Attempt;
  readonly result: PromiseSettledResult<unknown>;
}

/** A piece of work on its way to a commit. */
export class Job {
  readonly done = Promise.withResolvers<unknown>();
  /** How often it has lost to other writers. */
  setbacks = 0;
  hasRunAlone = false;
  readonly deadline: number;

  constructor(readonly work: Work<unknown>) {
    this.deadline = Date.now() + work.timeoutMs;
  }

  /** Runs the work once. */
  run(store: WriteStore & { turns: WriteTurns }): Promise<unknown> {
    return withinTime(() => store.turns.whole(this.work.run(store)), this.work.timeoutMs, this.deadline);
  }

  finish(result: PromiseSettledResult<unknown>): void {
    if (result.status === 'fulfilled') this.done.resolve(result.value);
    else this.done.reject(result.reason);
  }
}
