import { iso, rowsOf, type Queryable } from '@tidewire/jobs';
import type { Row } from '@tidewire/model';
import type { RuleFiring } from '@tidewire/platform';

export type Firing = Pick<
  Row<typeof RuleFiring>,
  'firingKey' | 'ruleKind' | 'ruleName' | 'cause' | 'chain' | 'userName' | 'messageType' | 'details' | 'isKept'
> & { readonly ruleRecordId: string };

/** The key of the one firing of a ONCE_ONLY rule starts with this. */
export const ONCE_ONLY = 'once ';

/** A stamp is the epoch milliseconds of a write, followed by a counter. */
const COUNTER_BITS = 22n;
export const stampAt = (time: number): bigint => BigInt(Math.floor(time)) << COUNTER_BITS;
export const timeOfStamp = (stamp: bigint): number => Number(stamp >> COUNTER_BITS);

/** Those that are saved already, by another replica or before a restart, are passed over. */
export async function saveFirings(on: Queryable, firings: readonly Firing[]): Promise<void> {
  await on.query(
    `INSERT INTO rule_firing (rule_record_id, firing_key, rule_kind, rule_name, cause, chain, user_name, message_type,
        details, is_kept, fired_at)
      SELECT *, $2::timestamptz FROM json_to_recordset($1) AS given ("ruleRecordId" bigint, "firingKey" text, "ruleKind" text,
        "ruleName" text, cause text, chain text, "userName" text, "messageType" text, details text, "isKept" boolean)
      ON CONFLICT DO NOTHING`,
    [JSON.stringify(firings), iso(Date.now())],
  );
}

export async function readCursor(on: Queryable, subject: string): Promise<bigint> {
  const [row] = await rowsOf<{ position: string }>(on, 'SELECT position FROM rule_cursor WHERE subject = $1', [
    subject,
  ]);
  return BigInt(row?.position ?? 0);
}

export async function advanceCursor(on: Queryable, subject: string, position: bigint): Promise<void> {
  await on.query(
    `INSERT INTO rule_cursor (subject, position) VALUES ($1, $2) ON CONFLICT (subject)
      DO UPDATE SET position = excluded.position WHERE rule_cursor.position < excluded.position`,
    [subject, String(position)],
  );
}
