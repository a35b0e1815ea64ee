import { messageOf, TidewireError } from '@tidewire/model';
import { Cron } from '@tidewire/windows';

const MAX_TIMER_MS = 2 ** 31 - 1;

/** A period, or a cron expression such as `0 0 * * *`, in UTC unless a zone is named. */
export type Schedule = { readonly everyMs: number } | { readonly cron: string; readonly timeZone?: string };

/** The first time after `now`, in epoch milliseconds. */
export function nextTime(schedule: Schedule, now: number): number {
  if ('everyMs' in schedule) {
    if (!(schedule.everyMs >= 1))
      throw new TidewireError('INVALID_PARAMETER', `everyMs must be 1 or more, not ${schedule.everyMs}`);
    return now + schedule.everyMs;
  }
  try {
    const next = Cron.parse(schedule.cron, schedule.timeZone).next(now);
    if (next === undefined) throw new Error('it never comes');
    return next;
  } catch (error) {
    throw new TidewireError(
      'INVALID_PARAMETER',
      `The schedule ${JSON.stringify(schedule)} is not valid: ${messageOf(error)}`,
    );
  }
}

/** Calls `action` at each time. Gives a function that stops it. */
export function onSchedule(schedule: Schedule, action: () => void): () => void {
  let timer: NodeJS.Timeout;
  const waitFor = (time: number): void => {
    timer = setTimeout(
      () => {
        // A timer can fire early, and cannot wait longer than 24 days.
        if (Date.now() < time) return waitFor(time);
        waitFor(nextTime(schedule, Date.now()));
        action();
      },
      Math.max(0, Math.min(time - Date.now(), MAX_TIMER_MS)),
    );
  };
  waitFor(nextTime(schedule, Date.now()));
  return () => clearTimeout(timer);
}
