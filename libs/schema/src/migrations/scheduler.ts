import type { DataModel } from '@tidewire/model';
import { SCHEDULER_TABLES } from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function scheduler(_schema: string, _publication: string, model: DataModel): string[] {
  return createTables(model, SCHEDULER_TABLES);
}
