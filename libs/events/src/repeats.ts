import { hash } from 'node:crypto';
import type { Transactions, WriteStore } from '@tidewire/db';
import { TidewireError, type AnyRow } from '@tidewire/model';
import { FirstReply } from '@tidewire/platform';
import { flagOf, isJsonObject, objectOf, textOf, type Message } from '@tidewire/protocol';
import type { EventDefinition } from './event.js';

const MAX_KEY_LENGTH = 255;
const SWEEP_ROWS = 10_000;

/** An IDEMPOTENCY_KEY, and what was sent under it. */
export interface Repeatable {
  readonly key: AnyRow;
  readonly fingerprint: string;
}

export function repeatableOf(event: EventDefinition, message: Message, userName: string): Repeatable | undefined {
  const key = textOf(message, 'IDEMPOTENCY_KEY');
  if (key === undefined) return undefined;
  const refuse = (problem: string): never => {
    throw new TidewireError('INVALID_PARAMETER', problem, 'IDEMPOTENCY_KEY');
  };
  if (key === '' || key.length > MAX_KEY_LENGTH)
    refuse(`IDEMPOTENCY_KEY must have from 1 to ${MAX_KEY_LENGTH} characters`);
  if (event.secret)
    refuse(`EVENT_${event.name} holds a secret, so it takes no IDEMPOTENCY_KEY and cannot go through the inbox`);
  const sent = [event.name, objectOf(message, 'DETAILS'), flagOf(message, 'REQUIRES_APPROVAL') ?? false];
  return { key: { userName, key }, fingerprint: hash('sha256', JSON.stringify(sent, withSortedKeys)) };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isJsonObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)))
    : value;
}

/**
 * Gives the GENERATED of the first message under the key, or else runs `work` and stores its own. The lookup and the
 * store are in the event's transaction, so of simultaneous repeats one commits and the rest then find its reply.
 */
export async function once<T extends { generated: string; refusal?: unknown }>(
  store: WriteStore,
  { key, fingerprint }: Repeatable,
  keepMs: number,
  work: () => Promise<T>,
): Promise<T | { generated: string }> {
  const { primaryKey } = FirstReply;
  const [first] = await store.lookup(FirstReply, primaryKey, [key]);
  if (first && (first.expiresAt as Date).getTime() > Date.now()) {
    if (first.fingerprint === fingerprint) return { generated: first.generated as string };
    throw new TidewireError(
      'IDEMPOTENCY_KEY_REUSED',
      'This IDEMPOTENCY_KEY was used for another event or other DETAILS',
      'IDEMPOTENCY_KEY',
    );
  }
  // Claimed first, so that a simultaneous repeat meets this row before any that the event writes.
  const values = { fingerprint, generated: '', expiresAt: new Date(Date.now() + keepMs) };
  if (first) await store.modify(FirstReply, primaryKey, [{ key, values }], {});
  else await store.insert(FirstReply, [{ ...key, ...values }], {});
  const result = await work();
  if (result.refusal) await store.delete(FirstReply, primaryKey, [{ key }], {});
  else await store.modify(FirstReply, primaryKey, [{ key, values: { generated: result.generated } }], {});
  return result;
}

export async function forgetExpiredKeys(transactions: Transactions): Promise<void> {
  const text = `DELETE FROM ${FirstReply.sqlName} WHERE expires_at < now() AND record_id IN (
    SELECT record_id FROM ${FirstReply.sqlName} WHERE expires_at < now() LIMIT ${SWEEP_ROWS} FOR UPDATE SKIP LOCKED) RETURNING 1`;
  while ((await transactions.statement((session) => session.prepared(text))).length === SWEEP_ROWS);
}
