import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import type { Db } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { Refusal } from '@tidewire/protocol';
import type { PasswordPolicy } from './login/settings.js';
import { passwordProblems } from './password-policy.js';

let decoy: Promise<string> | undefined;

/** argon2id, with the library's defaults: 19 MiB and two passes. Keyboards differ in how they compose accents. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize());
}

/** With no hash it takes as long as with one, so the time does not tell whether a user exists. */
export async function checkPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  const decoyHash = await (decoy ??= hashPassword(randomUUID()));
  return verify(stored ?? decoyHash, password.normalize()).catch(() => false);
}

export interface NewPassword {
  readonly userName: string;
  readonly password: string;
  /** The wire name of the field that brought it. */
  readonly field?: string;
  /** It must be changed before the user can log in. */
  readonly isOneTime?: boolean;
  /** The one session of the user's that goes on. */
  readonly keepSessionId?: string;
}

/** Refuses a password that breaks a rule of the policy, with every rule that it breaks. */
export async function requireGoodPassword(
  policy: PasswordPolicy,
  { userName, password, field }: NewPassword,
): Promise<void> {
  const problems = await passwordProblems(policy, userName, password, field);
  if (problems.length > 0) throw new Refusal(problems);
}

/** Gives a user a password, and ends their sessions and any lockout. `db` must be in a transaction. */
export async function savePassword(db: Db, policy: PasswordPolicy, change: NewPassword): Promise<void> {
  const { userName, password, field, isOneTime, keepSessionId = null } = change;
  const { historicalCheck = 0 } = policy;
  await requireGoodPassword(policy, change);
  const [stored] = await db.sql<{ hashes: string[] }>`
    SELECT hash || earlier_hashes AS hashes FROM tidewire_password WHERE user_name = ${userName}`;
  const latest = stored?.hashes.slice(0, historicalCheck) ?? [];
  for (const earlier of latest) {
    if (await checkPassword(earlier, password)) {
      throw new TidewireError('ILLEGAL_MATCH', `The password must not be one of the last ${historicalCheck}`, field);
    }
  }
  await db.sql`
    INSERT INTO tidewire_password (user_name, hash, earlier_hashes)
    VALUES (${userName}, ${await hashPassword(password)}, ${latest.slice(0, historicalCheck - 1)})
    ON CONFLICT (user_name) DO UPDATE
    SET hash = excluded.hash, earlier_hashes = excluded.earlier_hashes, changed_at = now()`;
  const status = isOneTime ? 'PASSWORD_EXPIRED' : 'ENABLED';
  await db.sql`UPDATE "user" SET status = ${status} WHERE user_name = ${userName} AND status NOT IN ('DISABLED', ${status})`;
  await db.sql`DELETE FROM user_session WHERE user_name = ${userName} AND session_id::text IS DISTINCT FROM ${keepSessionId}`;
  await db.sql`DELETE FROM user_login_attempt WHERE user_name = ${userName}`;
}
