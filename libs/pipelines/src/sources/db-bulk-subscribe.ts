import type { BulkItem } from '@tidewire/data';
import type { Readable, Selected } from '@tidewire/db';
import {
  checkOptionNames,
  showFields,
  type AnyRow,
  type FieldName,
  type IndexName,
  type Source,
} from '@tidewire/model';
import type { RealTimeSource } from '../connector.js';
import { gathered } from '../waiting.js';

const MOST_ITEMS = 500;

/** Every row of a table or view, then each change. It stores no position: each start gives every row again. */
export function dbBulkSubscribe<S extends Source, F extends FieldName<S> = FieldName<S>>(
  source: Readable<S>,
  options: { readonly index?: IndexName<S>; readonly fields?: readonly F[]; readonly delayMs?: number } = {},
): RealTimeSource<BulkItem<Selected<S, F>>> {
  checkOptionNames('dbBulkSubscribe', options, ['index', 'fields', 'delayMs']);
  const positionOf = (item: BulkItem<AnyRow>): string => {
    if (!('row' in item)) return item.operation;
    const key = source.root.primaryKey.columns.filter(({ name }) => name in item.row);
    return `${item.operation} ${source.name} ${showFields(key, item.row)}`.trim();
  };
  return {
    mode: 'realTime',
    uses: [source],
    async run(environment) {
      const { subscriber, signal } = environment;
      const subscription = await subscriber.bulkSubscribe<S, F>(source, options);
      const close = (): void => void subscription.close();
      signal.addEventListener('abort', close);
      try {
        signal.throwIfAborted();
        environment.ready();
        for await (const items of gathered(subscription, MOST_ITEMS))
          await environment.deliver({
            inputs: items.map((value) => ({ value, position: positionOf(value) })),
          });
      } finally {
        signal.removeEventListener('abort', close);
        await subscription.close();
      }
    },
  };
}
