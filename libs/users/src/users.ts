import type { Db, ReadDb } from '@tidewire/db';
import { showValue, TidewireError, type Row } from '@tidewire/model';
import { User, UserLoginAttempt } from '@tidewire/platform';

type Status = Row<typeof User>['status'];

export async function requireUser(
  db: ReadDb,
  userName: string,
  field: string = 'USER_NAME',
): Promise<Row<typeof User>> {
  const user = await db.get(User, { userName });
  if (!user) throw new TidewireError('RECORD_NOT_FOUND', `There is no user ${showValue(userName)}`, field);
  return user;
}

/** A trigger ends the sessions of a user who stops being ENABLED. */
export async function setStatus(db: Db, userName: string, status: Status): Promise<void> {
  const user = await requireUser(db, userName);
  if (user.status !== status) await db.modify(User, { userName, status, timestamp: user.timestamp });
}

/** Also ends a lockout. An expired password stays expired. */
export async function enableUser(db: Db, userName: string): Promise<void> {
  if ((await requireUser(db, userName)).status === 'DISABLED') await setStatus(db, userName, 'ENABLED');
  await db.sql`DELETE FROM ${UserLoginAttempt} WHERE user_name = ${userName}`;
}

/** Lets an identity of an OpenID provider log in as this user. */
export async function linkIdentity(db: Db, userName: string, issuer: string, subject: string): Promise<void> {
  await requireUser(db, userName);
  await db.sql`
    INSERT INTO tidewire_identity (issuer, subject, user_name) VALUES (${new URL(issuer).href}, ${subject}, ${userName})
    ON CONFLICT (issuer, subject) DO UPDATE SET user_name = excluded.user_name`;
}
