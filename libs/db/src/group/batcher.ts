import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { AnyRow, Table } from '@tidewire/model';
import { isConflict } from '../database-errors.js';
import { CommitInDoubtError, type Transactions } from '../transactions.js';
import { AttemptStore } from './attempt-store.js';
import { Attempt, type Surroundings } from './attempt.js';
import { Batch } from './batch.js';
import { Demands } from './demands.js';
import { flush } from './flush.js';
import type { Counter, Drawn } from './generated-values.js';
import type { Job, Outcome } from './job.js';
import { SideEffects } from './side-effects.js';
import type { Slot } from './writes.js';

const MAX_NEW_JOBS = 256;
/** After this many trips to the database, a batch commits what it has, and the rest carry on in the next. */
const MAX_ROUNDS = 8;
const MAX_SETBACKS = 8;
/** A row that someone else has locked must not hold up a whole batch. */
const LOCK_TIMEOUT = "SET LOCAL lock_timeout = '200ms'";

/**
 * Runs jobs in shared serialisable transactions, one batch at a time.
 *
 * A job runs in memory and notes what it reads. It takes its place in a batch only if all of that is still what the
 * batch would give it, so the result is that of running the jobs one by one in that order. Otherwise it runs again.
 * A batch never waits for a job's own code: a slow job reads from whichever batch is open, and joins a later one.
 */
export class Batcher implements Surroundings {
  /** How many jobs the last batch committed. */
  lastSize = 0;
  private readonly demands = new Demands();
  private readonly sideEffects = new SideEffects();
  private readonly fresh: Job[] = [];
  private readonly toRepeat: Job[] = [];
  private finished: Outcome[] = [];
  private open: Batch | undefined;
  private isLooping = false;

  constructor(
    private readonly transactions: Transactions,
    private readonly runAlone: (job: Job, isHabit: boolean) => void,
  ) {}

  add(job: Job): void {
    this.fresh.push(job);
    this.wake();
  }

  read(slot: Slot): AnyRow | null | undefined {
    const row = this.open?.slots.get(slot.id);
    if (row === undefined) this.demands.lookUp(slot);
    return row;
  }

  draw(counter: Counter): Drawn | undefined {
    return this.demands.take(counter);
  }

  nextRound(): Promise<boolean> {
    this.wake();
    return this.demands.nextRound();
  }

  hasSideEffects(table: Table): boolean {
    return this.sideEffects.has(table);
  }

  private wake(): void {
    if (this.isLooping) return;
    this.isLooping = true;
    void this.loop();
  }

  private async loop(): Promise<void> {
    // Whatever else has arrived in this turn of the event loop joins in. Nothing waits for more.
    await nextTurn();
    while (this.fresh.length + this.toRepeat.length + this.finished.length > 0 || !this.demands.isEmpty) {
      const accepted: Outcome[] = [];
      try {
        await this.commit(accepted);
        for (const { job, result } of accepted) job.finish(result);
        this.lastSize = accepted.length;
      } catch (error) {
        await this.recover(accepted, error);
      }
      await nextTurn();
    }
    this.isLooping = false;
  }

  private async commit(accepted: Outcome[]): Promise<void> {
    // Counted before the snapshot, so that each job sees whatever was acknowledged before it came.
    const arrivals = Math.min(this.fresh.length, MAX_NEW_JOBS);
    const lease = await this.transactions.beginWrite({}, LOCK_TIMEOUT);
    const batch = new Batch(lease.session, accepted);
    try {
      await this.sideEffects.refresh(lease.session);
      await this.fill(batch, arrivals);
      await lease.session.idle();
      flush(lease.session, batch.writes);
    } catch (error) {
      await lease.end('ROLLBACK');
      throw error;
    }
    await lease.end('COMMIT');
  }

  private async fill(batch: Batch, arrivals: number): Promise<void> {
    this.open = batch;
    this.demands.beginBatch(arrivals);
    try {
      this.judgeFinished();
      for (const job of this.fresh.splice(0, arrivals)) void this.attempt(job);
      for (let round = 0; ; round++) {
        await nextTurn();
        // One at a time, as jobs that lost to the same write would only lose to each other.
        for (const job of this.toRepeat.splice(0)) await Promise.race([this.attempt(job), nextTurn()]);
        if (round >= MAX_ROUNDS || (this.demands.isEmpty && this.toRepeat.length === 0)) return;
        await this.demands.serve(batch.session, batch.slots);
        this.judgeFinished();
      }
    } finally {
      this.open = undefined;
      this.demands.endBatch();
    }
  }

  private async attempt(job: Job): Promise<void> {
    const attempt = new Attempt(this);
    let result: PromiseSettledResult<unknown>;
    try {
      result = { status: 'fulfilled', value: await job.run(new AttemptStore(attempt)) };
    } catch (reason) {
      result = { status: 'rejected', reason };
    }
    attempt.isOver = true;
    if (attempt.runAlone) this.runAlone(job, attempt.runAlone.isHabit);
    else if (result.status === 'rejected' && (attempt.reads.size === 0 || Date.now() >= job.deadline))
      job.finish(result);
    else this.judge({ job, attempt, result });
  }

  private judgeFinished(): void {
    for (const outcome of this.finished.splice(0)) this.judge(outcome);
  }

  private judge(outcome: Outcome): void {
    if (this.open?.hasForeignIds(outcome)) return this.runAlone(outcome.job, true);
    const unknown = this.open?.unknownSlots(outcome);
    if (unknown?.length !== 0) {
      this.finished.push(outcome);
      for (const slot of unknown ?? []) this.demands.lookUp(slot);
      void this.nextRound();
    } else if (!this.open!.accept(outcome)) {
      this.demands.giveBack(outcome.attempt.drawn.filter(({ session }) => session === this.open!.session));
      if (++outcome.job.setbacks > MAX_SETBACKS) this.runAlone(outcome.job, false);
      else this.toRepeat.push(outcome.job);
    }
  }

  private async recover(accepted: readonly Outcome[], error: unknown): Promise<void> {
    if (error instanceof CommitInDoubtError) return accepted.forEach(({ job }) => job.done.reject(error));
    if (isConflict(error)) {
      // Another transaction won. The outcomes that it did not touch still hold, and are judged again in order.
      // Those with ids or stamps need new ones.
      const [tired, others] = [true, false].map((isTired) =>
        accepted.filter(({ job }) => job.setbacks >= MAX_SETBACKS === isTired),
      );
      for (const { job } of tired!) this.runAlone(job, false);
      const most = others!.reduce((worst, { job }) => Math.max(worst, ++job.setbacks), 0);
      this.finished.unshift(...others!.filter(({ attempt }) => attempt.drawn.length === 0));
      this.fresh.unshift(...others!.filter(({ attempt }) => attempt.drawn.length > 0).map(({ job }) => job));
      if (most > 1) await sleep(Math.random() * most);
      return;
    }
    // One job's write was refused, or the database is away. Alone, each gets its own answer.
    const outcomes = [...accepted, ...this.finished.splice(0)];
    for (const job of [...outcomes.map(({ job }) => job), ...this.toRepeat.splice(0)]) this.runAlone(job, false);
    if (outcomes.length === 0) for (const job of this.fresh.splice(0)) this.runAlone(job, false);
    this.demands.fail();
  }
}
