import { clientConfig, publicationName, quote } from '@tidewire/db';
import type { DataModel } from '@tidewire/model';
import pg from 'pg';
import { createAuditTriggers } from './audit-ddl.js';
import { foundation } from './migrations/foundation.js';
import { createTable } from './table-ddl.js';

/** Creates the app's schema, if the database does not have it. Gives whether it did. */
export async function createSchema(model: DataModel, url: string): Promise<boolean> {
  const client = new pg.Client(clientConfig({ url, schema: model.name }));
  await client.connect();
  try {
    if ((await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [model.name])).rowCount) return false;
    const statements = [
      `CREATE SCHEMA ${quote(model.name)}`,
      ...foundation(quote(model.name), quote(publicationName(model))),
      ...model.tables.flatMap((table) => createTable(model, table)),
      ...model.tables.flatMap((table) => (table.audit ? createAuditTriggers(model, table) : [])),
    ];
    await client.query(statements.join(';\n'));
    return true;
  } finally {
    await client.end();
  }
}
