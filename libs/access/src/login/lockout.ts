import { TidewireError } from '@tidewire/model';
import { hashToken } from '../tokens.js';
import type { LoginStep } from './login-step.js';

export interface Account {
  readonly status: string;
  readonly passwordAgeDays: number;
}

export function wrongCredentials(): TidewireError {
  return new TidewireError('INCORRECT_CREDENTIALS', 'The user name or the password is wrong');
}

/**
 * Judges an attempt whose password has been compared already: `matchedHash` is the hash that it fits, if any. Judging
 * last means that guesses made at once cannot outrun the count, and that right passwords made at once add nothing to it.
 * A name that is no user's is counted and locked like any other.
 */
export async function judgeAttempt(step: LoginStep, matchedHash: string | undefined): Promise<Account | TidewireError> {
  const { userName, settings } = step;
  const window = `${settings.lockoutMinutes} minutes`;
  // The write makes a change of password that is under way start again, and so end the session that this may open.
  const [[status, hash, ageDays] = []] = await step.query(
    `WITH tried AS (UPDATE tidewire_password SET tried_at = now() WHERE user_name = $1 RETURNING hash, changed_at)
    SELECT status, hash, extract(epoch FROM now() - changed_at) / 86400 FROM "user" LEFT JOIN tried ON true WHERE user_name = $1`,
    userName,
  );
  // What was typed for an unknown name may be a password.
  const key = status ? userName : `?${hashToken(userName).slice(0, 32)}`;
  const [[attempts = 0] = []] = await step.query(
    'SELECT attempts FROM user_login_attempt WHERE user_name = $1 AND last_attempt_at > now() - $2::interval',
    key,
    window,
  );
  if (Number(attempts) >= settings.maxLoginAttempts) {
    const text = `Too many wrong passwords. This user name is locked for up to ${window}`;
    return step.refuse('REJECTED', new TidewireError('LOCKED_ACCOUNT', text));
  }
  if (!status || !hash || hash !== matchedHash) {
    await step.query(
      `INSERT INTO user_login_attempt (user_name, attempts, last_attempt_at) VALUES ($1, $2, now())
      ON CONFLICT (user_name) DO UPDATE SET attempts = $2, last_attempt_at = now()`,
      key,
      Number(attempts) + 1,
    );
    return step.refuse('FAILED_LOGIN', wrongCredentials());
  }
  await step.query('DELETE FROM user_login_attempt WHERE user_name = $1', key);
  return status === 'DISABLED' ? refuseDisabled(step) : { status, passwordAgeDays: Number(ageDays) };
}

export function refuseDisabled(step: LoginStep): Promise<TidewireError> {
  return step.refuse('REJECTED', new TidewireError('LOCKED_ACCOUNT', 'This user is disabled'));
}
