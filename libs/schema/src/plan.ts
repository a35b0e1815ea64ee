import type { DataModel } from '@tidewire/model';
import type { DataStep } from './data-step.js';

export interface SchemaOptions {
  readonly model: DataModel;
  readonly databaseUrl: string;
  readonly dataSteps?: readonly DataStep[];
}

export interface Change {
  /** The table's name, or the app's for a change to no one table. */
  readonly subject: string;
  readonly description: string;
  readonly sql: readonly string[];
  readonly losesData: boolean;
}

export interface Plan {
  /** In the order in which they run. There are none when the database matches the definitions. */
  readonly changes: readonly Change[];
}
