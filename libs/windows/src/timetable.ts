import { DAY, HOUR } from './calendar.js';
import type { Cron } from './cron.js';
import { ScheduleError } from './schedule-error.js';
import type { Span, Window } from './window.js';
import type { Zone } from './zone.js';

/** The most by which months differ in length, with a clock change on top. */
const MONTH_END_SLACK = 3 * DAY + HOUR;

/** A job's scheduled times, and the window of each. A time's window depends on nothing but that time. */
export class Timetable {
  /** Of the windows. */
  readonly zone: Zone;

  constructor(
    readonly cron: Cron,
    /** Without one, each run reads from the tick before it. */
    readonly window?: Window,
    /** Both are included. */
    readonly limits: { readonly from?: number; readonly to?: number } = {},
  ) {
    this.zone = window?.zone ?? cron.zone;
  }

  /** The first scheduled time after `time`. */
  next(time: number): number | undefined {
    const { from = -Infinity, to = Infinity } = this.limits;
    let tick = this.cron.next(Math.max(time, from - 1));
    while (tick !== undefined && this.isRedundant(tick)) tick = this.cron.next(tick);
    return tick !== undefined && tick <= to ? tick : undefined;
  }

  /** The last scheduled time before `time`. */
  previous(time: number): number | undefined {
    const { from = -Infinity, to = Infinity } = this.limits;
    let tick = this.cron.previous(Math.min(time, to + 1));
    while (tick !== undefined && this.isRedundant(tick)) tick = this.cron.previous(tick);
    return tick !== undefined && tick >= from ? tick : undefined;
  }

  /** The scheduled times from `from` to `to`, both included. */
  *between(from: number, to: number): Generator<number> {
    for (let time = this.next(from - 1); time !== undefined && time <= to; time = this.next(time)) yield time;
  }

  has(time: number): boolean {
    return this.next(time - 1) === time;
  }

  windowAt(time: number): Span {
    const { cron, window } = this;
    if (window) {
      const span = window.at(time);
      const start = cron.next(time - 1) === time ? this.mendedStart(window, time, span) : undefined;
      return start === undefined || start >= span.end ? span : { start, end: span.end };
    }
    const [start, end] = [cron.previous(time), cron.next(time - 1)];
    if (start === undefined || end === undefined)
      throw new ScheduleError(`The schedule has no tick on one side of ${cron.zone.format(time)}`);
    return { start, end };
  }

  /** A clock change can give a tick the very window of the tick before, which leaves it nothing to read. */
  private isRedundant(tick: number): boolean {
    const span = this.window && tryAt(this.window, tick);
    return !!span && (this.mendedStart(this.window, tick, span) ?? -Infinity) >= span.end;
  }

  /** The end of the window before, if only a clock change or a short month keeps this one from starting there. */
  private mendedStart(window: Window, tick: number, span: Span): number | undefined {
    const before = tryAt(window, this.cron.previous(tick));
    if (!before || (before.end === span.start && span.start < span.end)) return undefined;
    const isMonthEnd = (time: number): boolean => new Date(window.zone.wallOf(time)).getUTCDate() >= 28;
    const isShortMonth =
      window.fields.version !== 1 &&
      /[My]/.test(window.fields.size ?? '') &&
      [before.end, span.end].every(isMonthEnd) &&
      Math.abs(before.end - span.start) <= MONTH_END_SLACK;
    return isShortMonth || this.wouldMeet(window, tick, span, before) ? before.end : undefined;
  }

  /** Whether the two windows would meet if the clocks never changed. */
  private wouldMeet(window: Window, tick: number, span: Span, before: Span): boolean {
    const times = [before.start, before.end, span.start, span.end, this.cron.previous(tick)!, tick];
    const isSteady = (zone: Zone): boolean =>
      new Set(times.flatMap((time) => [time - DAY, time].map((each) => zone.offsetAt(each)))).size === 1;
    if (isSteady(this.cron.zone) && isSteady(window.zone)) return false;
    const [cron, zone] = [this.cron.frozenAt(tick), window.zone.frozenAt(tick)];
    const own = cron.previous(tick + 1);
    const earlier = own === undefined ? undefined : tryAt(window, cron.previous(own), zone);
    return !!earlier && earlier.start < earlier.end && earlier.end === tryAt(window, own, zone)?.start;
  }
}

/** A tick whose window is in error still has its run, which fails and says why. */
function tryAt(window: Window, time: number | undefined, zone?: Zone): Span | undefined {
  try {
    return time === undefined ? undefined : window.at(time, zone);
  } catch (error) {
    if (error instanceof ScheduleError) return undefined;
    throw error;
  }
}
