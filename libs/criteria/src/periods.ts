import { DateTime } from 'luxon';
import { call, junction, not } from './logic.js';
import { operation } from './operations.js';
import { between, DAY_MS } from './times.js';
import type { Node, Period } from './tree.js';

const HOUR_MS = 3_600_000;
const MINUTE_MS = 60_000;

const IS_DAY_TEXT = operation('isDayText', 'BOOLEAN', (text: string) => /^(\d{8}|\d{4}-\d\d-\d\d)$/.test(text));

/** What the zone's clocks show, read as if it were UTC. */
function wallClock(epoch: number, zone: string): number {
  return epoch + DateTime.fromMillis(epoch, { zone }).offset * MINUTE_MS;
}

/** The start of the period that is `shift` periods after the one that holds `now`. */
function startOf({ unit, zone }: Period, now: number, shift: number): number {
  if (unit === 'hour') {
    const wall = wallClock(now, zone);
    return now - wall + (Math.floor(wall / HOUR_MS) + shift) * HOUR_MS;
  }
  const start = DateTime.fromMillis(now, { zone })
    .startOf(unit)
    .plus({ [unit]: shift })
    .startOf(unit);
  // Where clocks go back to midnight, the day starts at the first one.
  return Math.min(...start.getPossibleOffsets().map((each) => each.toMillis()));
}

export function nextStart(period: Period, now: number): number {
  return startOf(period, now, 1);
}

type Span = readonly [first: number, last: number];

interface Bounds {
  readonly instants: Span;
  /** A day with no time belongs to no zone, so it is compared with the zone's calendar. */
  readonly days: Span;
}

function boundsOf(period: Period, now: number): Bounds {
  const shift = period.isPrevious ? -1 : 0;
  const [start, end] = [startOf(period, now, shift), startOf(period, now, shift + 1)];
  const dayOf = (epoch: number): number => Math.floor(wallClock(epoch, period.zone) / DAY_MS) * DAY_MS;
  return { instants: [start, end - 1], days: [dayOf(start), dayOf(end) - 1] };
}

function testWithin(period: Period, { instants, days }: Bounds): Node {
  const [time] = period.operands;
  const [asDay, asInstant] = [between(time, ...days), between(time, ...instants)];
  if (time.type !== 'STRING') return time.type === 'DATE' ? asDay : asInstant;
  const isDay = call(IS_DAY_TEXT, [time]);
  const moments = junction('and', [not(isDay), asInstant]);
  return period.unit === 'hour' ? moments : junction('or', [junction('and', [isDay, asDay]), moments]);
}

/** The tree with each period replaced by plain comparisons. */
export function atTime(tree: Node, now: number): Node {
  // Time zones are slow to ask, and a tree has just one.
  const known = new Map<string, Bounds>();
  const replace = (node: Node): Node => {
    if (!('operands' in node)) return node;
    const timed = { ...node, operands: node.operands.map(replace) } as typeof node;
    if (timed.kind !== 'period') return timed;
    const name = `${timed.unit} ${timed.isPrevious}`;
    if (!known.has(name)) known.set(name, boundsOf(timed, now));
    return testWithin(timed, known.get(name)!);
  };
  return replace(tree);
}
