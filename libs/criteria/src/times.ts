import type { Decimal } from '@tidewire/model';
import { converted, isoTime, refuseType } from './literals.js';
import { call, comparison, comparisonJustAbove, isNull, junction, not } from './logic.js';
import { compareExactly, toDecimal } from './numbers.js';
import { operation, type Operation } from './operations.js';
import { literal, type Comparator, type Node, type Placed } from './tree.js';
import { Exact, tryParse, TYPES, type ValueType } from './value-types.js';

export const DAY_MS = 86_400_000;
const NANOS_PER_MS = 1_000_000;
/** TIMESTAMP and RECORD_ID hold milliseconds above a counter of 22 bits. */
const STAMPS_PER_MS = 2 ** 22;

function floorDivision(divisor: number): Operation {
  return operation(
    `floor/${divisor}`,
    'BIGDECIMAL',
    (value: Decimal) => new Exact(value).div(divisor).floor(),
    // The zeros make PostgreSQL keep enough places that rounding cannot reach the next whole number.
    (value) => `floor(${value} / ${divisor}.00000000000000000000)`,
  );
}

const EPOCH_TO_DAYS = floorDivision(DAY_MS);

const TO_EPOCH: Partial<Record<ValueType, Operation>> = {
  DATE: operation(
    'dateEpoch',
    'LONG',
    (day: string) => BigInt(Date.parse(day)),
    (day) => `((${day} - DATE '1970-01-01')::bigint * ${DAY_MS})`,
  ),
  DATETIME: operation(
    'epoch',
    'LONG',
    (moment: Date) => BigInt(moment.getTime()),
    (moment) => `(extract(epoch FROM ${moment}) * 1000)::bigint`,
  ),
  // No SQL: PostgreSQL fails the whole query on one text that is not a date.
  STRING: operation('textEpoch', 'LONG', (text: string) => {
    const moment = tryParse(TYPES.DATETIME.codec, isoTime(text)) as Date | undefined;
    return moment ? BigInt(moment.getTime()) : null;
  }),
};

function ticksPerMs(time: Node): number {
  if (time.kind !== 'field') return 1;
  const { type, generator } = time.column.spec;
  if (type === 'NANO_TIMESTAMP') return NANOS_PER_MS;
  return generator?.kind === 'timestamp' || generator?.kind === 'recordId' ? STAMPS_PER_MS : 1;
}

/** A literal becomes the given type. Anything else must be a date, such text, or a LONG. */
export function asTime(operand: Placed, literalType: 'DATE' | 'DATETIME'): Node {
  const { node, at } = operand;
  if (node.kind === 'literal') return converted(node, literalType, at);
  return node.type === 'LONG' || TO_EPOCH[node.type] ? node : refuseType(operand, 'a date');
}

/** Milliseconds since 1970, as an exact number. A day counts from its midnight in UTC. */
function epochOf(time: Node): Node {
  if (ticksPerMs(time) > 1) return call(floorDivision(ticksPerMs(time)), [toDecimal(time)]);
  return time.type === 'LONG' ? time : call(TO_EPOCH[time.type]!, [time]);
}

function fixedEpoch(time: Node): number | undefined {
  const epoch = epochOf(time);
  return epoch.kind === 'literal' ? Number(epoch.value) : undefined;
}

/** Leaves a field bare, so that its index serves. The comparator is not `==`. */
function compareWithEpoch(comparator: Comparator, time: Node, epoch: number): Node {
  if (time.type === 'DATETIME') return comparison(comparator, time, literal('DATETIME', new Date(epoch)));
  if (time.type === 'DATE') {
    const day = literal('DATE', new Date(epoch).toISOString().slice(0, 10));
    return (epoch % DAY_MS === 0 ? comparison : comparisonJustAbove)(comparator, time, day);
  }
  const ticks = ticksPerMs(time);
  if (ticks === 1) return compareExactly(comparator, epochOf(time), new Exact(epoch));
  const withinMillisecond = comparator === '<=' || comparator === '>' ? ticks - 1 : 0;
  return compareExactly(comparator, time, Exact.mul(epoch, ticks).add(withinMillisecond));
}

/** Both ends are included. */
export function between(time: Node, first: number, last: number): Node {
  return junction('and', [compareWithEpoch('>=', time, first), compareWithEpoch('<=', time, last)]);
}

export function compareInstants(comparator: Comparator, left: Node, right: Node): Node {
  const epoch = fixedEpoch(right);
  if (epoch !== undefined && comparator !== '==') return compareWithEpoch(comparator, left, epoch);
  return comparison(comparator, toDecimal(epochOf(left)), toDecimal(epochOf(right)));
}

/** Compares the days in UTC. Unlike `==`, it is false for two nulls. */
export function compareDays(comparator: Comparator, left: Node, right: Node): Node {
  const first = fixedEpoch(right);
  if (first === undefined) {
    const daysOf = (time: Node): Node => call(EPOCH_TO_DAYS, [toDecimal(epochOf(time))]);
    const test = comparison(comparator, daysOf(left), daysOf(right));
    return comparator === '==' ? junction('and', [test, not(isNull(epochOf(right)))]) : test;
  }
  if (left.type === 'DATE') return comparison(comparator, left, right);
  const last = first + DAY_MS - 1;
  if (comparator === '==') return between(left, first, last);
  return compareWithEpoch(comparator, left, comparator === '<' || comparator === '>=' ? first : last);
}
