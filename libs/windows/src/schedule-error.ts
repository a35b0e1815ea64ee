/** A window, cron expression, zone or time that makes no sense. Its message names every fault. */
export class ScheduleError extends Error {
  override readonly name: string = 'ScheduleError';

  constructor(...problems: string[]) {
    super(problems.join('; '));
  }
}

export function quoted(value: unknown): string {
  return JSON.stringify(typeof value === 'string' ? value.slice(0, 100) : value) ?? 'nothing';
}
