import { loginDetails, type UserSession } from '@tidewire/access';
import type { JsonObject } from '@tidewire/protocol';
import type { Runtime } from '@tidewire/service';

const HEARTBEAT_SECONDS = 30;

/** The body of EVENT_LOGIN_AUTH_ACK and EVENT_LOGIN_DETAILS_ACK. It shows only the tokens that it is given. */
export async function loginAck(
  { app, settings, transactions }: Runtime,
  session: UserSession,
  shown: { token?: string; refreshToken?: string },
): Promise<JsonObject> {
  const details = await loginDetails(transactions, session);
  const { passwordExpiryDays, passwordExpiryNotificationDays } = settings.passwordPolicy;
  const left = (limit: number | undefined, age: number | null): number | null =>
    limit === undefined || age === null ? null : Math.max(0, Math.ceil(limit - age));
  const daysLeft = left(passwordExpiryDays, details.passwordAgeDays);
  return {
    USER_NAME: session.userName,
    SESSION_AUTH_TOKEN: shown.token ?? null,
    REFRESH_AUTH_TOKEN: shown.refreshToken ?? null,
    SESSION_ID: details.publicId,
    PERMISSION: details.rights,
    PROFILE: details.profiles,
    USER_DETAILS: { FIRST_NAME: details.firstName, LAST_NAME: details.lastName },
    DETAILS: {
      HEARTBEAT_INTERVAL_SECONDS: HEARTBEAT_SECONDS,
      HEARTBEAT_INTERVAL_SECS: HEARTBEAT_SECONDS,
      SESSION_TIMEOUT_MINS: settings.sessionTimeoutMinutes,
      REFRESH_TOKEN_EXPIRATION_MINS: left(settings.refreshTokenMinutes, details.ageMinutes),
      FAILED_LOGIN_ATTEMPTS: details.failedAttempts,
      REJECTED_LOGIN_ATTEMPTS: details.rejectedAttempts,
      LAST_LOGIN_DATE_TIME: details.previousLogin,
      LAST_LOGIN_DATETIME: details.previousLogin,
      DAYS_TO_PASSWORD_EXPIRY: daysLeft,
      NOTIFY_EXPIRY: passwordExpiryNotificationDays ?? null,
      MFA_CODE: null,
      MFA_CODE_EXPIRY_MINS: null,
      SYSTEM: { DATE: new Date().toUTCString().replace(/^(\w+), (\d+) (\w+) (\d+) (\S+) GMT$/, '$1 $3 $2 $5 UTC $4') },
      PRODUCT: [{ NAME: app.name, VERSION: null }],
    },
    METADATA: { IS_EMPTY: true, ALL: {} },
  };
}
