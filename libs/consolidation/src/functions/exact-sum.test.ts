import { expect, test } from '@jest/globals';
import { Decimal } from '@tidewire/model';
import * as fc from 'fast-check';
import { asWritten, exactly, ExactSum, toDecimal, toDouble } from './exact-sum.js';

const double = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((cents) => cents / 100),
);

function sumOf(added, removed = []) {
  const sum = new ExactSum();
  for (const value of added) sum.add(exactly(value), 1);
  for (const value of removed) sum.add(exactly(value), -1);
  return toDouble(sum);
}

test('taking a large term out leaves the small one', () => {
  expect(sumOf([1e16, 1], [1e16])).toBe(1);
  expect(sumOf([Number.MAX_VALUE, Number.MAX_VALUE, Number.MIN_VALUE], [Number.MAX_VALUE, Number.MAX_VALUE])).toBe(
    Number.MIN_VALUE,
  );
});

// The hardware adds and divides two doubles with one correct rounding, which makes it the oracle.
test('the sum of two doubles is rounded as the hardware rounds it, whatever else came and went', async () => {
  const property = fc.asyncProperty(
    double,
    double,
    fc.array(double),
    async (a, b, others) => sumOf([a, ...others, b], others) === a + b,
  );
  await fc.assert(property, { seed: 3, numRuns: 3000 });
});

test('a quotient is rounded as the hardware rounds it', async () => {
  const property = fc.asyncProperty(double, fc.integer({ min: 1 }), async (dividend, divisor) => {
    const { numerator, denominator } = exactly(dividend);
    return toDouble({ numerator, denominator: denominator * BigInt(divisor) }) === dividend / divisor;
  });
  await fc.assert(property, { seed: 4, numRuns: 3000 });
});

test('decimals are not rounded on their way into a double', () => {
  expect(sumOf([new Decimal('0.1'), new Decimal('0.2')])).toBe(0.3);
});

test('decimals, integers and doubles add in base ten', () => {
  const sum = new ExactSum();
  for (const value of [0.1, 0.2, 2n ** 63n, new Decimal('-0.000000000000000000000000000001')])
    sum.add(asWritten(value), 1);
  expect(toDecimal(sum, 30).toFixed()).toBe('9223372036854775808.299999999999999999999999999999');
});
