import type { Transactions } from '@tidewire/db';

/** Someone whom an OpenID provider has vouched for. */
export interface Identity {
  readonly issuer: string;
  readonly subject: string;
  /** The name to give them, if they are new. */
  readonly userName: string;
  readonly firstName?: string;
  readonly lastName?: string;
  readonly emailAddress?: string;
  readonly profiles: readonly string[];
  /** Every profile that the provider can give. The user's others are left alone. */
  readonly managedProfiles: readonly string[];
}

/**
 * Finds or makes the identity's user, sets their profiles, and gives their name. A user is found by issuer and subject,
 * never by name, which people can often choose at the provider. Undefined if they are new and the name is taken.
 */
export function saveIdentity(transactions: Transactions, identity: Identity): Promise<string | undefined> {
  const { issuer, subject, firstName, lastName, emailAddress, profiles, managedProfiles } = identity;
  return transactions.write({ user: identity.userName, event: 'OIDC_LOGIN' }, async (session) => {
    let [row] = await session.prepared('SELECT user_name FROM tidewire_identity WHERE issuer = $1 AND subject = $2', [
      issuer,
      subject,
    ]);
    if (!row) {
      // Nor may a new user pass for another by case alone.
      [row] = await session.prepared(
        `WITH added AS (
          INSERT INTO "user" (user_name, first_name, last_name, email_address) SELECT $3::text, $4, $5, $6
          WHERE NOT EXISTS (SELECT FROM "user" WHERE lower(user_name) = lower($3::text COLLATE "C")) RETURNING user_name)
        INSERT INTO tidewire_identity (issuer, subject, user_name) SELECT $1, $2, user_name FROM added RETURNING user_name`,
        [issuer, subject, identity.userName, firstName, lastName, emailAddress],
      );
    }
    const userName = row?.[0];
    if (!userName) return undefined;
    await session.prepared(
      'DELETE FROM profile_user WHERE user_name = $1 AND profile_name = ANY ($2) AND profile_name <> ALL ($3)',
      [userName, managedProfiles, profiles],
    );
    await session.prepared(
      'INSERT INTO profile_user (profile_name, user_name) SELECT name, $1 FROM profile WHERE name = ANY ($2) ON CONFLICT DO NOTHING',
      [userName, profiles],
    );
    return userName;
  });
}
