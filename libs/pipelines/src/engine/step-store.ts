import type { AuditContext, Store, WriteStore } from '@tidewire/db';
import { tablesOf, type AnyRow, type Table } from '@tidewire/model';

/**
 * The store behind `context.db`. It lets the sink catch up first, so that a step sees what earlier elements wrote. Each
 * write is undone alone if it fails, so that its element can be skipped.
 */
export function stepStore(store: Store, settle: (tables?: readonly Table[]) => Promise<void> | undefined): Store {
  const writing = async <T>(audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> => {
    await settle();
    return store.writing(audit, work);
  };
  return {
    async lookup(source, ...rest) {
      await settle(tablesOf(source));
      return store.lookup(source, ...rest);
    },
    async *scan(source, options) {
      await settle(tablesOf(source));
      for await (const rows of store.scan(source, options)) {
        yield rows;
        // A split may give elements between two fetches, and the sink may be writing them.
        await settle([]);
      }
    },
    sql: (text, values, audit): Promise<AnyRow[]> => writing(audit ?? {}, (inner) => inner.sql(text, values, audit)),
    async reading(work) {
      await settle();
      return store.reading(work);
    },
    writing,
    writingOnce: writing,
  };
}
