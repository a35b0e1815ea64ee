import { Decimal } from '@tidewire/model';
import type { Numeric } from './values.js';

/** The denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const SIGNIFICAND_BITS = 53;
const LEAST_EXPONENT = -1074;
const MODEST = 2n ** 512n;
const bits = new DataView(new ArrayBuffer(8));

const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const bitLength = (value: bigint): number => value.toString(2).length;

/** The value as it is. A double is a whole number over a power of two. */
export function exactly(value: Numeric): Fraction {
  if (typeof value !== 'number') return asWritten(value);
  if (Number.isInteger(value)) return { numerator: BigInt(value), denominator: 1n };
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const magnitude = BigInt.asUintN(52, bits.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  return { numerator: value < 0 ? -magnitude : magnitude, denominator: 1n << BigInt(1075 - Math.max(biased, 1)) };
}

/** The value as it is printed, so that the double 0.1 is one tenth. */
export function asWritten(value: Numeric): Fraction {
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return { numerator: BigInt(value as bigint), denominator: 1n };
  const [whole, places = ''] = new Decimal(value).toFixed().split('.');
  return { numerator: BigInt(`${whole}${places}`), denominator: 10n ** BigInt(places.length) };
}

/** A sum with no rounding, so that taking a term out again leaves no trace and the order of terms does not matter. */
export class ExactSum implements Fraction {
  numerator = 0n;
  denominator = 1n;

  add({ numerator, denominator }: Fraction, sign: 1 | -1): void {
    if (denominator !== this.denominator) {
      if (this.denominator % denominator !== 0n) {
        const factor = denominator / greatestCommonDivisor(this.denominator, denominator);
        this.numerator *= factor;
        this.denominator *= factor;
      }
      numerator *= this.denominator / denominator;
    }
    this.numerator += sign > 0 ? numerator : -numerator;
  }
}

function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return left;
}

/** The nearest double, with a tie going to the even one. */
export function toDouble({ numerator, denominator }: Fraction): number {
  // Dividing by a modest power of two is exact, so the one rounding is that of the conversion.
  if (denominator < MODEST && (denominator & (denominator - 1n)) === 0n) {
    const rounded = Number(numerator);
    if (Number.isFinite(rounded)) return rounded / Number(denominator);
  }
  const magnitude = abs(numerator);
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [magnitude << BigInt(-exponent), denominator] : [magnitude, denominator << BigInt(exponent)];
  const guess = bitLength(magnitude) - bitLength(denominator) - SIGNIFICAND_BITS;
  const [above, below] = scaled(guess);
  const exponent = Math.max(LEAST_EXPONENT, above >= below << BigInt(SIGNIFICAND_BITS) ? guess + 1 : guess);
  const [dividend, divisor] = scaled(exponent);
  const [quotient, twiceRest] = [dividend / divisor, 2n * (dividend % divisor)];
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return Number(roundsUp ? quotient + 1n : quotient) * 2 ** exponent * (numerator < 0n ? -1 : 1);
}

/** The nearest decimal with so many places, with a tie going away from zero, as in PostgreSQL. */
export function toDecimal({ numerator, denominator }: Fraction, places: number): Decimal {
  const digits = (2n * abs(numerator) * 10n ** BigInt(places) + denominator) / (2n * denominator);
  return new Decimal(`${numerator < 0n ? -digits : digits}e-${places}`);
}
