import type { Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { LRUCache } from 'lru-cache';
import { TokenFinder, type UserSession } from './token-finder.js';
import { hashToken, newToken } from './tokens.js';

/** How long a token may still be accepted if the notice of its end is lost. */
const TRUST_MS = 1000;
/** With `max`, each cache would set aside all of its room when its process starts. */
const CACHE_LIMIT = { maxSize: 50_000, sizeCalculation: () => 1 };
const MAX_TOKEN_LENGTH = 256;

interface Known {
  readonly userName: string;
  readonly session: Promise<UserSession>;
  readonly askedAt: number;
  isRenewing: boolean;
}

interface Watch {
  readonly session: UserSession;
  readonly listener: (error: TidewireError) => void;
}

export function sessionEnded(): TidewireError {
  return new TidewireError('SESSION_NOT_FOUND', 'The session has ended, or never was. Log in again');
}

/** Checks session tokens and API keys. They are stored in PostgreSQL, so every process can, and a restart ends none. */
export class Sessions {
  private readonly known = new LRUCache<string, Known>(CACHE_LIMIT);
  private readonly heldTokens = new LRUCache<string, Promise<string>>(CACHE_LIMIT);
  /** By user. Whatever was learnt of their tokens before this time is void. */
  private readonly changedAt = new Map<string, number>();
  private readonly watches = new Map<string, Set<Watch>>();
  private readonly timer = setInterval(() => this.tick(), TRUST_MS).unref();
  private readonly finder: TokenFinder;

  constructor(
    private readonly transactions: Transactions,
    timeoutMinutes: number,
  ) {
    this.finder = new TokenFinder(transactions, timeoutMinutes, (userName) => this.forget(userName));
  }

  /** The session of a token or API key, which this keeps alive. Refuses with SESSION_NOT_FOUND, as for a disabled user. */
  verify(token: unknown): Promise<UserSession> {
    if (typeof token !== 'string' || token === '' || token.length > MAX_TOKEN_LENGTH) {
      return Promise.reject(new TidewireError('SESSION_NOT_FOUND', 'Log in first, and send the SESSION_AUTH_TOKEN'));
    }
    const known = this.known.get(token);
    if (!known || known.askedAt <= (this.changedAt.get(known.userName) ?? 0)) return this.find(token);
    const age = performance.now() - known.askedAt;
    if (age >= TRUST_MS) return this.find(token);
    if (age >= TRUST_MS / 2 && !known.isRenewing) {
      // Ahead of need, so that a busy caller never waits for the database.
      known.isRenewing = true;
      this.find(token).catch(() => {});
    }
    return known.session;
  }

  /**
   * The same session under a token that a refresh does not replace, for what outlasts one message: a subscription, or
   * a socket's login. That token must never reach a client.
   */
  async hold({ sessionId, token, isApiKey }: UserSession): Promise<UserSession> {
    if (isApiKey) return this.verify(token);
    let held = this.heldTokens.get(sessionId);
    if (!held) {
      this.heldTokens.set(sessionId, (held = this.addHeldToken(sessionId)));
      held.catch(() => this.heldTokens.delete(sessionId));
    }
    return this.verify(await held);
  }

  /**
   * Calls `listener` once, as soon as the session's token is refused: after a logout, the revocation or expiry of a
   * key, or its user being disabled or deleted. Meanwhile the session counts as in use. Gives a function that stops it.
   */
  onEnded(session: UserSession, listener: (error: TidewireError) => void): () => void {
    const watch = { session, listener };
    this.watches.set(session.userName, (this.watches.get(session.userName) ?? new Set<Watch>()).add(watch));
    this.check(watch);
    return () => void this.unwatch(watch);
  }

  /** Makes this process look at a user's tokens again. The database tells every process to, a moment after a change. */
  forget(userName: string): void {
    this.changedAt.set(userName, performance.now());
    for (const watch of this.watches.get(userName) ?? []) this.check(watch);
  }

  close(): Promise<void> {
    clearInterval(this.timer);
    return this.finder.close();
  }

  private async find(token: string): Promise<UserSession> {
    const { session, askedAt } = await this.finder.find(token);
    if (!session) {
      this.known.delete(token);
      throw sessionEnded();
    }
    this.known.set(token, {
      userName: session.userName,
      session: Promise.resolve(session),
      askedAt,
      isRenewing: false,
    });
    return session;
  }

  private async addHeldToken(sessionId: string): Promise<string> {
    const token = newToken();
    await this.transactions.statement((sql) =>
      sql.prepared(
        'INSERT INTO tidewire_held_token SELECT $1, session_id FROM user_session WHERE session_id = $2 FOR KEY SHARE',
        [hashToken(token), sessionId],
      ),
    );
    return token;
  }

  private check(watch: Watch): void {
    const verify = (): Promise<UserSession> => this.verify(watch.session.token);
    // Twice, as the first may join a query that began before the change. An outage of the database ends nothing.
    verify()
      .then(verify)
      .catch((error: TidewireError) => {
        if (error.code === 'SESSION_NOT_FOUND' && this.unwatch(watch)) watch.listener(error);
      });
  }

  private unwatch(watch: Watch): boolean {
    const ofUser = this.watches.get(watch.session.userName);
    const wasWatched = ofUser?.delete(watch) ?? false;
    if (ofUser?.size === 0) this.watches.delete(watch.session.userName);
    return wasWatched;
  }

  private tick(): void {
    const tooOldToMatter = performance.now() - TRUST_MS;
    for (const [userName, time] of this.changedAt) if (time < tooOldToMatter) this.changedAt.delete(userName);
    for (const ofUser of this.watches.values()) {
      for (const watch of ofUser) this.find(watch.session.token).catch(() => this.check(watch));
    }
  }
}
