import { Decimal } from './codecs/numbers.js';
import { isDate } from './codecs/time.js';
import { isExactNumber } from './exact-json.js';

const MAX_SHOWN = 80;

/** Any value in a few characters on one line, for an error message. */
export function showValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value !== 'object' || value === null) return shorten(String(value));
  if (isExactNumber(value)) return shorten(value.rawJSON);
  if (Decimal.isDecimal(value)) return shorten(value.toString());
  if (isDate(value)) return value.toJSON() ?? 'an invalid date';
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  return Array.isArray(value) ? 'a list' : 'an object';
}

function shorten(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN).toWellFormed()}...` : text;
}
