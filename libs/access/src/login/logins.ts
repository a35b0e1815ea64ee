import { createDb, PoolStore, type TextRow, type Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import pLimit from 'p-limit';
import { MAX_PASSWORD_LENGTH } from '../password-policy.js';
import { checkPassword, savePassword, type NewPassword } from '../passwords.js';
import { sessionEnded, type Sessions } from '../sessions.js';
import { hashToken } from '../tokens.js';
import { FailureLimit } from './failure-limit.js';
import { saveIdentity, type Identity } from './identities.js';
import { judgeAttempt, refuseDisabled, wrongCredentials, type Account } from './lockout.js';
import { LoginStep } from './login-step.js';
import { issueResetToken, redeemResetToken, type ResetToken } from './password-resets.js';
import { endSession, rotateSession, startSession, type NewSession } from './session-rows.js';
import type { LoginSettings } from './settings.js';

/** Leaves one of Node's four worker threads free of hashing. */
const MAX_AT_ONCE = 3;
const MAX_WAITING = 2000;
/** The refusals that a guesser gets. */
const FAILURES = ['INCORRECT_CREDENTIALS', 'LOCKED_ACCOUNT', 'SESSION_NOT_FOUND', 'LOGIN_FAIL'];

/** All that a caller can do before they have a session, and logging out. `address` is the client's. */
export class Logins {
  private readonly queue = pLimit(MAX_AT_ONCE);
  private readonly failures: FailureLimit;

  constructor(
    private readonly transactions: Transactions,
    private readonly sessions: Sessions,
    private readonly settings: LoginSettings,
  ) {
    this.failures = new FailureLimit(settings.maxLoginFailuresPerMinute);
  }

  withPassword(userName: string, password: string, address: string): Promise<NewSession> {
    const { passwordExpiryDays = Infinity } = this.settings.passwordPolicy;
    return this.limited(address, () =>
      this.prove(userName, password, address, (step, { status, passwordAgeDays }) => {
        if (status === 'ENABLED' && passwordAgeDays < passwordExpiryDays) return startSession(step, 'PASSWORD');
        const text = 'The password has expired. Change it with EVENT_CHANGE_USER_PASSWORD';
        return step.refuse('REJECTED', new TidewireError('PASSWORD_EXPIRED', text));
      }),
    );
  }

  /** `identify` completes the exchange with the provider. */
  async withIdentity(identify: () => Promise<Identity>, address: string): Promise<NewSession> {
    // Outside the queue, where a slow provider would hold up every other login.
    const identity = await this.counted(address, identify);
    return this.limited(address, async () => {
      const userName = await saveIdentity(this.transactions, identity);
      return this.step(userName ?? identity.userName, address, async (step) => {
        if (userName === undefined) {
          const text = `The user ${identity.userName} is not this identity's. An administrator can link the two`;
          return step.refuse('REJECTED', new TidewireError('LOGIN_FAIL', text));
        }
        const enabled = await step.query(`SELECT FROM "user" WHERE user_name = $1 AND status <> 'DISABLED'`, userName);
        return enabled.length > 0 ? startSession(step, 'OIDC') : refuseDisabled(step);
      });
    });
  }

  refresh(refreshToken: string, address: string): Promise<NewSession> {
    return this.limited(address, async () => {
      const [[userName] = []] = await this.query(
        `SELECT user_name FROM user_session WHERE refresh_hash = $1
        UNION ALL SELECT user_name FROM tidewire_spent_token spent JOIN user_session USING (session_id) WHERE spent.token_hash = $1`,
        hashToken(refreshToken),
      );
      if (!userName) throw sessionEnded();
      return this.step(userName, address, (step) => rotateSession(step, refreshToken)).finally(() =>
        this.sessions.forget(userName),
      );
    });
  }

  /** Needs no session, as a user whose password has expired can have none. */
  changePassword(oldPassword: string, change: NewPassword, address: string): Promise<void> {
    const { userName, password, field } = change;
    const audit = { user: userName, event: 'EVENT_CHANGE_USER_PASSWORD' };
    return this.limited(address, async () => {
      const hash = await this.prove(userName, oldPassword, address, (_step, _account, matched) =>
        Promise.resolve(matched),
      );
      if (password.normalize() === oldPassword.normalize()) {
        throw new TidewireError('ILLEGAL_MATCH', 'The password must differ from the old one', field);
      }
      await createDb(this.transactions.model, new PoolStore(this.transactions), { audit }).writeTransaction(
        async (db) => {
          const unchanged =
            await db.sql`SELECT FROM tidewire_password WHERE user_name = ${userName} AND hash = ${hash}`;
          if (unchanged.length === 0) throw wrongCredentials();
          await savePassword(db, this.settings.passwordPolicy, change);
        },
      );
      this.sessions.forget(userName);
    });
  }

  /** Every request counts as a failure, whoever it names, so that the limit tells nothing either. */
  requestReset(userName: string, minutes: number, address: string): Promise<ResetToken | undefined> {
    return this.limited(address, () => {
      this.failures.count(address);
      return this.step(userName, address, (step) => issueResetToken(step, minutes));
    });
  }

  resetPassword(token: string, change: NewPassword, address: string): Promise<void> {
    const audit = { user: change.userName, event: 'EVENT_PASSWORD_RESET_ACTION' };
    const db = createDb(this.transactions.model, new PoolStore(this.transactions), { audit });
    return this.limited(address, async () => {
      await db.writeTransaction((inner) => redeemResetToken(inner, this.settings.passwordPolicy, token, change));
      this.sessions.forget(change.userName);
    });
  }

  /** For a caller who has a session of this user's. `id` is a session's own, or its public one. */
  async logout(userName: string, id: string, address: string): Promise<void> {
    await this.step(userName, address, (step) => endSession(step, id));
    this.sessions.forget(userName);
  }

  /** For a caller with no live session: by a token that has idled out, or by a public id, which frees a place. */
  logoutUnverified(named: { token?: string; userName?: string; publicId?: string }, address: string): Promise<void> {
    const { token = '', userName, publicId } = named;
    return this.limited(address, async () => {
      if (userName !== undefined && publicId !== undefined) return this.logout(userName, publicId, address);
      const [[owner, id] = []] = await this.query(
        'SELECT user_name, session_id FROM user_session WHERE token_hash = $1',
        hashToken(token),
      );
      if (!owner) throw sessionEnded();
      await this.logout(owner, id!, address);
    });
  }

  private async prove<T>(
    userName: string,
    password: string,
    address: string,
    then: (step: LoginStep, account: Account, hash: string) => Promise<T | TidewireError>,
  ): Promise<T> {
    const [[hash] = []] = await this.query('SELECT hash FROM tidewire_password WHERE user_name = $1', userName);
    // A character may take two code units.
    const isRight = password.length <= 2 * MAX_PASSWORD_LENGTH && (await checkPassword(hash, password));
    return this.step(userName, address, async (step) => {
      const account = await judgeAttempt(step, isRight ? hash! : undefined);
      return account instanceof TidewireError ? account : then(step, account, hash!);
    });
  }

  /** The address is checked again when its turn comes, so that a burst of guesses stops at the limit. */
  private async limited<T>(address: string, work: () => Promise<T>): Promise<T> {
    this.failures.check(address);
    if (this.queue.pendingCount >= MAX_WAITING) {
      throw new TidewireError('UNAVAILABLE', `${MAX_WAITING} logins are waiting already. Try again shortly`);
    }
    return this.queue(() => this.counted(address, work));
  }

  private async counted<T>(address: string, work: () => Promise<T>): Promise<T> {
    this.failures.check(address);
    try {
      return await work();
    } catch (error) {
      if (error instanceof TidewireError && FAILURES.includes(error.code)) this.failures.count(address);
      throw error;
    }
  }

  private step<T>(
    userName: string,
    address: string,
    work: (step: LoginStep) => Promise<T | TidewireError>,
  ): Promise<T> {
    return LoginStep.run(this.transactions, this.settings, userName, address, work);
  }

  private query(text: string, ...values: unknown[]): Promise<TextRow[]> {
    return this.transactions.statement((session) => session.prepared(text, values));
  }
}
