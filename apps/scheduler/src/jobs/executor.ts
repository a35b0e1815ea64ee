import { randomUUID } from 'node:crypto';
import { withinTime } from '@tidewire/db';
import { Leader } from '@tidewire/feed';
import { rowsOf, workerLockName, type JobCatalogue, type Run } from '@tidewire/jobs';
import type { Runtime } from '@tidewire/service';
import type pg from 'pg';
import { Alarm, listen } from '../alarm.js';
import { Attempt } from './attempt.js';
import type { RunQueue } from './run-queue.js';

/** How long the runs under way get to end when the process stops. */
const DRAIN_MS = 10_000;

/** Takes runs from the queue. It leads nobody: its lock is its own, and tells the planner that it is alive. */
export class Executor extends Leader {
  private readonly alarm = new Alarm();
  private readonly attempts = new Map<Attempt, Promise<void>>();
  /** Claims that may have taken effect, and attempts whose end could not be recorded. */
  private isUnsure = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly catalogue: JobCatalogue,
    private readonly queue: RunQueue,
    private readonly id: string = randomUUID(),
  ) {
    super('Running jobs', runtime, [workerLockName(runtime.app.name, id)]);
  }

  protected override prepare(client: pg.Client): Promise<void> {
    return listen(client, this.runtime.app.name, (table) => table === 'job_run' && this.alarm.ring());
  }

  protected async lead(client: pg.Client, signal: AbortSignal): Promise<void> {
    await this.giveBack(client);
    this.isUnsure = false;
    let isTaking = true;
    const close = await this.queue.consume(async (runId) => {
      if (!isTaking || signal.aborted) return;
      await this.perform(client, runId).catch((err: unknown) => {
        this.runtime.log.warn({ err }, `The record of ${runId} could not be kept`);
        this.isUnsure = true;
        this.alarm.ring();
      });
    });
    this.running();
    try {
      for (; !signal.aborted && !this.isUnsure; await this.alarm.rest(Infinity, signal)) await this.dropLost(client);
    } finally {
      isTaking = false;
      const ended = (): Promise<unknown> => Promise.allSettled(this.attempts.values());
      if (this.runtime.isStopping) await withinTime(ended, DRAIN_MS).catch(() => {});
      for (const attempt of this.attempts.keys()) attempt.abandon();
      await Promise.all([ended(), close()]);
    }
    await this.giveBack(client);
  }

  private async perform(client: pg.Client, runId: string): Promise<void> {
    const [run] = await rowsOf<Run>(
      client,
      `UPDATE job_run SET status = 'RUNNING', attempt = attempt + 1, worker = $2, started_at = now(),
        reason = CASE WHEN is_failing THEN reason END
        WHERE run_id = $1 AND status = 'QUEUED' AND job_name = ANY($3) RETURNING *`,
      [runId, this.id, this.catalogue.jobs.map(({ name }) => name)],
    );
    if (!run) return;
    const attempt = new Attempt(this.runtime, this.catalogue.find(run.jobName)!, run);
    const ended = attempt.run().finally(() => this.attempts.delete(attempt));
    this.attempts.set(attempt, ended);
    await ended;
    this.runtime.handled++;
  }

  /** Stops the attempts whose runs have been cancelled or taken back. */
  private async dropLost(client: pg.Client): Promise<void> {
    const attempts = [...this.attempts.keys()];
    if (attempts.length === 0) return;
    const runs = await rowsOf<Run>(
      client,
      'SELECT run_id, attempt, round, status FROM job_run WHERE run_id = ANY($1)',
      [attempts.map(({ record }) => record.runId)],
    );
    for (const attempt of attempts) {
      const { record } = attempt;
      const now = runs.find(({ runId }) => runId === record.runId);
      if (!now || now.status === 'CANCELLED' || now.round !== record.round) attempt.cancel();
      else if (now.status === 'QUEUED' || now.attempt !== record.attempt) attempt.abandon();
    }
  }

  /** For when it has no attempt under way. */
  private async giveBack(client: pg.Client): Promise<void> {
    await client.query(`UPDATE job_run SET status = 'QUEUED' WHERE status = 'RUNNING' AND worker = $1`, [this.id]);
  }
}
