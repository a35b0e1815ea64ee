import { floorTo, isWritable, SECOND } from './calendar.js';
import { quoted, ScheduleError } from './schedule-error.js';
import { version1, version2 } from './versions-1-2.js';
import { version3 } from './version-3.js';
import { Zone } from './zone.js';

/** A window's fields, as text that has yet to be checked. An empty one is unset. */
export interface WindowFields {
  /** The default is 3. */
  readonly version?: number;
  readonly size?: string;
  readonly truncateTo?: string;
  /** Version 3 only. */
  readonly shiftBy?: string;
  /** Version 3 only. */
  readonly location?: string;
  /** Versions 1 and 2 only. */
  readonly offset?: string;
}

/** From `start`, up to but not including `end`, in epoch milliseconds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Adds each fault of the fields to `problems`, and gives what computes a span if there was none. */
export type Version = (fields: WindowFields, problems: string[]) => (time: number, zone: Zone) => Span;

const VERSIONS = new Map<unknown, Version>([
  [1, version1],
  [2, version2],
  [3, version3],
]);

/** Turns a scheduled time into the span of data that its run reads. */
export class Window {
  readonly zone: Zone = Zone.UTC;
  private readonly compute: ReturnType<Version>;

  constructor(readonly fields: WindowFields) {
    const { version = 3, location, shiftBy, offset } = fields;
    const read = VERSIONS.get(version);
    if (!read) throw new ScheduleError(`version must be 1, 2 or 3, not ${quoted(version)}`);
    const problems: string[] = [];
    this.compute = read(fields, problems);
    if (version === 3 && offset && offset !== '0') problems.push('version 3 has no offset: use shift_by');
    if (version !== 3 && shiftBy) problems.push(`version ${version} has no shift_by: use offset, or version 3`);
    if (version !== 3 && location && location !== 'UTC')
      problems.push(`version ${version} is always in UTC: use version 3 for a location`);
    try {
      if (version === 3 && location) this.zone = Zone.named(location);
    } catch (error) {
      problems.push((error as Error).message);
    }
    if (problems.length > 0) throw new ScheduleError(...problems);
  }

  at(time: number, zone: Zone = this.zone): Span {
    const { start, end } = this.compute(floorTo(time, SECOND), zone);
    if (!isWritable(start) || !isWritable(end)) throw new ScheduleError('The window leaves the years 1 to 9999');
    // Version 1 allows a negative size.
    if (start > end && this.fields.version !== 1)
      throw new ScheduleError(`The window would start at ${zone.format(start)}, after its end at ${zone.format(end)}`);
    return { start: floorTo(start, SECOND), end: floorTo(end, SECOND) };
  }
}
