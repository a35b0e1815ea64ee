import type { Session, TextRow, Transactions } from '@tidewire/db';
import { TidewireError, type Row } from '@tidewire/model';
import type { UserLoginAudit } from '@tidewire/platform';
import { hashToken } from '../tokens.js';
import type { LoginSettings } from './settings.js';

type Action = Row<typeof UserLoginAudit>['authAction'];

/** One transaction about one user's logins. Those of the same name take turns, at every gateway. */
export class LoginStep {
  private constructor(
    private readonly session: Session,
    readonly settings: LoginSettings,
    readonly userName: string,
    readonly address: string,
  ) {}

  /** A refusal that `work` returns is thrown after the commit, so that its audit row and its count stay. */
  static async run<T>(
    transactions: Transactions,
    settings: LoginSettings,
    userName: string,
    address: string,
    work: (step: LoginStep) => Promise<T | TidewireError>,
  ): Promise<T> {
    const lease = await transactions.beginBulk();
    const step = new LoginStep(lease.session, settings, userName, address);
    const result = await step
      .query(
        'SELECT pg_advisory_xact_lock(hashtextextended($1, 0))',
        hashToken(`login ${transactions.model.name} ${userName}`),
      )
      .then(() => work(step))
      .catch(async (error: unknown) => {
        await lease.end('ROLLBACK');
        throw error;
      });
    await lease.end('COMMIT');
    if (result instanceof TidewireError) throw result;
    return result;
  }

  get timeout(): string {
    return `${this.settings.sessionTimeoutMinutes} minutes`;
  }

  query(text: string, ...values: unknown[]): Promise<TextRow[]> {
    return this.session.prepared(text, values);
  }

  async audit(action: Action, reason: string): Promise<void> {
    await this.query(
      `INSERT INTO user_login_audit (user_name, auth_action, ip_address, reason, occurred_at)
      VALUES (coalesce((SELECT user_name FROM "user" WHERE user_name = $1), ''), $2, $3, $4, clock_timestamp())`,
      this.userName,
      action,
      this.address,
      reason,
    );
  }

  /** Audits a refusal, and gives it. */
  async refuse(action: Action, error: TidewireError): Promise<TidewireError> {
    await this.audit(action, error.code);
    return error;
  }
}
