import { Decimal, isDate, showValue, TidewireError } from '@tidewire/model';
import { tokenize } from './tokens.js';

export type CriteriaValue = string | number | bigint | boolean | Date | Decimal | Uint8Array | null;

/**
 * Builds criteria text in which each value is one literal, whatever it holds:
 * criteria`NAME == ${name} && PRICE > ${least}`. Put no quotes around a value.
 */
export function criteria({ raw }: TemplateStringsArray, ...values: readonly CriteriaValue[]): string {
  // A part that leaves a quote open is refused here: the next value would close it, and be read as criteria.
  raw.forEach((part) => tokenize(part));
  return String.raw({ raw }, ...values.map(literalText));
}

function literalText(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (value === null || typeof value === 'boolean') return String(value);
  if (isDate(value) && !Number.isNaN(value.getTime())) return `new DateTime(${value.getTime()})`;
  if (ArrayBuffer.isView(value)) return `'${Buffer.from(value as Uint8Array).toString('base64')}'`;
  // Decimal.isDecimal would take the word of an object that was parsed from JSON.
  const isNumber = typeof value === 'number' || typeof value === 'bigint' || value instanceof Decimal;
  if (isNumber && new Decimal(value).isFinite()) return `(${value.toString()})`;
  throw new TidewireError('INVALID_CRITERIA', `Criteria cannot hold ${showValue(value)} as a value`);
}
