import type { Table } from '@tidewire/model';
import type { Session } from '../session.js';

const FRESH_FOR_MS = 1000;

/** Knows which tables have a trigger, rule or constraint that is not Tidewire's own, whose names hold two underscores. */
export class SideEffects {
  private names = new Set<string | null | undefined>();
  private readAt = 0;

  has(table: Table): boolean {
    return this.names.has(table.sqlName);
  }

  async refresh(session: Session): Promise<void> {
    if (Date.now() - this.readAt < FRESH_FOR_MS) return;
    const rows = await session.prepared(
      `SELECT relname FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1) AND relkind = 'r'
        AND (relhasrules OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = pg_class.oid AND NOT starts_with(tgname, 'tidewire_'))
          OR EXISTS (SELECT FROM pg_constraint WHERE conrelid = pg_class.oid AND contype IN ('c', 'x') AND strpos(conname, '__') = 0)
          OR EXISTS (SELECT FROM pg_index WHERE indrelid = pg_class.oid AND indisunique AND strpos(indexrelid::regclass::text, '__') = 0))`,
      [session.model.name],
    );
    this.names = new Set(rows.map(([name]) => name));
    this.readAt = Date.now();
  }
}
