import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasUsers, newToken, saveDemoUsers } from '@tidewire/access';
import type { App } from '@tidewire/app';
import { createPool, qualified, Transactions } from '@tidewire/db';

export interface DemoPassword {
  readonly value: string;
  /** One that the user chose is not printed. */
  readonly isGenerated: boolean;
}

export function demoPassword(dataDir: string): DemoPassword {
  if (process.env.TIDEWIRE_DEMO_PASSWORD) return { value: process.env.TIDEWIRE_DEMO_PASSWORD, isGenerated: false };
  const file = join(dataDir, 'demo-password');
  const value = (existsSync(file) && readFileSync(file, 'utf8').trim()) || newToken(16);
  writeFileSync(file, value, { mode: 0o600 });
  return { value, isGenerated: true };
}

/** Loads the demo data into a database that has never been used, and makes the demo logins. */
export async function seedDemo(
  app: App,
  appDir: string,
  databaseUrl: string,
  password: string,
  say: (text: string) => void,
): Promise<void> {
  const { model, demo } = app;
  const transactions = new Transactions(model, createPool({ url: databaseUrl, schema: app.name }));
  try {
    if (demo.data && !(await hasUsers(transactions)) && !(await hasRows(transactions))) {
      say('Loading the demo data');
      const { loadFiles } = await import('@tidewire/transfer');
      await loadFiles({ model, databaseUrl, paths: [resolve(appDir, demo.data)] });
    }
    await saveDemoUsers(transactions, demo.logins, password, app.rights);
  } finally {
    await transactions.pool.end();
  }
}

async function hasRows({ model, pool }: Transactions): Promise<boolean> {
  const tests = model.appTables.map(({ sqlName }) => ` OR EXISTS (SELECT FROM ${qualified(model, sqlName)})`);
  return (await pool.query(`SELECT WHERE false${tests.join('')}`)).rowCount === 1;
}
