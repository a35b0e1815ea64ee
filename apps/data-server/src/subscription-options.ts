import type { WindowOptions } from '@tidewire/live';
import type { Column, Source } from '@tidewire/model';
import { countOf, flagOf, refuseUnknownOptions, textOf, type JsonObject } from '@tidewire/protocol';

const OPTIONS = ['DATASOURCE_NAME', 'MAX_ROWS', 'MAX_VIEW', 'MOVING_VIEW', 'REVERSE', 'FIELDS'];

export interface SubscriptionOptions extends WindowOptions {
  readonly maxRows: number;
  /** Undefined for all. */
  readonly columns: readonly Column[] | undefined;
}

/** Reads the DETAILS of a DATA_LOGON. */
export function subscriptionOptions(source: Source, details: JsonObject): SubscriptionOptions {
  refuseUnknownOptions('DATA_LOGON', details, OPTIONS);
  const fields = textOf(details, 'FIELDS')?.match(/\S+/g);
  return {
    maxRows: countOf(details, 'MAX_ROWS', 1) ?? 250,
    maxView: (countOf(details, 'MAX_VIEW', 0) ?? 1000) || Infinity,
    moving: flagOf(details, 'MOVING_VIEW') ?? true,
    reverse: flagOf(details, 'REVERSE') ?? false,
    columns: fields ? [...new Set(fields)].map((name) => source.wireColumn(name)) : undefined,
  };
}
