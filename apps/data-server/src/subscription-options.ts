import { parseOrderBy, type QueryDefinition } from '@tidewire/app';
import { parse, type Criteria } from '@tidewire/criteria';
import type { SortKey, ViewOptions } from '@tidewire/live';
import type { Column } from '@tidewire/model';
import { countOf, flagOf, refuseUnknownOptions, textOf, unknownField, type JsonObject } from '@tidewire/protocol';

const OPTIONS = [
  'DATASOURCE_NAME',
  'MAX_ROWS',
  'MAX_VIEW',
  'MOVING_VIEW',
  'VIEW_NUMBER',
  'CRITERIA_MATCH',
  'FIELDS',
  'ORDER_BY',
  'REVERSE',
];

export interface SubscriptionOptions extends ViewOptions {
  readonly maxRows: number;
  readonly page: number;
  readonly columns: readonly Column[];
  readonly criteria: Criteria | undefined;
  readonly order: readonly SortKey[] | undefined;
}

/** Reads the DETAILS of a DATA_LOGON. */
export function subscriptionOptions(
  query: QueryDefinition,
  details: JsonObject,
  timeZone: string,
): SubscriptionOptions {
  refuseUnknownOptions('DATA_LOGON', details, OPTIONS);
  const { columns, options } = query.presentation;
  const orderBy = textOf(details, 'ORDER_BY')?.trim();
  const maxRows = countOf(details, 'MAX_ROWS', 1) ?? 250;
  const chosen = columnsNamed(query, textOf(details, 'FIELDS'));
  return {
    maxRows,
    // A client that asks for more rows than the default view holds is not cut short by that default.
    maxView: (countOf(details, 'MAX_VIEW', 0) ?? Math.max(1000, maxRows)) || Infinity,
    moving: flagOf(details, 'MOVING_VIEW') ?? true,
    reverse: flagOf(details, 'REVERSE') ?? false,
    page: countOf(details, 'VIEW_NUMBER', 0) ?? 0,
    columns: chosen.length > 0 ? chosen : columns,
    criteria: parse(textOf(details, 'CRITERIA_MATCH')?.trim() || (options.defaultCriteria ?? ''), columns, {
      timeZone,
    }),
    order: orderBy ? parseOrderBy(orderBy, columns, query.indices) : undefined,
  };
}

/** Takes names with spaces or commas between. */
export function columnsNamed({ name, presentation: { columns } }: QueryDefinition, names: string = ''): Column[] {
  return [...new Set(names.match(/[^\s,]+/g))].map((field) => {
    const column = columns.find(({ wireName }) => wireName === field);
    if (!column)
      throw unknownField(
        name,
        field,
        columns.map(({ wireName }) => wireName),
      );
    return column;
  });
}
