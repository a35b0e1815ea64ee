import { expect, test } from '@jest/globals';
import { Decimal } from '@tidewire/model';
import * as fc from 'fast-check';
import { ExactSum, toBinary, toDecimal } from './exact-sum.js';

function sumOf(added, removed = []) {
  const sum = new ExactSum(2n);
  for (const value of added) sum.add(toBinary(value), 1);
  for (const value of removed) sum.add(toBinary(value), -1);
  return sum.toDouble();
}

test('taking a large term out leaves the small one', () => {
  expect(sumOf([1e16, 1], [1e16])).toBe(1);
  expect(sumOf([Number.MAX_VALUE, Number.MAX_VALUE, Number.MIN_VALUE], [Number.MAX_VALUE, Number.MAX_VALUE])).toBe(
    Number.MIN_VALUE,
  );
});

// The hardware adds two doubles with one correct rounding, which makes it the oracle.
test('the sum of two doubles is rounded as the hardware rounds it, whatever else came and went', async () => {
  const double = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
  );
  const property = fc.asyncProperty(
    double,
    double,
    fc.array(double),
    async (a, b, others) => sumOf([a, ...others, b], others) === a + b,
  );
  await fc.assert(property, { seed: 3, numRuns: 3000 });
});

test('decimals, integers and doubles add in base ten', () => {
  const sum = new ExactSum(10n);
  for (const value of [0.1, 0.2, 2n ** 63n, new Decimal('-0.000000000000000000000000000001')])
    sum.add(toDecimal(value), 1);
  expect(sum.toDecimal().toFixed()).toBe('9223372036854775808.299999999999999999999999999999');
});
