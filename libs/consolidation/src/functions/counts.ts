import { hash } from 'node:crypto';
import { showValue, type FieldType } from '@tidewire/model';
import { aggregate, type Accumulator, type Aggregate, type Expression, type Modifiers } from './aggregate.js';
import { NUMBERS } from './sums.js';
import { checkedValue, textOf, type Numeric, type Value } from './values.js';

type CountFunction = <R, O = unknown>(
  valueOf?: Expression<R, unknown> | Modifiers<R, number, O>,
  modifiers?: Modifiers<R, number, O>,
) => Aggregate<R, Numeric, O>;

function counting(name: string, into: readonly FieldType[]): CountFunction {
  const read = (value: unknown, row: unknown): number => {
    if (row !== null) return 1;
    if (Number.isSafeInteger(value)) return value as number;
    throw new RangeError(`expected a whole number to count from, not ${showValue(value)}`);
  };
  const start = (): Accumulator<number> => {
    let rows = 0;
    return { add: (term, sign) => void (rows += sign * term), result: () => rows };
  };
  return (valueOf = {}, modifiers) =>
    typeof valueOf === 'object'
      ? aggregate({ name, into, read, start }, () => true, { ...valueOf, ...modifiers })
      : aggregate({ name, into, read, start }, valueOf, modifiers);
}

/** The number of rows or, given `valueOf`, of values that are not null. An initial value is added to it. */
export const count = counting('count', NUMBERS);
/** `count`, for a LONG field only. */
export const countBig = counting('countBig', ['LONG']);

/** The number of different values. */
export function countDistinct<R, O = unknown>(
  valueOf: Expression<R, Value>,
  modifiers?: Modifiers<R, Value, O>,
): Aggregate<R, Numeric, O> {
  const start = (): Accumulator<Value> => {
    const uses = new Map<string, number>();
    return {
      add(value, sign) {
        const text = textOf(value);
        const left = (uses.get(text) ?? 0) + sign;
        if (left > 0) uses.set(text, left);
        else uses.delete(text);
      },
      result: () => uses.size,
    };
  };
  return aggregate({ name: 'countDistinct', into: NUMBERS, read: checkedValue, start }, valueOf, modifiers);
}

/** The sum, modulo 2^64, of the first eight bytes of the SHA-256 of each value's text. The order does not matter. */
export function checksum<R, O = unknown>(
  valueOf: Expression<R, Value>,
  modifiers?: Modifiers<R, Value, O>,
): Aggregate<R, Numeric, O> {
  const start = (): Accumulator<Value> => {
    let total = 0n;
    return {
      add: (value, sign) => void (total += BigInt(sign) * hash('sha256', textOf(value), 'buffer').readBigInt64BE()),
      result: () => BigInt.asIntN(64, total),
    };
  };
  return aggregate({ name: 'checksum', into: ['LONG'], read: checkedValue, start }, valueOf, modifiers);
}
