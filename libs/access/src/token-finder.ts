import { quote, Transactions } from '@tidewire/db';
import pg from 'pg';
import { hashToken } from './tokens.js';

export interface UserSession {
  /** The same after a refresh, unlike the SESSION_ID that the client sees. For an API key it is the KEY_ID. */
  readonly sessionId: string;
  readonly token: string;
  readonly userName: string;
  readonly isApiKey: boolean;
}

export interface Finding {
  /** Undefined if the token gives no way in. */
  readonly session: UserSession | undefined;
  /** By `performance.now()`. The finding is no older than this. */
  readonly askedAt: number;
}

// The time of last use is written only now and then, so that a busy session costs few writes, and never waits for a lock.
const FIND = `
  WITH named AS (
    SELECT token_hash, session_id FROM user_session WHERE token_hash = ANY ($1)
    UNION ALL SELECT token_hash, session_id FROM tidewire_held_token WHERE token_hash = ANY ($1)),
  live AS (
    SELECT named.token_hash, session_id, user_name FROM named JOIN user_session USING (session_id)
    WHERE last_used_at > now() - $2::interval),
  used AS (
    UPDATE user_session SET last_used_at = now() WHERE session_id IN (
      SELECT session_id FROM user_session
      WHERE session_id IN (SELECT session_id FROM live) AND last_used_at < now() - $2::interval / 30
      FOR NO KEY UPDATE SKIP LOCKED))
  SELECT token_hash, id, user_name, is_key FROM (
    SELECT token_hash, session_id::text AS id, user_name, false AS is_key FROM live
    UNION ALL SELECT token_hash, key_id, user_name, true FROM tidewire_api_key JOIN user_api_key USING (key_id)
    WHERE token_hash = ANY ($1) AND (expires_at > now()) IS NOT FALSE) found
  JOIN "user" USING (user_name) WHERE status <> 'DISABLED'`;

/**
 * Looks tokens up, all that are waiting in one query. It has a connection of its own, so that a full pool delays no
 * check, and hears on it of each user whose tokens have changed.
 */
export class TokenFinder {
  private readonly own: Transactions;
  private readonly asked = new Map<string, PromiseWithResolvers<Finding>>();
  private isRunning = false;

  constructor(
    { model, pool: { options } }: Transactions,
    private readonly timeoutMinutes: number,
    onChange: (userName: string) => void,
  ) {
    const pool = new pg.Pool({
      ...options,
      password: options.password,
      max: 1,
      idleTimeoutMillis: 0,
      allowExitOnIdle: true,
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, whatever its types say.
      onConnect: async (client) => {
        client.on('error', () => {}).on('notification', ({ payload = '' }) => onChange(payload));
        await client.query(`LISTEN ${quote(model.name)}`);
      },
    });
    // The next query connects again.
    pool.on('error', () => {});
    this.own = new Transactions(model, pool);
  }

  /** Callers with the same token share a promise, and so go on in the order in which they came. */
  find(token: string): Promise<Finding> {
    const finding = this.asked.get(token) ?? Promise.withResolvers<Finding>();
    this.asked.set(token, finding);
    if (!this.isRunning) setImmediate(() => void this.run());
    this.isRunning = true;
    return finding.promise;
  }

  close(): Promise<void> {
    return this.own.pool.end();
  }

  private async run(): Promise<void> {
    while (this.asked.size > 0) {
      const batch = [...this.asked];
      const askedAt = performance.now();
      try {
        const sessions = await this.query(batch.map(([token]) => token));
        for (const [token, { resolve }] of batch) resolve({ session: sessions.get(token), askedAt });
      } catch (error) {
        for (const [, { reject }] of batch) reject(error);
      }
      for (const [token] of batch) this.asked.delete(token);
    }
    this.isRunning = false;
  }

  private async query(tokens: readonly string[]): Promise<Map<string, UserSession>> {
    const byHash = new Map(tokens.map((token) => [hashToken(token), token]));
    const values = [[...byHash.keys()], `${this.timeoutMinutes} minutes`];
    const rows = await this.own.statement((session) => session.prepared(FIND, values));
    return new Map(
      rows.map(([hash, sessionId, userName, isKey]) => {
        const token = byHash.get(hash!)!;
        return [token, { sessionId: sessionId!, token, userName: userName!, isApiKey: isKey === 't' }];
      }),
    );
  }
}
