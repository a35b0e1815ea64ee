import type { DataModel, Table } from '@tidewire/model';
import { createAuditTriggers } from '../audit-ddl.js';
import { createTable } from '../table-ddl.js';

export function createTables(model: DataModel, tables: readonly Table[]): string[] {
  return tables.flatMap((table) => [
    ...createTable(model, table),
    ...(table.audit ? [...createTable(model, table.audit), ...createAuditTriggers(model, table)] : []),
  ]);
}
