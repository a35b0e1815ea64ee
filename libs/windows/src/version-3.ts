import { floorTo, HOUR, isWritable, plus, startOf, type CalendarUnit } from './calendar.js';
import { quoted } from './schedule-error.js';
import type { Version } from './window.js';
import type { Zone } from './zone.js';

type Unit = 'h' | CalendarUnit;

interface Length {
  readonly count: number;
  readonly unit?: Unit;
}

/** Calendar steps stay in wall time and are resolved once, so a skipped hour on the way cannot move the result. */
type Moment = { readonly wall: number } | { readonly instant: number };

function lengthOf(name: string, text: string | undefined, problems: string[]): Length {
  if (!text || text === 'None') return { count: 0 };
  const [, count, unit] = /^(-?\d+)([hdwMy])$/.exec(text) ?? [];
  if (!unit) problems.push(`${name} must be a whole number and one of h, d, w, M, y, such as 1d, not ${quoted(text)}`);
  return { count: Number(count), unit: unit as Unit };
}

function instantOf(moment: Moment, zone: Zone): number {
  if ('instant' in moment) return moment.instant;
  return isWritable(moment.wall) ? zone.instantOf(moment.wall) : NaN;
}

function floored(instant: number, unit: Unit | undefined, zone: Zone): Moment {
  if (!unit) return { instant };
  const wall = zone.wallOf(instant);
  return unit === 'h' ? { instant: instant - (wall - floorTo(wall, HOUR)) } : { wall: startOf(wall, unit) };
}

function moved(moment: Moment, { count, unit }: Length, zone: Zone): Moment {
  if (!unit || count === 0) return moment;
  if (unit === 'h') return { instant: instantOf(moment, zone) + count * HOUR };
  if ('wall' in moment) return { wall: plus(moment.wall, count, unit) };
  return { wall: isWritable(moment.instant) ? plus(zone.wallOf(moment.instant), count, unit) : NaN };
}

export const version3: Version = (fields, problems) => {
  const size = lengthOf('size', fields.size, problems);
  const shift = lengthOf('shift_by', fields.shiftBy, problems);
  const { truncateTo = '' } = fields;
  if (size.count < 0) problems.push(`size must not be negative, as ${fields.size} is`);
  if (!/^([hdwMy]|None|)$/.test(truncateTo))
    problems.push(`truncate_to must be h, d, w, M, y or None, not ${quoted(truncateTo)}`);
  const unit = truncateTo === 'None' ? undefined : ((truncateTo || size.unit) as Unit | undefined);
  return (time, zone) => {
    const end = floored(time, unit, zone);
    const start = moved(end, { ...size, count: -size.count }, zone);
    return { start: instantOf(moved(start, shift, zone), zone), end: instantOf(moved(end, shift, zone), zone) };
  };
};
