import { randomUUID } from 'node:crypto';
import type { TextRow, Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { LRUCache } from 'lru-cache';
import { checkPassword } from './passwords.js';
import { hashToken, newToken } from './tokens.js';

/** How long another process may go on accepting a token after its logout. */
const CACHE_MS = 1000;
const MAX_CACHED = 50_000;
const MAX_TOKEN_LENGTH = 256;

export interface UserSession {
  readonly sessionId: string;
  readonly token: string;
  readonly userName: string;
  readonly firstName: string | null;
  readonly lastName: string | null;
}

/** Logins, stored in PostgreSQL, so that every process can check a token and a restart ends none. */
export class Sessions {
  private readonly cache = new LRUCache<string, Promise<UserSession>>({
    max: MAX_CACHED,
    ttl: CACHE_MS,
    ttlResolution: 0,
  });
  private readonly timeout: string;

  constructor(
    private readonly transactions: Transactions,
    timeoutMinutes: number,
  ) {
    this.timeout = `${timeoutMinutes} minutes`;
  }

  async login(userName: string, password: string): Promise<UserSession> {
    const [user] = await this.query('SELECT hash FROM tidewire_password WHERE user_name = $1', [userName]);
    if (!(await checkPassword(user?.[0], password))) {
      throw new TidewireError('INCORRECT_CREDENTIALS', 'The user name or the password is wrong');
    }
    return this.open(userName);
  }

  /** Starts a session for a user who has proved who they are. */
  async open(userName: string): Promise<UserSession> {
    const token = newToken();
    await this.query(
      `WITH expired AS (DELETE FROM user_session WHERE user_name = $2 AND last_used_at < now() - $4::interval)
      INSERT INTO user_session (session_id, user_name, token_hash) VALUES ($1, $2, $3)`,
      [randomUUID(), userName, hashToken(token), this.timeout],
    );
    return this.verify(token);
  }

  /** The session of a token, which this keeps alive. Refuses with SESSION_NOT_FOUND. */
  verify(token: unknown): Promise<UserSession> {
    if (typeof token !== 'string' || token === '' || token.length > MAX_TOKEN_LENGTH) {
      return Promise.reject(new TidewireError('SESSION_NOT_FOUND', 'Log in first, and send the SESSION_AUTH_TOKEN'));
    }
    let session = this.cache.get(token);
    if (!session) {
      this.cache.set(token, (session = this.find(token)));
      session.catch(() => this.cache.delete(token));
    }
    return session;
  }

  async logout({ sessionId, token }: UserSession): Promise<void> {
    await this.query('DELETE FROM user_session WHERE session_id = $1', [sessionId]);
    this.cache.delete(token);
  }

  private async find(token: string): Promise<UserSession> {
    // The time of last use is written only now and then, so that a busy session costs few writes.
    const [row] = await this.query(
      `WITH used AS (
        UPDATE user_session SET last_used_at = now()
        WHERE token_hash = $1 AND last_used_at BETWEEN now() - $2::interval AND now() - $2::interval / 30)
      SELECT session_id, user_name, first_name, last_name FROM user_session JOIN "user" USING (user_name)
      WHERE token_hash = $1 AND last_used_at > now() - $2::interval`,
      [hashToken(token), this.timeout],
    );
    if (!row) throw new TidewireError('SESSION_NOT_FOUND', 'The session has ended, or never was. Log in again');
    const [sessionId, userName, firstName = null, lastName = null] = row;
    return { sessionId: sessionId!, token, userName: userName!, firstName, lastName };
  }

  private query(text: string, values: unknown[]): Promise<TextRow[]> {
    return this.transactions.statement((session) => session.prepared(text, values));
  }
}
