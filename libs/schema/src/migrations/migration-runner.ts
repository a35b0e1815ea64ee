import { clientConfig } from '@tidewire/db';
import type pg from 'pg';
import { DataSource, MigrationExecutor, type QueryRunner } from 'typeorm';
import type { SchemaOptions } from '../plan.js';
import { MIGRATION_TABLE, MIGRATIONS, migrationSql } from './migrations.js';

export interface MigrationRunner {
  readonly client: pg.ClientBase;
  /** Runs the pending migrations in the transaction that is open on `client`. */
  migrate(): Promise<void>;
  close(): Promise<void>;
}

/** Connects through TypeORM, so that its migrations and the rest of a remap share one transaction. */
export async function openMigrationRunner({ model, databaseUrl }: SchemaOptions): Promise<MigrationRunner> {
  const source = new DataSource({
    type: 'postgres',
    schema: model.name,
    extra: { ...clientConfig({ url: databaseUrl, schema: model.name }), max: 1 },
    installExtensions: false,
    logger: SILENT,
    migrationsTableName: MIGRATION_TABLE,
    migrations: MIGRATIONS.map(
      (migration) =>
        class {
          readonly name = migration.name;
          async up(runner: QueryRunner): Promise<void> {
            for (const statement of migrationSql(model, migration)) await runner.query(statement);
          }
        },
    ),
  });
  await source.initialize();
  const runner = source.createQueryRunner();
  const executor = new MigrationExecutor(source, runner);
  executor.transaction = 'none';
  const client = (await runner.connect()) as pg.ClientBase;
  // A broken connection fails the query that is using it; the event alone must not end the process.
  client.on('error', () => {});
  return {
    client,
    migrate: async () => void (await executor.executePendingMigrations()),
    close: () => source.destroy(),
  };
}

// TypeORM's own loggers print a failed migration to standard output, which may be carrying JSON.
const ignore = (): void => {};
const SILENT = {
  log: ignore,
  logMigration: ignore,
  logQuery: ignore,
  logQueryError: ignore,
  logQuerySlow: ignore,
  logSchemaBuild: ignore,
};
