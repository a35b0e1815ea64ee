import type { Table } from '@tidewire/model';
import { EVENT_TABLES } from './event-tables.js';
import { PIPELINE_TABLES } from './pipeline-tables.js';
import { SCHEDULER_TABLES } from './scheduler-tables.js';
import { NOTIFY_TABLES } from './notify-tables.js';
import { USER_TABLES } from './user-tables.js';

// Migrations create these tables from these very definitions. Once one is released, a change to it needs a new
// migration, and the old migration needs a copy of the old definition.
export * from './event-tables.js';
export * from './pipeline-tables.js';
export * from './scheduler-tables.js';
export * from './notify-tables.js';
export * from './user-tables.js';

/** The tables that every app has beside its own. */
export const PLATFORM_TABLES: readonly Table[] = [
  ...USER_TABLES,
  ...EVENT_TABLES,
  ...PIPELINE_TABLES,
  ...SCHEDULER_TABLES,
  ...NOTIFY_TABLES,
];
