import { HAS_SUCCEEDED, rowsOf, type Job, type JobCatalogue, type Queryable, type Run } from '@tidewire/jobs';
import { awaitedRuns } from './dependencies.js';

type WaitingRun = Run & {
  readonly isParallel: boolean;
  /** The run before it, if that has not succeeded. */
  readonly unmetPast: string | null;
};

/** Queues the waiting runs that nothing holds back, and notes what holds the rest. Gives the time of the next retry. */
export async function releaseRuns(client: Queryable, catalogue: JobCatalogue, historyStart: number): Promise<number> {
  const jobs = await rowsOf<{ jobName: string; active: number }>(
    client,
    `SELECT job_name, count(*) FILTER (WHERE status <> 'WAITING')::int AS active FROM job_run
      WHERE status IN ('WAITING', 'QUEUED', 'RUNNING') GROUP BY job_name HAVING bool_or(status = 'WAITING')`,
  );
  let nextRetry = Infinity;
  for (const { jobName, active } of jobs) {
    const job = catalogue.find(jobName);
    if (job) nextRetry = Math.min(nextRetry, await releaseOf(client, job, active, historyStart));
    else await note(client, await waitingRuns(client, jobName, false), () => 'The scheduler has no such job');
  }
  return nextRetry;
}

function waitingRuns(client: Queryable, jobName: string, dependsOnPast: boolean): Promise<WaitingRun[]> {
  return rowsOf<WaitingRun>(
    client,
    `SELECT run.*, coalesce((SELECT is_parallel FROM job_replay WHERE replay_id = run.replay_id), false) AS is_parallel,
        (SELECT CASE WHEN NOT ${HAS_SUCCEEDED} THEN run_id END FROM job_run
          WHERE $2 AND run.is_on_schedule AND job_name = $1 AND is_on_schedule AND scheduled_at < run.scheduled_at
          ORDER BY scheduled_at DESC LIMIT 1) AS unmet_past
      FROM job_run run WHERE status = 'WAITING' AND job_name = $1 ORDER BY scheduled_at`,
    [jobName, dependsOnPast],
  );
}

async function releaseOf(client: Queryable, job: Job, active: number, historyStart: number): Promise<number> {
  const waiting = await waitingRuns(client, job.name, !!job.dependsOnPast);
  const now = Date.now();
  const { due = [], later = [] } = Object.groupBy(waiting, ({ dueAt }) => (Number(dueAt) > now ? 'later' : 'due'));
  let room = (job.concurrency ?? 1) - active;
  const candidates = due.filter((run) => !run.unmetPast && (room > 0 || run.isParallel));
  const awaited = await awaitedRuns(client, job, candidates, historyStart);
  const ready = candidates.filter((run) => !awaited.has(run) && (run.isParallel || room-- > 0));
  if (ready.length > 0) {
    const text = `UPDATE job_run SET status = 'QUEUED', reason = NULL WHERE run_id = ANY($1) AND status = 'WAITING'`;
    await client.query(text, [ready.map(({ runId }) => runId)]);
  }
  await note(client, due, (run) => {
    const other = run.unmetPast ?? awaited.get(run);
    return other ? `It waits for ${other} to succeed` : candidates.includes(run) ? null : run.reason;
  });
  return Math.min(...later.map(({ dueAt }) => Number(dueAt)));
}

async function note(
  client: Queryable,
  runs: readonly WaitingRun[],
  reasonOf: (run: WaitingRun) => string | null,
): Promise<void> {
  const changed = runs.filter((run) => reasonOf(run) !== run.reason);
  if (changed.length === 0) return;
  await client.query(
    `UPDATE job_run SET reason = given.reason FROM unnest($1::text[], $2::text[]) AS given (id, reason)
      WHERE run_id = id AND status = 'WAITING'`,
    [changed.map(({ runId }) => runId), changed.map(reasonOf)],
  );
}
