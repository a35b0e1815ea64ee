import type { Row } from '@tidewire/model';
import type { JobReplay, JobReplayRun } from '@tidewire/platform';
import type { Job } from './catalogue.js';
import { iso, rowsOf, type Queryable } from './plain-sql.js';
import {
  dataOf,
  inTurn,
  IS_OPEN,
  overridesText,
  refuse,
  refuseBackfilled,
  refuseFuture,
  refuseReplayed,
  type ConfigOverrides,
} from './runs.js';

const MAX_REPLAY_RUNS = 100_000;

export type Replay = Omit<Row<typeof JobReplay>, 'replayId'> & { readonly replayId: string };
export type ReplayRun = Pick<Row<typeof JobReplayRun>, 'scheduledAt' | 'status' | 'reason'>;

export interface ReplayOrder {
  /** Both are included. */
  readonly from: number;
  readonly to: number;
  readonly isParallel?: boolean;
  readonly description?: string;
  readonly overrides?: ConfigOverrides;
}

/** The times that a replay would run, or its refusal. */
export async function planReplay(on: Queryable, job: Job, { from, to, overrides }: ReplayOrder): Promise<number[]> {
  const { timetable, schedule } = job;
  const { cron, limits } = timetable;
  overridesText(job, overrides);
  if (from > to) refuse('The range ends before it starts');
  // It is the ticks that count, so that a date can stand for its whole day.
  const [first, last] = [cron.next(from - 1) ?? Infinity, cron.previous(to + 1) ?? -Infinity];
  if (first <= last) refuseFuture(job, last);
  if (first < (limits.from ?? -Infinity)) refuse(`The range starts before ${job.name} does, on ${schedule.startDate}`);
  if (last > (limits.to ?? Infinity)) refuse(`The range ends after ${job.name} does, on ${schedule.endDate}`);
  const times = [...timetable.between(from, to).take(MAX_REPLAY_RUNS + 1)];
  if (times.length === 0) refuse(`${job.name} has no scheduled time in that range`);
  if (times.length > MAX_REPLAY_RUNS) refuse(`A replay has at most ${MAX_REPLAY_RUNS} runs. Split the range`);
  await refuseReplayed(on, job, (start, end) => start <= last && end >= first);
  await refuseBackfilled(on, job, dataOf(job, first, last));
  const [busy] = await rowsOf<{ runId: string; status: string }>(
    on,
    `SELECT run_id, status FROM job_run WHERE job_name = $1 AND is_on_schedule AND status IN ('QUEUED', 'RUNNING')
      AND scheduled_at BETWEEN $2 AND $3 LIMIT 1`,
    [job.name, iso(first), iso(last)],
  );
  if (busy) refuse(`The range holds ${busy.runId}, which is ${busy.status.toLowerCase()}`);
  return times;
}

/** Stores a replay for the scheduler, and gives its id. */
export function createReplay(client: Queryable, job: Job, order: ReplayOrder): Promise<string> {
  return inTurn(client, job.name, async () => {
    const times = (await planReplay(client, job, order)).map(iso);
    const [replay] = await rowsOf<Replay>(
      client,
      `INSERT INTO job_replay (job_name, start_time, end_time, is_parallel, description, config, created_at)
        VALUES ($1, $2, $3, $4, $5, $6, now()) RETURNING replay_id`,
      [job.name, times[0], times.at(-1), !!order.isParallel, order.description, overridesText(job, order.overrides)],
    );
    const text = 'INSERT INTO job_replay_run (replay_id, scheduled_at) SELECT $1, unnest($2::timestamptz[])';
    await client.query(text, [replay!.replayId, times]);
    return replay!.replayId;
  });
}

export async function findReplay(on: Queryable, replayId: string): Promise<Replay> {
  const text = 'SELECT * FROM job_replay WHERE replay_id = $1';
  const [replay] = /^\d{1,18}$/.test(replayId) ? await rowsOf<Replay>(on, text, [replayId]) : [];
  return replay ?? refuse(`There is no replay ${replayId}`);
}

/** Copies the outcomes of the runs that a replay has started. Says whether there were any. */
export async function collectOutcomes(on: Queryable, { replayId, jobName }: Replay): Promise<boolean> {
  const { rowCount } = await on.query(
    `UPDATE job_replay_run own SET status = run.status, reason = run.reason FROM job_run run
      WHERE own.replay_id = $1 AND own.status = 'STARTED' AND run.job_name = $2 AND run.replay_id = $1
        AND run.scheduled_at = own.scheduled_at AND NOT run.${IS_OPEN}`,
    [replayId, jobName],
  );
  return !!rowCount;
}

/** Cancels what is left of a replay. Call it in the job's turn. */
export async function endReplay(
  on: Queryable,
  replay: Replay,
  status: Replay['status'],
  reason: string,
): Promise<void> {
  const { replayId, jobName } = replay;
  await on.query(
    `UPDATE job_run SET status = 'CANCELLED', reason = $3, ended_at = now()
      WHERE job_name = $1 AND replay_id = $2 AND ${IS_OPEN}`,
    [jobName, replayId, reason],
  );
  await collectOutcomes(on, replay);
  await on.query(
    `UPDATE job_replay_run SET status = 'CANCELLED', reason = $2 WHERE replay_id = $1 AND status IN ('PENDING', 'STARTED')`,
    [replayId, reason],
  );
  await on.query('UPDATE job_replay SET status = $2, ended_at = now() WHERE replay_id = $1', [replayId, status]);
}

export async function cancelReplay(client: Queryable, replayId: string): Promise<void> {
  await inTurn(client, (await findReplay(client, replayId)).jobName, async () => {
    const replay = await findReplay(client, replayId);
    if (replay.endedAt) refuse(`Replay ${replayId} has ended already, as ${replay.status}`);
    await endReplay(client, replay, 'CANCELLED', 'Its replay was cancelled');
  });
}
