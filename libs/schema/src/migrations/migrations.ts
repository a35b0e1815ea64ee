import { publicationName, quote } from '@tidewire/db';
import type { DataModel } from '@tidewire/model';
import { events } from './events.js';
import { foundation } from './foundation.js';
import { pipelines } from './pipelines.js';
import { scheduler } from './scheduler.js';
import { notify } from './notify.js';
import { remapRecords } from './remap-records.js';
import { users } from './users.js';

export const MIGRATION_TABLE = 'tidewire_migration';

export interface Migration {
  /** Ends in the 13-digit time by which TypeORM orders migrations. */
  readonly name: string;
  /** `schema` and `publication` come quoted. */
  statements(this: void, schema: string, publication: string, model: DataModel): string[];
}

/** The history of the platform's own tables, oldest first. Once released, a migration never changes. */
export const MIGRATIONS: readonly Migration[] = [
  { name: 'Foundation1797724800000', statements: foundation },
  { name: 'RemapRecords1797724800001', statements: remapRecords },
  { name: 'Users1797724800002', statements: users },
  { name: 'Events1797724800003', statements: events },
  { name: 'Pipelines1797724800004', statements: pipelines },
  { name: 'Scheduler1797724800005', statements: scheduler },
  { name: 'Notify1797724800006', statements: notify },
];

export function migrationSql(model: DataModel, { statements }: Migration): string[] {
  return statements(quote(model.name), quote(publicationName(model)), model);
}
