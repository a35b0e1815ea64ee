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
        `INSERT INTO "user" (user_name, first_name, last_name, password, is_demo) VALUES ($1, $2, $3, $4, true)
        ON CONFLICT (user_name) DO UPDATE SET password = excluded.password WHERE "user".is_demo`,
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
    session.once(`INSERT INTO "user" (user_name, password) VALUES ($1, '') ON CONFLICT DO NOTHING`, [userName]),
  );
}
