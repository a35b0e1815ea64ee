import { DefinitionError } from '@tidewire/model';
import { requireFunctions, type Aggregate, type Expression } from './aggregate.js';

/** One function, spread over several fields. */
export interface Pivot<in R, out Field extends string, in O = unknown> {
  readonly totals: readonly (readonly [Field, Aggregate<R, unknown, O>])[];
}

/** Each row counts towards the field that `into` names for its value, if any. Values may share a field. */
export function pivotBy<R, K extends string | number | boolean, const Field extends string, O = unknown>(
  valueOf: Expression<R, K>,
  total: Aggregate<NoInfer<R>, unknown, O>,
  into: { readonly [Each in `${NoInfer<K>}`]?: Field },
): Pivot<R, Field, O> {
  requireFunctions('pivotBy()', { 'its first argument': valueOf });
  const fields = new Map(Object.entries((into ?? {}) as Record<string, Field>));
  if (!total?.termOf || fields.size === 0)
    throw new DefinitionError('pivotBy() needs a function such as sum(), and then a field for each value');
  const fieldOf = (row: R): Field | undefined => {
    const value = valueOf(row) ?? null;
    return value === null ? undefined : fields.get(String(value));
  };
  return {
    totals: [...new Set(fields.values())].map((field) => [
      field,
      { ...total, termOf: (row) => (fieldOf(row) === field ? total.termOf(row) : null) },
    ]),
  };
}
