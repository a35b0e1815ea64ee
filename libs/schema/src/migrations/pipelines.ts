import { literal } from '@tidewire/db';
import type { DataModel, Table } from '@tidewire/model';
import { PIPELINE_TABLES, pipelineChannel, PipelineCommand, PipelineMessage, PipelineRun } from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function pipelines(schema: string, _publication: string, model: DataModel): string[] {
  const wake = (table: Table, operation: string, condition: string): string =>
    `CREATE TRIGGER tidewire_wake_pipeline AFTER ${operation} ON ${schema}.${table.sqlName}
      FOR EACH ROW WHEN (${condition}) EXECUTE FUNCTION ${schema}.tidewire_wake_pipeline()`;
  return [
    ...createTables(model, PIPELINE_TABLES),
    // Not the change feed, as following that would cost the pipelines' process something for every write in the app.
    `CREATE FUNCTION ${schema}.tidewire_wake_pipeline() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        PERFORM pg_notify(${literal(pipelineChannel(model.name))}, TG_TABLE_NAME || ' ' || NEW.pipeline_name);
        RETURN NULL;
      END $$`,
    wake(PipelineCommand, 'INSERT', 'true'),
    wake(PipelineMessage, 'INSERT', `NEW.purpose = 'INPUT'`),
    wake(PipelineRun, 'INSERT OR UPDATE', `NEW.status IN ('QUEUED', 'CANCELLED')`),
  ];
}
