import type { DataModel } from '@tidewire/model';
import { PIPELINE_TABLES } from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function pipelines(_schema: string, _publication: string, model: DataModel): string[] {
  return createTables(model, PIPELINE_TABLES);
}
