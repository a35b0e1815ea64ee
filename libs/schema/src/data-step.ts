import type { Db } from '@tidewire/db';
import { DefinitionError, type Table } from '@tidewire/model';

export interface DataStepContext {
  /** Works in the remap's transaction. Fields and tables that are about to be dropped are there for `db.sql`. */
  readonly db: Db;
  /** Whether the database has a table, or a field of it, by a name that the definitions may no longer hold. */
  has(this: void, table: Table | string, field?: string): Promise<boolean>;
}

export interface DataStepOptions {
  /** A step whose `when` is false is recorded as done without being run. */
  when?(context: DataStepContext): boolean | Promise<boolean>;
  run(context: DataStepContext): unknown;
}

export interface DataStep extends DataStepOptions {
  readonly kind: 'dataStep';
  readonly name: string;
}

const MAX_NAME_LENGTH = 200;

/** Declares a change to the data that `remap` runs once, after it adds fields and before it drops or tightens any. */
export function dataStep(name: string, options: DataStepOptions): DataStep {
  if (typeof name !== 'string' || !/^\P{C}+$/u.test(name) || name.length > MAX_NAME_LENGTH) {
    throw new DefinitionError(`A data step needs a name on one line, of at most ${MAX_NAME_LENGTH} characters`);
  }
  if (typeof options?.run !== 'function') throw new DefinitionError(`The data step ${name} needs a run function`);
  return { ...options, kind: 'dataStep', name };
}
