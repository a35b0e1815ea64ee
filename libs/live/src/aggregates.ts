import type { Column, Decimal, FieldType } from '@tidewire/model';
import { ExactSum, toBinary, toDecimal, type Numeric, type Scaled } from './exact-sum.js';

/** One group's running state for one function. */
export interface Accumulator<Term = unknown> {
  add(term: Term, sign: 1 | -1): void;
  result(): unknown;
}

/** A function over the rows of a group, such as `sum`. */
export interface Aggregate<in R, out V> {
  /** For the compiler only. */
  readonly $result?: V;
  readonly name: string;
  /** The types of field that can hold the result. */
  readonly into: readonly FieldType[];
  /** What a row adds to the group, or null for nothing. It is kept, so that the row can be taken out again. */
  readonly termOf: (row: R, output: Column) => unknown;
  readonly start: (output: Column) => Accumulator;
}

const NUMBERS: FieldType[] = ['SHORT', 'INT', 'LONG', 'DOUBLE', 'BIGDECIMAL'];

/** The exact sum of the values that are not null, rounded once to the output field. An empty sum is 0. */
export function sum<R>(valueOf: (row: R) => Numeric | null | undefined): Aggregate<R, number | bigint | Decimal> {
  return {
    name: 'sum',
    into: NUMBERS,
    termOf(row, { spec }) {
      const value = valueOf(row) ?? null;
      return value === null ? null : spec.type === 'DOUBLE' ? toBinary(value) : toDecimal(value);
    },
    start({ spec }): Accumulator<Scaled> {
      const total = new ExactSum(spec.type === 'DOUBLE' ? 2n : 10n);
      return {
        add: (term, sign) => total.add(term, sign),
        result: () =>
          spec.type === 'DOUBLE'
            ? total.toDouble()
            : spec.type === 'BIGDECIMAL'
              ? total.toDecimal()
              : total.toDecimal().toFixed(),
      };
    },
  };
}

/** The number of rows or, given `valueOf`, of values that are not null. */
export function count<R>(valueOf?: (row: R) => unknown): Aggregate<R, number | bigint> {
  return {
    name: 'count',
    into: NUMBERS,
    termOf: (row) => (valueOf && (valueOf(row) ?? null) === null ? null : 1),
    start() {
      let rows = 0;
      return { add: (_term, sign) => void (rows += sign), result: () => rows };
    },
  };
}
