import { DAY, floorTo } from './calendar.js';
import { parseCron, type CronDialect, type CronPattern } from './cron-pattern.js';
import { Zone } from './zone.js';

const FIRST_DAY = Date.UTC(1900, 0, 1);
const LAST_DAY = Date.UTC(2200, 0, 1);
const MAX_CACHED_DAYS = 8;

/** How many of the sorted values are at or before `time`. */
function countUpTo(sorted: Float64Array, time: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The ticks of a cron expression in a zone, in epoch milliseconds. A skipped time moves forward. A repeated time ticks
 * once, unless the expression ticks in every hour. The cron libraries differ on both, and between `next` and `previous`.
 */
export class Cron {
  private readonly days = new Map<number, Float64Array>();

  private constructor(
    private readonly pattern: CronPattern,
    readonly zone: Zone,
  ) {}

  static parse(text: string, timeZone?: string, dialect: CronDialect = 'unix'): Cron {
    return new Cron(parseCron(text, dialect), Zone.named(timeZone));
  }

  /** The same expression, if the clocks stayed for ever as they are at `instant`. */
  frozenAt(instant: number): Cron {
    return new Cron(this.pattern, this.zone.frozenAt(instant));
  }

  /** The first tick after `time`. */
  next(time: number): number | undefined {
    // A skipped time may have moved into the next day.
    const first = Math.max(FIRST_DAY, floorTo(this.zone.wallOf(time), DAY) - DAY);
    for (let day = first; day < LAST_DAY; day += DAY) {
      const ticks = this.ticksOn(day);
      if (ticks && ticks.at(-1)! > time) return ticks[countUpTo(ticks, time)];
    }
    return undefined;
  }

  /** The last tick before `time`. */
  previous(time: number): number | undefined {
    const last = Math.min(LAST_DAY - DAY, floorTo(this.zone.wallOf(time), DAY) + DAY);
    for (let day = last; day >= FIRST_DAY; day -= DAY) {
      const ticks = this.ticksOn(day);
      if (ticks && ticks[0]! < time) return ticks[countUpTo(ticks, time - 1) - 1];
    }
    return undefined;
  }

  private ticksOn(day: number): Float64Array | undefined {
    const { times, isEveryHour, hasDay } = this.pattern;
    if (this.days.has(day) || !hasDay(new Date(day))) return this.days.get(day);
    const { zone } = this;
    const offset = zone.offsetAt(day - DAY);
    const ticks =
      offset === zone.offsetAt(day + 2 * DAY)
        ? new Float64Array(times).map((time) => day + time - offset)
        : new Float64Array(times.flatMap((time) => zone.instantsOf(day + time).slice(0, isEveryHour ? 2 : 1))).sort();
    if (this.days.size >= MAX_CACHED_DAYS) this.days.clear();
    this.days.set(day, ticks);
    return ticks;
  }
}
