import { clientConfig, publicationName, quote } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import pg from 'pg';
import { createAuditTriggers } from './audit-ddl.js';
import { foundation } from './migrations/foundation.js';
import type { Plan, SchemaOptions } from './plan.js';
import { createTable } from './table-ddl.js';

export interface RemapOptions extends SchemaOptions {
  readonly allowDataLoss?: boolean;
}

export function planRemap(options: SchemaOptions): Promise<Plan> {
  return planAnd(options, false);
}

export function remap(options: RemapOptions): Promise<Plan> {
  return planAnd(options, true);
}

export async function requireCurrentSchema(options: SchemaOptions): Promise<void> {
  if ((await planRemap(options)).changes.length === 0) return;
  throw new TidewireError('SCHEMA_MISMATCH', 'The database has no schema for the app. Run: tidewire remap --commit');
}

async function planAnd({ model, databaseUrl }: SchemaOptions, applies: boolean): Promise<Plan> {
  const client = new pg.Client(clientConfig({ url: databaseUrl, schema: model.name }));
  await client.connect();
  try {
    const found = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [model.name]);
    if (found.rowCount) return { changes: [] };
    const sql = [
      `CREATE SCHEMA ${quote(model.name)}`,
      ...foundation(quote(model.name), quote(publicationName(model))),
      ...model.tables.flatMap((table) => createTable(model, table)),
      ...model.tables.flatMap((table) => (table.audit ? createAuditTriggers(model, table) : [])),
    ];
    if (applies) await client.query(sql.join(';\n'));
    return { changes: [{ subject: model.name, description: 'Create the schema', sql, losesData: false }] };
  } finally {
    await client.end();
  }
}
