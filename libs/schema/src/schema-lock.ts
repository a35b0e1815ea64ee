import { clientConfig, literal } from '@tidewire/db';
import { DefinitionError, messageOf, TidewireError } from '@tidewire/model';
import pg from 'pg';
import type { SchemaOptions } from './plan.js';

const DEFAULT_LOCK_TIMEOUT_MS = 10_000;
const MAX_LOCK_TIMEOUT_MS = 86_400_000;
const LOCK_NOT_AVAILABLE = '55P03';
export const DEADLOCK = '40P01';
/** The details of these name objects. Others may quote a row, sensitive fields and all. */
const BLOCKED_BY_AN_OBJECT = ['2BP01', '0A000'];

function lockTimeoutOf({ lockTimeoutMs = DEFAULT_LOCK_TIMEOUT_MS }: SchemaOptions): number {
  if (lockTimeoutMs >= 1 && lockTimeoutMs <= MAX_LOCK_TIMEOUT_MS) return Math.round(lockTimeoutMs);
  throw new TidewireError('INVALID_PARAMETER', 'The time to wait for a lock must be from 1 millisecond to 1 day');
}

/** Begins a transaction that holds the app's schema lock: readers share it, and a remap has it alone. */
export async function beginLocked(client: pg.ClientBase, options: SchemaOptions, writes: boolean): Promise<void> {
  const key = `hashtextextended(${literal(`tidewire.remap.${options.model.name}`)}, 0)`;
  // Each statement must see what was committed while this one waited for a lock.
  const begin = `BEGIN ISOLATION LEVEL READ COMMITTED ${writes ? 'READ WRITE' : 'READ ONLY'};
    SET LOCAL lock_timeout = ${lockTimeoutOf(options)}; SET LOCAL statement_timeout = 0;
    SELECT pg_advisory_xact_lock${writes ? '' : '_shared'}(${key})`;
  await client.query(begin).catch((error: unknown) => {
    if (codeOf(error) !== LOCK_NOT_AVAILABLE) throw error;
    throw new TidewireError('UNAVAILABLE', `Another remap is still at work after ${waited(options)}. Try again later`);
  });
}

/** Runs `work` on a read-only connection of its own, while no remap is under way. */
export async function readingSchema<T>(options: SchemaOptions, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(clientConfig({ url: options.databaseUrl, schema: options.model.name }));
  client.on('error', () => {});
  try {
    await client.connect();
    await beginLocked(client, options, false);
    return await work(client);
  } catch (error) {
    if (error instanceof TidewireError || error instanceof DefinitionError) throw error;
    throw new TidewireError('UNAVAILABLE', `Could not read the database's schema: ${explain(options, error)}`);
  } finally {
    await client.end();
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** A failure of the database, or of a data step, in words for a person. */
export function explain(options: SchemaOptions, error: unknown): string {
  const code = codeOf(error) ?? '';
  if (code === LOCK_NOT_AVAILABLE) {
    return `a table was still in use after ${waited(options)}. End the long transactions on it, or wait longer with --lock-timeout`;
  }
  const { detail } = (error ?? {}) as { detail?: string };
  return (
    messageOf(error) + (detail && BLOCKED_BY_AN_OBJECT.includes(code) ? ` (${detail.replaceAll('\n', '; ')})` : '')
  );
}

function waited(options: SchemaOptions): string {
  return `${lockTimeoutOf(options) / 1000} s`;
}
