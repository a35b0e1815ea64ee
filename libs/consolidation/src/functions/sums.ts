import type { Column, FieldType } from '@tidewire/model';
import { aggregate, type Accumulator, type Aggregate, type Expression, type Modifiers } from './aggregate.js';
import { asWritten, exactly, ExactSum, toDecimal, toDouble, type Fraction } from './exact-sum.js';
import { checkedNumber, type Numeric } from './values.js';

export const NUMBERS: readonly FieldType[] = ['SHORT', 'INT', 'LONG', 'DOUBLE', 'BIGDECIMAL'];
const FRACTIONS: readonly FieldType[] = ['DOUBLE', 'BIGDECIMAL'];
/** Enough to show, in the refusal, that a total for an integer field is not whole. */
const SHOWN_PLACES = 20;

/** The count, the sum and, if asked for, the sum of squares: all exact, so every result is rounded once. */
class Moments implements Accumulator<Numeric> {
  count = 0;
  readonly sum = new ExactSum();

  constructor(
    private readonly column: Column,
    private readonly finish: (moments: Moments) => unknown,
    readonly squares: ExactSum | undefined,
  ) {}

  add(value: Numeric, sign: 1 | -1): void {
    const term = this.column.spec.type === 'DOUBLE' ? exactly(value) : asWritten(value);
    this.count += sign;
    this.sum.add(term, sign);
    this.squares?.add({ numerator: term.numerator ** 2n, denominator: term.denominator ** 2n }, sign);
  }

  result(): unknown {
    return this.finish(this);
  }

  rounded(value: Fraction): Numeric {
    const { type, scale } = this.column.spec;
    if (type === 'DOUBLE') return toDouble(value);
    return value.denominator === 1n ? value.numerator : toDecimal(value, scale ?? SHOWN_PLACES);
  }
}

type NumericFunction<V> = <R, O = unknown>(
  valueOf: Expression<R, Numeric>,
  modifiers?: Modifiers<R, Numeric, O>,
) => Aggregate<R, V, O>;

function ofMoments<V>(
  name: string,
  into: readonly FieldType[],
  finish: (moments: Moments) => V,
  needsSquares: boolean = false,
): NumericFunction<V> {
  const start = (column: Column): Moments => new Moments(column, finish, needsSquares ? new ExactSum() : undefined);
  return (valueOf, modifiers) => aggregate({ name, into, read: checkedNumber, start }, valueOf, modifiers);
}

function mean(moments: Moments): Numeric | null {
  const { count, sum } = moments;
  if (count === 0) return null;
  return moments.rounded({ numerator: sum.numerator, denominator: sum.denominator * BigInt(count) });
}

function spread(name: string, of: 'sample' | 'population', isRoot: boolean): NumericFunction<Numeric | null> {
  const finish = (moments: Moments): Numeric | null => {
    const count = BigInt(moments.count);
    const freedom = of === 'sample' ? count - 1n : count;
    if (freedom <= 0n) return null;
    const { sum } = moments;
    const squares = moments.squares!;
    const variance = moments.rounded({
      numerator: count * squares.numerator * sum.denominator ** 2n - sum.numerator ** 2n * squares.denominator,
      denominator: count * freedom * squares.denominator * sum.denominator ** 2n,
    });
    return isRoot ? Math.sqrt(variance as number) : variance;
  };
  return ofMoments(name, isRoot ? ['DOUBLE'] : FRACTIONS, finish, true);
}

/** The exact sum, rounded once to the output field. An empty sum is 0. */
export const sum = ofMoments('sum', NUMBERS, (moments) => moments.rounded(moments.sum));
/** The exact mean, rounded once to the output field. */
export const avg = ofMoments('avg', FRACTIONS, mean);
/** `avg`, for a decimal field only. */
export const avgBig = ofMoments('avgBig', ['BIGDECIMAL'], mean);
/** The variance of a sample: null for fewer than two values. */
export const variance = spread('variance', 'sample', false);
/** The variance of a population. */
export const variancep = spread('variancep', 'population', false);
/** The standard deviation of a sample: null for fewer than two values. */
export const stdev = spread('stdev', 'sample', true);
/** The standard deviation of a population. */
export const stdevp = spread('stdevp', 'population', true);
