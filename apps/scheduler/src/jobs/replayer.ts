import {
  collectOutcomes,
  endReplay,
  findReplay,
  inTurn,
  iso,
  openRuns,
  rowsOf,
  type Job,
  type JobCatalogue,
  type Queryable,
  type Replay,
} from '@tidewire/jobs';

const PARALLEL_RUNS = 16;

/** Takes each replay that has not ended one step further. */
export async function advanceReplays(
  client: Queryable,
  catalogue: JobCatalogue,
  timeoutMinutes: number,
): Promise<void> {
  const text = `SELECT replay_id, job_name FROM job_replay WHERE status IN ('CREATED', 'IN_PROGRESS') ORDER BY replay_id`;
  for (const { replayId, jobName } of await rowsOf<Replay>(client, text)) {
    const job = catalogue.find(jobName);
    if (!job) continue;
    await inTurn(client, jobName, async () => {
      const replay = await findReplay(client, replayId);
      if (!replay.endedAt) await advance(client, job, replay, timeoutMinutes);
    });
  }
}

async function advance(client: Queryable, job: Job, replay: Replay, timeoutMinutes: number): Promise<void> {
  const { replayId, progressedAt, isParallel, config } = replay;
  if ((await collectOutcomes(client, replay)) || !progressedAt) {
    const text = `UPDATE job_replay SET status = 'IN_PROGRESS', progressed_at = now() WHERE replay_id = $1`;
    await client.query(text, [replayId]);
  } else if (Date.now() - progressedAt.getTime() > timeoutMinutes * 60_000) {
    return endReplay(client, replay, 'TIMEOUT', `None of its replay's runs ended in ${timeoutMinutes} minutes`);
  }
  const counts = await rowsOf<{ status: string; count: number }>(
    client,
    'SELECT status, count(*)::int FROM job_replay_run WHERE replay_id = $1 GROUP BY status',
    [replayId],
  );
  const countOf = (sought: string): number => counts.find(({ status }) => status === sought)?.count ?? 0;
  const hasFailed = countOf('FAILED') + countOf('CANCELLED') > 0;
  if (countOf('PENDING') + countOf('STARTED') === 0 || (hasFailed && job.dependsOnPast))
    return endReplay(client, replay, hasFailed ? 'FAILED' : 'SUCCESS', 'A run before it did not succeed');

  const pending = await rowsOf<{ scheduledAt: Date }>(
    client,
    `SELECT scheduled_at FROM job_replay_run WHERE replay_id = $1 AND status = 'PENDING' ORDER BY scheduled_at LIMIT $2`,
    [replayId, (isParallel ? PARALLEL_RUNS : 1) - countOf('STARTED')],
  );
  if (pending.length === 0) return;
  const times = pending.map(({ scheduledAt }) => scheduledAt.getTime());
  // A run that has yet to start is taken over. One that is under way is left to end, and is then run again.
  await client.query(
    `UPDATE job_run SET status = 'CANCELLED' WHERE job_name = $1 AND is_on_schedule AND scheduled_at = ANY($2)
      AND status = 'WAITING'`,
    [job.name, times.map(iso)],
  );
  const opened = await openRuns(client, job, times, { origin: 'REPLAY', replayId, config });
  await client.query(`UPDATE job_replay_run SET status = 'STARTED' WHERE replay_id = $1 AND scheduled_at = ANY($2)`, [
    replayId,
    opened.map(({ scheduledAt }) => iso(scheduledAt)),
  ]);
}
