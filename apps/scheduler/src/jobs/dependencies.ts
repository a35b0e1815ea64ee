import { HAS_SUCCEEDED, iso, rowsOf, runIdOf, type Job, type Queryable, type Run } from '@tidewire/jobs';
import { ScheduleError, type Span } from '@tidewire/windows';
import { LRUCache } from 'lru-cache';

/** A run that waits is looked at again and again, and may need thousands of times. */
const known = new LRUCache<string, number[]>({ maxSize: 1_000_000, sizeCalculation: ({ length }) => length + 10 });

/** The times of `upstream` whose windows end inside `span`. With none, its last time that is not after `time`. */
function timesNeeded({ timetable }: Pick<Job, 'timetable'>, time: number, span: Span): number[] {
  const endAt = (tick: number): number => {
    try {
      return timetable.windowAt(tick).end;
    } catch (error) {
      if (error instanceof ScheduleError) return tick;
      throw error;
    }
  };
  const latest = timetable.previous(time + 1);
  const needed: number[] = [];
  for (let tick = latest; tick !== undefined && endAt(tick) > span.start; tick = timetable.previous(tick))
    if (endAt(tick) <= span.end) needed.push(tick);
  needed.reverse();
  for (let tick = timetable.next(time); tick !== undefined && endAt(tick) <= span.end; tick = timetable.next(tick))
    if (endAt(tick) > span.start) needed.push(tick);
  return needed.length > 0 || latest === undefined ? needed : [latest];
}

/** Gives, for a run, the first run of another job that it must still wait for. */
export async function awaitedRuns(
  client: Queryable,
  job: Job,
  runs: readonly Run[],
  historyStart: number,
): Promise<Map<Run, string>> {
  const awaited = new Map<Run, string>();
  for (const upstream of job.dependencies) {
    const needs = runs
      .filter((run) => !awaited.has(run) && run.origin !== 'BACKFILL' && run.dstart && run.dend)
      .map((run) => {
        const span = { start: run.dstart!.getTime(), end: run.dend!.getTime() };
        const key = `${run.runId} ${span.start} ${span.end} ${upstream.name}`;
        const times = known.get(key) ?? timesNeeded(upstream, run.scheduledAt.getTime(), span);
        known.set(key, times);
        return { run, times };
      });
    const all = [...new Set(needs.flatMap(({ times }) => times))];
    if (all.length === 0) continue;
    // A time with no run is not waited for if its run may have been swept away, or is from before the job existed.
    const missing = await rowsOf<{ at: Date }>(
      client,
      `SELECT at FROM unnest($2::timestamptz[]) AS at
        LEFT JOIN job_run ON job_name = $1 AND scheduled_at = at AND is_on_schedule
        WHERE CASE WHEN run_id IS NOT NULL THEN NOT ${HAS_SUCCEEDED}
          WHEN at < $3 THEN at > (SELECT planned_through FROM job_cursor WHERE job_name = $1)
          ELSE $4 OR at > (SELECT first_seen_at FROM job_cursor WHERE job_name = $1) END`,
      [upstream.name, all.map(iso), iso(historyStart), upstream.timetable.limits.from !== undefined],
    );
    const unmet = new Set(missing.map(({ at }) => at.getTime()));
    for (const { run, times } of needs) {
      const time = times.find((each) => unmet.has(each));
      if (time !== undefined) awaited.set(run, runIdOf(upstream, time));
    }
  }
  return awaited;
}
