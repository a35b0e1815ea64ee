import { DefinitionError, type Column, type IndexKey, type IndexName, type Row, type Table } from '@tidewire/model';
import { z } from 'zod';
import type { RealTimeSource } from '../connector.js';
import { checkOptions, milliseconds } from '../options.js';

export interface BatchQueryOptions<T extends Table, I extends IndexName<T>> {
  /** Its last field must rise: TIMESTAMP, RECORD_ID, a generated id, or a long. */
  readonly index: I;
  /** The values of the index's other fields, if it has any. */
  readonly equals?: Partial<IndexKey<T, NoInfer<I>>>;
  /** The name under which the position is stored. The default is the pipeline's. */
  readonly source?: string;
  /** The wait after a poll that finds nothing. The default is 200. */
  readonly dbLookupDelayMs?: number;
  /** The most rows that share a commit. The default is 500. */
  readonly batchSize?: number;
}

export interface PollPlan {
  readonly table: Table;
  readonly rising: Column;
  readonly equals: readonly (readonly [Column, unknown])[];
  readonly source: string | undefined;
  readonly delayMs: number;
  readonly batchSize: number;
}

/** Polls a table in the order of an index, from a stored position. It misses no row that commits late. */
export function dbBatchQuery<T extends Table, I extends IndexName<T>>(
  table: T,
  options: BatchQueryOptions<T, I>,
): RealTimeSource<Row<T>> {
  checkOptions('dbBatchQuery', options, {
    index: z.string(),
    equals: z.record(z.string(), z.unknown()).optional(),
    source: z.string().min(1).max(64).optional(),
    dbLookupDelayMs: milliseconds.min(1).optional(),
    batchSize: z.int().min(1).max(100_000).optional(),
  });
  if (table?.kind !== 'table') throw new DefinitionError('dbBatchQuery needs a table');
  const { source, dbLookupDelayMs: delayMs = 200, batchSize = 500 } = options;
  const given: Record<string, unknown> = options.equals ?? {};
  const { columns } = table.index(options.index);
  const [leading, rising] = [columns.slice(0, -1), columns.at(-1)!];
  const owner = `dbBatchQuery on ${table.name}`;
  if (!['LONG', 'NANO_TIMESTAMP'].includes(rising.spec.type) && rising.spec.generator?.kind !== 'sequence')
    throw new DefinitionError(
      `${owner} needs an index that ends in timestamp, recordId, a sequence or a long, not in ${rising.name}`,
    );
  const names = leading.map(({ name }) => name);
  if (Object.keys(given).sort().join() !== names.toSorted().join())
    throw new DefinitionError(
      `${owner} needs equals to give the index's leading fields: ${names.join(', ') || 'none'}`,
    );
  const equals = leading.map((column) => [column, column.acceptSought(given[column.name])] as const);
  const plan: PollPlan = { table, rising, equals, source, delayMs, batchSize };
  return {
    mode: 'realTime',
    uses: [table],
    claims: source ? [`the position ${source}`] : [],
    run: async (environment) => new (await import('./table-poll.js')).TablePoll(plan, environment).run(),
  };
}
