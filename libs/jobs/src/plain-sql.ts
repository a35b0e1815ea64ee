import { camelCase } from '@tidewire/model';
import type pg from 'pg';

/* The scheduler's records change by guarded statements and row locks, so its own work never loses a conflict. */

export type Queryable = Pick<pg.ClientBase, 'query'>;

/** With camelCase keys. A LONG comes as text. */
export async function rowsOf<R = object>(on: Queryable, text: string, values: unknown[] = []): Promise<R[]> {
  const { rows, fields } = await on.query<unknown[]>({ text, values, rowMode: 'array' });
  const names = fields.map(({ name }) => camelCase(name));
  return rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])) as R);
}

export async function inTransaction<T>(client: Queryable, work: () => Promise<T>): Promise<T> {
  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  try {
    const result = await work();
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {});
    throw error;
  }
}

/** As text, since the driver would write a Date in the machine's zone, to the minute. */
export function iso(time: number | Date): string {
  return new Date(time).toISOString();
}

/** The advisory lock that each scheduler holds while it can take runs. */
export function workerLockName(appName: string, worker: string): string {
  return `scheduler ${appName} worker ${worker}`;
}

export function plannerLockName(appName: string): string {
  return `scheduler ${appName} jobs`;
}

/** Whether any connection holds a lock that `tryLocks` gave. */
export async function isLockHeld(on: Queryable, name: string): Promise<boolean> {
  const held = await rowsOf(
    on,
    `SELECT FROM pg_locks WHERE locktype = 'advisory' AND granted AND objsubid = 1
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
      AND (classid::bigint << 32 | objid::bigint) = hashtextextended($1, 0)`,
    [`tidewire ${name}`],
  );
  return held.length > 0;
}
