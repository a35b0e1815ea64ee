import type { Db } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { savePassword, type NewPassword } from '../passwords.js';
import { hashToken, newToken } from '../tokens.js';
import type { LoginStep } from './login-step.js';
import type { PasswordPolicy } from './settings.js';

/** Keeps anyone who knows a name from flooding its mailbox. */
const MAX_LIVE_TOKENS = 3;

export interface ResetToken {
  readonly token: string;
  readonly emailAddress: string;
  readonly expiresAt: Date;
}

/** Undefined for a user who is unknown or disabled, or has no address. One with no password must not gain one this way. */
export async function issueResetToken(step: LoginStep, minutes: number): Promise<ResetToken | undefined> {
  const [token, expiresAt] = [newToken(40), new Date(Date.now() + minutes * 60_000)];
  await step.query(
    `DELETE FROM tidewire_password_reset reset WHERE user_name = $1 AND (expires_at <= now()
      OR password_hash IS DISTINCT FROM (SELECT hash FROM tidewire_password WHERE user_name = $1))`,
    step.userName,
  );
  const [[emailAddress] = []] = await step.query(
    `INSERT INTO tidewire_password_reset (token_hash, user_name, email_address, password_hash, expires_at)
    SELECT $2, user_name, email_address, hash, $3 FROM "user" JOIN tidewire_password USING (user_name)
    WHERE user_name = $1 AND status <> 'DISABLED' AND email_address <> ''
      AND (SELECT count(*) FROM tidewire_password_reset WHERE user_name = $1) < ${MAX_LIVE_TOKENS}
    RETURNING email_address`,
    step.userName,
    hashToken(token),
    expiresAt.toISOString(),
  );
  return emailAddress ? { token, emailAddress, expiresAt } : undefined;
}

/** A token dies with any change of the password or the address. A password that is refused does not use it up. */
export async function redeemResetToken(
  db: Db,
  policy: PasswordPolicy,
  token: string,
  change: NewPassword,
): Promise<void> {
  const { userName } = change;
  const live = await db.sql`
    SELECT FROM tidewire_password_reset JOIN "user" USING (user_name, email_address) JOIN tidewire_password USING (user_name)
    WHERE token_hash = ${hashToken(token)} AND user_name = ${userName} AND expires_at > now()
      AND hash = password_hash AND status <> 'DISABLED'`;
  if (live.length === 0)
    throw new TidewireError(
      'INCORRECT_CREDENTIALS',
      'The reset token is wrong, used or too old. Ask for another',
      'RESET_TOKEN',
    );
  await db.sql`DELETE FROM tidewire_password_reset WHERE user_name = ${userName}`;
  // Changes nothing, but leaves an audit row that says how the password was set.
  await db.sql`UPDATE "user" SET status = status WHERE user_name = ${userName}`;
  await savePassword(db, policy, change);
}
