import type { Transactions } from '@tidewire/db';
import { sessionEnded } from '../sessions.js';
import type { UserSession } from '../token-finder.js';

/** What a client is told of its login. An API key has nulls for what only a session has. */
export interface LoginDetails {
  readonly firstName: string | null;
  readonly lastName: string | null;
  readonly rights: string[];
  /** The enabled ones. */
  readonly profiles: string[];
  readonly publicId: string | null;
  readonly ageMinutes: number | null;
  /** The login before this one, in epoch milliseconds, and the refusals between the two. */
  readonly previousLogin: number | null;
  readonly failedAttempts: number;
  readonly rejectedAttempts: number;
  readonly passwordAgeDays: number | null;
}

const DETAILS = `
  SELECT to_json(details) FROM (
    SELECT first_name AS "firstName", last_name AS "lastName",
      ARRAY(SELECT right_code FROM right_summary WHERE user_name = $1 ORDER BY 1) AS rights,
      ARRAY(SELECT name FROM profile_user JOIN profile ON name = profile_name AND status = 'ENABLED' WHERE user_name = $1 ORDER BY 1) AS profiles,
      public_id AS "publicId", extract(epoch FROM now() - started_at) / 60 AS "ageMinutes",
      floor(extract(epoch FROM previous_login) * 1000) AS "previousLogin",
      coalesce(failed_attempts, 0) AS "failedAttempts", coalesce(rejected_attempts, 0) AS "rejectedAttempts",
      (SELECT extract(epoch FROM now() - changed_at) / 86400 FROM tidewire_password WHERE user_name = $1) AS "passwordAgeDays"
    FROM "user" LEFT JOIN user_session ON session_id = $2 WHERE "user".user_name = $1) details`;

export async function loginDetails(transactions: Transactions, session: UserSession): Promise<LoginDetails> {
  const values = [session.userName, session.isApiKey ? null : session.sessionId];
  const [[details] = []] = await transactions.statement((sql) => sql.prepared(DETAILS, values));
  if (!details) throw sessionEnded();
  return JSON.parse(details) as LoginDetails;
}
