import { Decimal, showValue } from '@tidewire/model';

export type Numeric = number | bigint | Decimal;

/** `digits` times the radix to the power of `exponent`. */
export interface Scaled {
  readonly digits: bigint;
  readonly exponent: number;
}

const bits = new DataView(new ArrayBuffer(8));

function checkFinite(value: Numeric): void {
  if (typeof value === 'bigint' || (Decimal.isDecimal(value) ? value.isFinite() : Number.isFinite(value))) return;
  throw new RangeError(`A sum takes finite numbers, not ${showValue(value)}`);
}

/** A double is a whole number times a power of two. */
export function toBinary(value: Numeric): Scaled {
  checkFinite(value);
  if (typeof value === 'bigint') return { digits: value, exponent: 0 };
  const double = Number(value);
  if (Number.isInteger(double)) return { digits: BigInt(double), exponent: 0 };
  bits.setFloat64(0, double);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const magnitude = BigInt.asUintN(52, bits.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  return { digits: double < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

export function toDecimal(value: Numeric): Scaled {
  checkFinite(value);
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { digits: BigInt(value as bigint), exponent: 0 };
  const [whole, fraction = ''] = new Decimal(value).toFixed().split('.');
  return { digits: BigInt(`${whole}${fraction}`), exponent: -fraction.length };
}

/** A sum with no rounding, so that taking a term out again leaves no trace and the order of terms does not matter. */
export class ExactSum {
  private digits = 0n;
  private exponent = 0;

  constructor(private readonly radix: 2n | 10n) {}

  add({ digits, exponent }: Scaled, sign: 1 | -1): void {
    if (exponent < this.exponent) {
      this.digits *= this.radix ** BigInt(this.exponent - exponent);
      this.exponent = exponent;
    }
    const term = exponent === this.exponent ? digits : digits * this.radix ** BigInt(exponent - this.exponent);
    this.digits += sign > 0 ? term : -term;
  }

  /** For radix 10. */
  toDecimal(): Decimal {
    return new Decimal(`${this.digits}e${this.exponent}`);
  }

  /** For radix 2: the nearest double. */
  toDouble(): number {
    const magnitude = this.digits < 0n ? -this.digits : this.digits;
    // Number() rounds correctly but overflows on long digits. So drop the low ones, and keep a trace of them in one bit.
    const dropped = Math.max(0, magnitude.toString(16).length * 4 - 64);
    const kept = magnitude >> BigInt(dropped);
    const sticky = kept << BigInt(dropped) === magnitude ? 0n : 1n;
    return Number(kept | sticky) * 2 ** (this.exponent + dropped) * (this.digits < 0n ? -1 : 1);
  }
}
