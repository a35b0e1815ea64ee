import { joinsOf, type AnyRow, type Index, type Source } from '@tidewire/model';
import type { AuditContext } from './audit-context.js';
import type { Session } from './session.js';
import { SessionStore } from './session-store.js';
import type { ReadOptions, ScanOptions, Store, WriteStore } from './store.js';
import type { Transactions } from './transactions.js';

/** The store outside any transaction: each call gets its own. */
export class PoolStore implements Store {
  constructor(private readonly transactions: Transactions) {}

  lookup(source: Source, index: Index, keys: readonly AnyRow[], options?: ReadOptions): Promise<(AnyRow | null)[]> {
    const work = (session: Session): Promise<(AnyRow | null)[]> =>
      new SessionStore(session).lookup(source, index, keys, options);
    const isOneStatement = joinsOf(source).every((join) => !join.dynamic);
    return isOneStatement ? this.transactions.statement(work) : this.transactions.read(work);
  }

  async *scan(source: Source, options: ScanOptions): AsyncGenerator<AnyRow[]> {
    const lease = await this.transactions.beginRead();
    try {
      yield* new SessionStore(lease.session).scan(source, options);
    } finally {
      await lease.end('ROLLBACK');
    }
  }

  sql(text: string, values: unknown[], audit: AuditContext | undefined): Promise<AnyRow[]> {
    const work = (store: Store): Promise<AnyRow[]> => store.sql(text, values, audit);
    return audit ? this.writing(audit, work) : this.reading(work);
  }

  reading<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return this.transactions.read((session) => work(new SessionStore(session)));
  }

  writing<T>(audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    return this.transactions.write(audit, (session) => {
      const store = new SessionStore(session);
      return store.turns.whole(work(store));
    });
  }

  writingOnce<T>(audit: AuditContext, work: (store: WriteStore) => Promise<T>): Promise<T> {
    return this.writing(audit, work);
  }
}
