import type { WorkerLog } from '@tidewire/feed';
import { inTransaction, iso, openRuns, rowsOf, type Job, type Queryable } from '@tidewire/jobs';

/** A time that is this late, as after a restart or a change of leader, does not count as missed. */
export const GRACE_MS = 60_000;
/** Later times get their runs as these end. */
const MAX_WAITING_RUNS = 1000;

interface Cursor {
  readonly jobName: string;
  readonly plannedThrough: Date;
  readonly waiting: number;
}

/** Where a job that has never run begins. */
function firstPosition({ timetable, catchUp }: Job, now: number): number {
  const { from } = timetable.limits;
  if (from === undefined) return now;
  return (catchUp ? from : (timetable.previous(now + 1) ?? now)) - 1;
}

/** Makes the runs whose times have come, and gives the next time. */
export async function openDueRuns(client: Queryable, jobs: readonly Job[], log: WorkerLog): Promise<number> {
  const cursors = await rowsOf<Cursor>(
    client,
    `SELECT job_name, planned_through, (SELECT count(*)::int FROM job_run
      WHERE status = 'WAITING' AND job_name = job_cursor.job_name) AS waiting FROM job_cursor`,
  );
  const byJob = new Map(cursors.map((cursor) => [cursor.jobName, cursor]));
  let earliest = Infinity;
  for (const job of jobs) {
    const { name, timetable, catchUp } = job;
    const now = Date.now();
    const cursor = byJob.get(name);
    const position = cursor?.plannedThrough.getTime() ?? firstPosition(job, now);
    const room = Math.max(0, MAX_WAITING_RUNS - (cursor?.waiting ?? 0));
    const unmissed = catchUp ? -Infinity : Math.min(now - GRACE_MS, timetable.previous(now + 1) ?? now);
    const times = [...timetable.between(Math.max(position + 1, unmissed), now).take(room)];
    const through = times.at(-1) ?? position;
    if (times.length > 0 || !cursor) {
      await inTransaction(client, async () => {
        await openRuns(client, job, times, { origin: 'SCHEDULE' });
        await client.query(
          `INSERT INTO job_cursor (job_name, first_seen_at, planned_through) VALUES ($1, $2, $3)
            ON CONFLICT (job_name) DO UPDATE SET planned_through = excluded.planned_through`,
          [name, iso(now), iso(through)],
        );
      });
    }
    const first = times.length > 0 ? timetable.next(position)! : undefined;
    if (first !== times[0])
      log.warn(`${name} does not catch up, so its times from ${iso(first!)} until ${iso(times[0]!)} are skipped`);
    if (times.length < room) earliest = Math.min(earliest, timetable.next(Math.max(through, now)) ?? Infinity);
  }
  return earliest;
}
