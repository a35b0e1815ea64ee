import { parseOrderBy, type RequestDefinition } from '@tidewire/app';
import { parse, type Criteria } from '@tidewire/criteria';
import type { SortKey } from '@tidewire/live';
import { TidewireError } from '@tidewire/model';
import { countOf, flagOf, refuseUnknownOptions, textOf, type JsonObject } from '@tidewire/protocol';

const OPTIONS = ['MAX_ROWS', 'MAX_BYTES', 'OFFSET', 'VIEW_NUMBER', 'CRITERIA_MATCH', 'ORDER_BY', 'COUNT_ROWS'];

export interface Details {
  readonly criteria: Criteria | undefined;
  readonly order: readonly SortKey[];
  readonly offset: number;
  readonly maxRows: number;
  /** A page that would be larger ends early. */
  readonly maxBytes: number | undefined;
  readonly wantsCount: boolean;
}

/** Reads the DETAILS of a request. */
export function readDetails(request: RequestDefinition, given: JsonObject, timeZone: string): Details {
  const details = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== ''));
  refuseUnknownOptions(`REQ_${request.name}`, details, OPTIONS);
  const { columns, options } = request.presentation;
  const criteria = textOf(details, 'CRITERIA_MATCH')?.trim() || (options.defaultCriteria ?? '');
  const orderBy = textOf(details, 'ORDER_BY')?.trim();
  const maxRows = Math.min(countOf(details, 'MAX_ROWS', 1) ?? Infinity, request.maxRows);
  return {
    criteria: parse(criteria, columns, { timeZone }),
    order: orderBy ? parseOrderBy(orderBy, columns, request.indices) : [],
    offset: offsetOf(details, maxRows),
    maxRows,
    maxBytes: countOf(details, 'MAX_BYTES', 4096),
    wantsCount: flagOf(details, 'COUNT_ROWS') ?? false,
  };
}

/** As in subscriptions, pages count from 1, and 0 means none. */
function offsetOf(details: JsonObject, maxRows: number): number {
  const [offset, page] = [countOf(details, 'OFFSET', 0) ?? 0, countOf(details, 'VIEW_NUMBER', 0) ?? 0];
  if (offset > 0 && page > 0)
    throw new TidewireError('INVALID_PARAMETER', 'Give OFFSET or VIEW_NUMBER, not both', 'OFFSET');
  return page > 0 ? Math.min((page - 1) * maxRows, Number.MAX_SAFE_INTEGER) : offset;
}
