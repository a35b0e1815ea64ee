import type { Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { sessionEnded } from '../sessions.js';
import type { UserSession } from '../token-finder.js';
import { hashToken, newToken } from '../tokens.js';
import type { LoginStep } from './login-step.js';
import type { LoginSettings } from './settings.js';

/** Two tabs may refresh at once. After this long, a second use of a refresh token means that it was copied. */
const REUSE_GRACE = '30 seconds';

export interface NewSession extends UserSession {
  readonly refreshToken: string;
}

export class TooManyLogins extends TidewireError {
  constructor(readonly sessions: readonly { publicId: string; host: string | null; lastUsedAt: number }[]) {
    super('MAX_ACTIVE_SESSIONS_REACHED', `This user has ${sessions.length} sessions, which is the limit. Log one out`);
  }
}

/** Starts a session for a user who has proved who they are. `how` goes in the audit. */
export async function startSession(step: LoginStep, how: string): Promise<NewSession | TidewireError> {
  const refusal = await refuseAtCap(step);
  if (refusal) return refusal;
  const [token, refreshToken] = [newToken(), newToken()];
  const [row] = await step.query(
    `WITH previous AS (SELECT max(last_login) AS login FROM user_activity WHERE user_name = $1),
    since AS (
      SELECT count(*) FILTER (WHERE auth_action = 'FAILED_LOGIN') AS failed, count(*) FILTER (WHERE auth_action = 'REJECTED') AS rejected
      FROM user_login_audit WHERE user_name = $1 AND occurred_at > coalesce((TABLE previous), '-infinity')),
    noted AS (
      INSERT INTO user_activity (user_name, last_login, online) VALUES ($1, clock_timestamp(), true)
      ON CONFLICT (user_name) DO UPDATE SET last_login = excluded.last_login, online = true)
    INSERT INTO user_session (user_name, token_hash, refresh_hash, host, previous_login, failed_attempts, rejected_attempts)
    SELECT $1, $2, $3, $4, login, failed, rejected FROM previous, since RETURNING session_id`,
    step.userName,
    hashToken(token),
    hashToken(refreshToken),
    step.address,
  );
  await step.audit('LOGIN', how);
  return { sessionId: row![0]!, userName: step.userName, isApiKey: false, token, refreshToken };
}

/** Replaces both tokens and the public id. A session that has idled out comes back. */
export async function rotateSession(step: LoginStep, spent: string): Promise<NewSession | TidewireError> {
  const spentHash = hashToken(spent);
  const [[sessionId] = []] = await step.query(
    `SELECT session_id FROM user_session JOIN "user" USING (user_name)
    WHERE refresh_hash = $1 AND started_at > now() - $2::interval AND status <> 'DISABLED' FOR NO KEY UPDATE OF user_session`,
    spentHash,
    `${step.settings.refreshTokenMinutes} minutes`,
  );
  if (!sessionId) {
    const ended = await step.query(
      `DELETE FROM user_session WHERE session_id =
        (SELECT session_id FROM tidewire_spent_token WHERE token_hash = $1 AND spent_at < now() - $2::interval) RETURNING 1`,
      spentHash,
      REUSE_GRACE,
    );
    await step.audit('REJECTED', ended.length > 0 ? 'REFRESH_TOKEN_REUSED' : 'REFRESH_TOKEN_EXPIRED');
    return sessionEnded();
  }
  const refusal = await refuseAtCap(step, sessionId);
  if (refusal) return refusal;
  const [token, refreshToken] = [newToken(), newToken()];
  await step.query(
    `WITH spent AS (INSERT INTO tidewire_spent_token (token_hash, session_id) VALUES ($2, $1))
    UPDATE user_session SET token_hash = $3, refresh_hash = $4, host = $5, public_id = DEFAULT, last_used_at = now(), is_expired = false
    WHERE session_id = $1`,
    sessionId,
    spentHash,
    hashToken(token),
    hashToken(refreshToken),
    step.address,
  );
  await step.query(`${UPDATE_ONLINE} AND user_name = $2`, step.timeout, step.userName);
  await step.audit('LOGIN', 'REFRESH');
  return { sessionId, userName: step.userName, isApiKey: false, token, refreshToken };
}

/** Ends the user's session that has this id, public or not. */
export async function endSession(step: LoginStep, id: string): Promise<true | TidewireError> {
  const ended = await step.query(
    'DELETE FROM user_session WHERE user_name = $1 AND $2 IN (session_id::text, public_id::text) RETURNING 1',
    step.userName,
    id,
  );
  if (ended.length === 0) return step.refuse('FAILED_LOGOUT', sessionEnded());
  await step.query(`${UPDATE_ONLINE} AND user_name = $2`, step.timeout, step.userName);
  await step.audit('LOGOUT', 'LOGOUT');
  return true;
}

const UPDATE_ONLINE = `UPDATE user_activity activity SET online = online IS NOT TRUE WHERE online IS DISTINCT FROM
  EXISTS (SELECT FROM user_session WHERE user_name = activity.user_name AND last_used_at > now() - $1::interval)`;

async function refuseAtCap(step: LoginStep, ownId: string = ''): Promise<TidewireError | undefined> {
  const { maxSimultaneousLogins: cap } = step.settings;
  if (cap === 0) return undefined;
  const others = await step.query(
    `SELECT public_id, host, floor(extract(epoch FROM last_used_at) * 1000) FROM user_session
    WHERE user_name = $1 AND last_used_at > now() - $2::interval AND session_id::text <> $3 ORDER BY last_used_at`,
    step.userName,
    step.timeout,
    ownId,
  );
  if (others.length < cap) return undefined;
  const sessions = others.map(([id, host = null, time]) => ({ publicId: id!, host, lastUsedAt: Number(time) }));
  return step.refuse('REJECTED', new TooManyLogins(sessions));
}

/** Audits the sessions that have idled out, and drops what is of no more use. No check of a token waits for this. */
export async function sweepSessions(transactions: Transactions, settings: LoginSettings): Promise<void> {
  const run = (text: string, minutes: number): Promise<unknown> =>
    transactions.statement((session) => session.prepared(text, [`${minutes} minutes`]));
  await run(
    `WITH expired AS (
      UPDATE user_session SET is_expired = true WHERE NOT is_expired AND last_used_at <= now() - $1::interval RETURNING user_name, host)
    INSERT INTO user_login_audit (user_name, auth_action, ip_address, reason, occurred_at)
    SELECT user_name, 'SESSION_EXPIRED', host, 'IDLE', now() FROM expired`,
    settings.sessionTimeoutMinutes,
  );
  await run(UPDATE_ONLINE, settings.sessionTimeoutMinutes);
  await run(
    'DELETE FROM user_session WHERE is_expired AND started_at < now() - $1::interval',
    settings.refreshTokenMinutes,
  );
  await run('DELETE FROM user_login_attempt WHERE last_attempt_at < now() - $1::interval', settings.lockoutMinutes);
}
