import type { DataModel } from '@tidewire/model';
import { NOTIFY_TABLES } from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function notify(_schema: string, _publication: string, model: DataModel): string[] {
  return createTables(model, NOTIFY_TABLES);
}
