import { isExactNumber, parseExactJson, showValue, TidewireError } from '@tidewire/model';
import { z } from 'zod';

const MAX_LABELS = 200;
const MAX_DEPTH = 64;

export type Labels = Readonly<Record<string, string>>;

function isShallow(value: unknown, depth: number): boolean {
  return (
    typeof value !== 'object' ||
    value === null ||
    (depth > 0 && Object.values(value).every((each) => isShallow(each, depth - 1)))
  );
}

export const labelsSchema = z
  .record(z.string().max(255), z.string().max(10_000))
  .refine((labels) => Object.keys(labels).length <= MAX_LABELS, `expected up to ${MAX_LABELS} labels`);

export const dataSchema = z
  .record(z.string(), z.unknown())
  .refine((data) => isShallow(data, MAX_DEPTH), `expected up to ${MAX_DEPTH} levels`);

/** JSON that keeps every digit. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each));
}

/** Reads a column that holds JSON, which plain SQL may have filled with anything. */
export function fromJson<T>(owner: string, schema: z.ZodType<T>, text: string): T {
  let value: unknown;
  try {
    value = parseExactJson(text);
  } catch {
    throw new TidewireError('VALIDATION_ERROR', `${owner} is not JSON`);
  }
  return checked(owner, schema, value);
}

export function checked<T>(owner: string, schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(isExactNumber(value) ? 0 : value);
  if (!error) return data;
  const causes = error.issues
    .slice(0, 10)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  throw new TidewireError('VALIDATION_ERROR', `${owner} is wrong. ${causes.join('; ')}`);
}

export function hasAll(labels: Labels, wanted: Labels): boolean {
  return Object.entries(wanted).every(([name, value]) => labels[name] === value);
}

/** The number in a generated id, or null if the text is none. */
export function serialOf(id: string): bigint | null {
  return /^[1-9]\d{0,17}$/.test(id) ? BigInt(id) : null;
}

export function required<T>(found: T | null | undefined, kind: string, id: string, field?: string): T {
  if (found) return found;
  throw new TidewireError('RECORD_NOT_FOUND', `There is no ${kind} ${showValue(id)}`, field);
}
