import { publicationName, publishSql, qualified, type Transactions } from '@tidewire/db';
import type { Table } from '@tidewire/model';

/** An audit table is as busy as its table and is seldom followed, so it joins the feed only when it first is. */
export async function publishHistories(transactions: Transactions, tables: readonly Table[]): Promise<void> {
  const { model } = transactions;
  for (const table of tables.filter(({ auditOf }) => auditOf)) {
    const lease = await transactions.beginBulk();
    const { session } = lease;
    const isMissing = async (): Promise<boolean> => {
      const text = 'SELECT FROM pg_publication_tables WHERE (pubname, schemaname, tablename) = ($1, $2, $3)';
      return (await session.once(text, [publicationName(model), model.name, table.sqlName])).length === 0;
    };
    try {
      if (!(await isMissing())) continue;
      // Waits for the writers under way, whose rows would be in neither the snapshot nor the feed.
      await session.once(
        `SET LOCAL lock_timeout = '1s'; LOCK ${qualified(model, table.sqlName)} IN SHARE ROW EXCLUSIVE MODE`,
      );
      if (await isMissing()) await session.once(publishSql(model, table));
    } finally {
      await lease.end('COMMIT');
    }
  }
}
