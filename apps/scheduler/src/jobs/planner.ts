import { Leader } from '@tidewire/feed';
import { iso, isLockHeld, plannerLockName, rowsOf, workerLockName, type JobCatalogue, type Run } from '@tidewire/jobs';
import type { Runtime } from '@tidewire/service';
import type pg from 'pg';
import { Alarm, listen } from '../alarm.js';
import { releaseRuns } from './release.js';
import { advanceReplays } from './replayer.js';
import type { Offers, RunQueue } from './run-queue.js';
import { openDueRuns } from './ticks.js';

/** While runs are under way, this often it looks for dead schedulers and for what the queue has lost. */
const WATCH_MS = 1000;
const SWEEP_MS = 3_600_000;
const DAY_MS = 86_400_000;

/** Turns time into runs, and queues those that may start. All that it knows is in PostgreSQL. */
export class Planner extends Leader {
  private readonly alarm = new Alarm();

  constructor(
    private readonly runtime: Runtime,
    private readonly catalogue: JobCatalogue,
    private readonly queue: RunQueue,
  ) {
    super('Planning jobs', runtime, [plannerLockName(runtime.app.name)]);
  }

  protected override prepare(client: pg.Client): Promise<void> {
    return listen(client, this.runtime.app.name, (table) => table.startsWith('job_') && this.alarm.ring());
  }

  protected async lead(client: pg.Client, signal: AbortSignal): Promise<void> {
    // Time with no scheduler does not count against a replay.
    await client.query(`UPDATE job_replay SET progressed_at = now() WHERE status = 'IN_PROGRESS'`);
    const offers = this.queue.openOffers();
    try {
      for (let sweepAt = 0; !signal.aborted;) {
        const next = await this.plan(client, offers);
        this.running();
        if (Date.now() >= sweepAt) sweepAt = await this.sweep(client);
        await this.alarm.rest(next, signal);
      }
    } finally {
      await offers.close();
    }
  }

  /** Gives the time at which there will be more to do. */
  private async plan(client: pg.Client, offers: Offers): Promise<number> {
    const { catalogue } = this;
    const { settings } = this.runtime;
    const nextTick = await openDueRuns(client, catalogue.jobs, this.runtime.log);
    await this.recover(client);
    await advanceReplays(client, catalogue, settings.replayTimeoutMinutes);
    const nextRetry = await releaseRuns(client, catalogue, this.historyStart());
    const active = await rowsOf<Run>(
      client,
      `SELECT run_id, attempt, status FROM job_run WHERE status IN ('QUEUED', 'RUNNING') ORDER BY scheduled_at`,
    );
    const queued = active.filter(({ status }) => status === 'QUEUED');
    if (queued.length > 0) await offers.offer(queued);
    return Math.min(nextTick, nextRetry, active.length > 0 ? Date.now() + WATCH_MS : Infinity);
  }

  /** Takes back the runs of schedulers that have lost their locks. Those can then commit nothing more of them. */
  private async recover(client: pg.Client): Promise<void> {
    const { app, log } = this.runtime;
    const running = await rowsOf<Run>(client, `SELECT run_id, attempt, worker FROM job_run WHERE status = 'RUNNING'`);
    for (const [worker, runs] of Map.groupBy(running, (run) => run.worker!)) {
      if (await isLockHeld(client, workerLockName(app.name, worker))) continue;
      for (const { runId, attempt } of runs) {
        // One that is locked belongs to a paused process, whose transaction PostgreSQL is about to end.
        const { rowCount } = await client.query(
          `UPDATE job_run SET status = 'QUEUED', interruptions = interruptions + 1
            WHERE run_id = (SELECT run_id FROM job_run WHERE run_id = $1 AND attempt = $2 AND status = 'RUNNING'
              FOR UPDATE SKIP LOCKED)`,
          [runId, attempt],
        );
        if (rowCount) log.warn(`${runId} is queued again, as its scheduler was lost`);
      }
    }
  }

  private historyStart(): number {
    return Date.now() - this.runtime.settings.jobHistoryDays * DAY_MS;
  }

  private async sweep(client: pg.Client): Promise<number> {
    await client.query(
      `WITH runs AS (DELETE FROM job_run WHERE ended_at < $1),
        replays AS (DELETE FROM job_replay WHERE ended_at < $1 RETURNING replay_id)
      DELETE FROM job_replay_run WHERE replay_id IN (SELECT replay_id FROM replays)`,
      [iso(this.historyStart())],
    );
    return Date.now() + SWEEP_MS;
  }
}
