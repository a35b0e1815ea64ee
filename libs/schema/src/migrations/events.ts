import type { DataModel } from '@tidewire/model';
import { EVENT_TABLES, FirstReply } from '@tidewire/platform';
import { createTables } from './create-tables.js';

export function events(schema: string, publication: string, model: DataModel): string[] {
  return [
    ...createTables(model, [...EVENT_TABLES, FirstReply]),
    `ALTER PUBLICATION ${publication} DROP TABLE ${schema}.${FirstReply.sqlName}`,
  ];
}
