import type { Transactions } from '@tidewire/db';
import { hashPassword } from './passwords.js';

export interface DemoUser {
  readonly userName: string;
  readonly firstName?: string;
  readonly lastName?: string;
}

/** Makes the users, or gives them this password. A real user of the same name is left alone. */
export async function saveDemoUsers(
  transactions: Transactions,
  users: readonly DemoUser[],
  password: string,
): Promise<void> {
  for (const { userName, firstName, lastName } of users) {
    const values = [userName, firstName, lastName, await hashPassword(password)];
    await transactions.statement((session) =>
      session.once(
        `WITH added AS (
          INSERT INTO "user" (user_name, first_name, last_name) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING user_name),
        renewed AS (UPDATE tidewire_password SET hash = $4 WHERE user_name = $1 AND is_demo)
        INSERT INTO tidewire_password (user_name, hash, is_demo) SELECT user_name, $4, true FROM added`,
        values,
      ),
    );
  }
}

export async function hasUsers(transactions: Transactions): Promise<boolean> {
  return (await transactions.statement((session) => session.once('SELECT 1 FROM "user" LIMIT 1'))).length > 0;
}

/** Makes a user with no password, unless there is one of that name. */
export async function addUser(transactions: Transactions, userName: string): Promise<void> {
  await transactions.statement((session) =>
    session.once(`INSERT INTO "user" (user_name) VALUES ($1) ON CONFLICT DO NOTHING`, [userName]),
  );
}
