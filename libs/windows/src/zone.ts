import { IANAZone } from 'luxon';
import { DAY, floorTo, isWritable, MINUTE, SECOND } from './calendar.js';
import { quoted, ScheduleError } from './schedule-error.js';

const MAX_CACHED_DAYS = 5000;
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(\.\d+)? ?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/i;

interface DayOffsets {
  readonly before: number;
  readonly changesAt: number;
  readonly after: number;
}

/** Converts between instants and wall times. All are epoch milliseconds. */
export class Zone {
  static readonly UTC = new Zone('UTC', () => 0);
  private static readonly known = new Map([['utc', Zone.UTC]]);
  /** A look-up through Intl is slow, and a schedule makes thousands. */
  private readonly days = new Map<number, DayOffsets>();

  private constructor(
    readonly name: string,
    private readonly lookUp: (instant: number) => number,
  ) {}

  static named(name: string = 'UTC'): Zone {
    const known = Zone.known.get(name.toLowerCase());
    if (known) return known;
    // Intl also takes bare offsets, whose sign PostgreSQL would read the other way round.
    if (!/^[a-z]/i.test(name) || !IANAZone.isValidZone(name))
      throw new ScheduleError(`There is no time zone ${quoted(name)}. Give a name such as Europe/London or UTC`);
    const rules = IANAZone.create(name);
    const zone = new Zone(name, (instant) => Math.round(rules.offset(instant)) * MINUTE);
    Zone.known.set(name.toLowerCase(), zone);
    return zone;
  }

  /** This zone, if its clocks stayed for ever as they are at `instant`. */
  frozenAt(instant: number): Zone {
    const offset = this.offsetAt(instant);
    return new Zone(this.name, () => offset);
  }

  offsetAt(instant: number): number {
    const day = floorTo(instant, DAY);
    const { before, changesAt, after } = this.days.get(day) ?? this.survey(day);
    return instant < changesAt ? before : after;
  }

  wallOf(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** A repeated wall time has two, in order. A skipped one moves forward by the length of the gap. */
  instantsOf(wall: number): [number, ...number[]] {
    const [early, late] = [wall - this.offsetAt(wall - DAY), wall - this.offsetAt(wall + DAY)];
    if (early === late || this.wallOf(late) !== wall) return [early];
    return this.wallOf(early) === wall ? [early, late] : [late];
  }

  instantOf(wall: number): number {
    return this.instantsOf(wall)[0];
  }

  /** RFC 3339, in whole seconds. */
  format(instant: number): string {
    const offset = this.offsetAt(instant);
    const length = new Date(Math.abs(offset)).toISOString().slice(11, 16);
    const suffix = offset === 0 ? 'Z' : `${offset < 0 ? '-' : '+'}${length}`;
    return new Date(instant + offset).toISOString().slice(0, 19) + suffix;
  }

  /** Reads RFC 3339, to the second. A date, or a time with no offset, is taken to be in this zone. */
  parse(text: string): number {
    const [, date, minutes = '00:00', seconds = ':00', , offset] = TIME.exec(text.trim()) ?? [];
    const written = `${date}T${minutes}${seconds}`;
    const wall = Date.parse(`${written}Z`);
    // Date.parse lets 30 February through.
    if (!isWritable(wall) || !new Date(wall).toISOString().startsWith(written))
      throw new ScheduleError(`${quoted(text)} is not a time. Write 2024-03-07 or 2024-03-07T02:00:00Z`);
    return offset ? Date.parse(written + offset.toUpperCase()) : this.instantOf(wall);
  }

  /** As `parse`, but a date stands for the whole of its day. */
  parseEnd(text: string): number {
    const instant = this.parse(text);
    return text.includes(':') ? instant : this.instantOf(Date.parse(text.trim()) + DAY) - 1;
  }

  private survey(day: number): DayOffsets {
    const [before, after] = [this.lookUp(day), this.lookUp(day + DAY)];
    let [low, changesAt] = [day, day + DAY];
    while (before !== after && changesAt - low > SECOND) {
      const middle = floorTo((low + changesAt) / 2, SECOND);
      if (this.lookUp(middle) === before) low = middle;
      else changesAt = middle;
    }
    if (this.days.size >= MAX_CACHED_DAYS) this.days.clear();
    const offsets = { before, changesAt, after };
    this.days.set(day, offsets);
    return offsets;
  }
}
