import type { DataModel } from '@tidewire/model';
import type { DataStep } from './data-step.js';

export interface SchemaOptions {
  readonly model: DataModel;
  readonly databaseUrl: string;
  readonly dataSteps?: readonly DataStep[];
  /** How long to wait for another remap, or for a table that is in use. The default is 10 seconds. */
  readonly lockTimeoutMs?: number;
}

export interface RemapOptions extends SchemaOptions {
  readonly allowDataLoss?: boolean;
}

export interface Change {
  /** The table's name, or the app's for a change to no one table. */
  readonly subject: string;
  readonly description: string;
  readonly sql: readonly string[];
  readonly losesData: boolean;
}

export interface Plan {
  /** There are none when the database matches the definitions. */
  readonly changes: readonly Change[];
  /** Every statement, in the order of running, which interleaves the changes. */
  readonly sql: readonly string[];
  /** Rows that do not fit the definitions. While there are any, the plan cannot be applied. */
  readonly refusals: readonly string[];
  /** What is worth knowing and stops nothing. */
  readonly notes: readonly string[];
}
