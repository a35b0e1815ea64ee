import { literal } from '@tidewire/db';
import type { DataModel, Table } from '@tidewire/model';
import {
  CronRule,
  DynamicRule,
  JobReplay,
  JobRun,
  RuleFiring,
  SCHEDULER_TABLES,
  schedulerChannel,
} from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function scheduler(schema: string, _publication: string, model: DataModel): string[] {
  const wake = (table: Table, operations: string): string =>
    `CREATE TRIGGER tidewire_wake_scheduler AFTER ${operations} ON ${schema}.${table.sqlName}
      FOR EACH ROW EXECUTE FUNCTION ${schema}.tidewire_wake_scheduler()`;
  return [
    ...createTables(model, SCHEDULER_TABLES),
    // Not the change feed, as an app with only jobs would then pay for a reader of all its writes.
    `CREATE FUNCTION ${schema}.tidewire_wake_scheduler() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        PERFORM pg_notify(${literal(schedulerChannel(model.name))}, TG_TABLE_NAME);
        RETURN NULL;
      END $$`,
    wake(JobRun, 'INSERT OR UPDATE OF status'),
    wake(JobReplay, 'INSERT'),
    wake(CronRule, 'INSERT OR UPDATE OR DELETE'),
    wake(DynamicRule, 'INSERT OR UPDATE OR DELETE'),
    wake(RuleFiring, 'INSERT'),
  ];
}
