import type { z } from 'zod';
import { fieldNamesOf } from '../definition/output.js';
import type { Route } from '../definition/routes.js';
import { isScalar } from '../formats/wire-writer.js';
import { isMany } from './items.js';

export interface Variant {
  readonly status: number;
  readonly schema: z.ZodType;
  readonly data: unknown;
  /** The value has every field of the output, and so must pass the output's filter. */
  readonly holdsRow: boolean;
}

const keysOf = (value: unknown): string[] => (isScalar(value) ? [] : Object.keys(value as object));

/** A schema passes over keys that it lacks, so a value may fit several. The one that keeps the most of it is meant. */
export async function variantOf({ variants, output }: Route, value: unknown): Promise<Variant | undefined> {
  if (variants.length === 0 || !value || isMany(value)) return undefined;
  const given = keysOf(value);
  const fields = output?.type ? fieldNamesOf(output.type) : [];
  const ofOutput = fields.filter((name) => given.includes(name));
  let [best, most]: [Variant | undefined, number] = [undefined, -1];
  for (const [status, schema] of variants) {
    const { success, data } = await schema.safeParseAsync(value);
    const kept = keysOf(data).filter((name) => given.includes(name));
    const isOutput =
      output?.kind === 'one' && kept.length < ofOutput.length && kept.every((name) => fields.includes(name));
    if (!success || isOutput || kept.length <= most) continue;
    best = { status, schema, data, holdsRow: fields.length > 0 && ofOutput.length === fields.length };
    most = kept.length;
  }
  return best;
}
