import { savePassword } from '@tidewire/access';
import type { App } from '@tidewire/app';
import { createDb, createPool, PoolStore, Transactions, type Db } from '@tidewire/db';
import { upperSnake } from '@tidewire/model';
import { ProfileUser, User, UserApiKey, UserAttributes } from '@tidewire/platform';
import { requireCurrentSchema } from '@tidewire/schema';
import { PlainError } from '@tidewire/supervisor';
import {
  createApiKey,
  enableUser,
  linkIdentity,
  requireUser,
  revokeApiKey,
  saveAdminProfile,
  setProfilesOf,
  setStatus,
} from '@tidewire/users';
import { appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';
import { printable } from '../printable.js';
import { readPassword } from '../read-password.js';

interface Options extends FolderOptions {
  readonly json?: boolean;
}

interface AddOptions extends Options {
  readonly admin?: boolean;
  readonly profile?: readonly string[];
  readonly accessType?: 'ENTITY' | 'ALL';
  readonly oneTime?: boolean;
  readonly password: boolean;
}

type Listed = Record<string, string | string[] | null>;

export async function add(userName: string, options: AddOptions): Promise<void> {
  const { admin, profile = [], accessType, oneTime: isOneTime } = options;
  const password = options.password ? await readPassword() : undefined;
  await change(options, userName, 'Added', async (db, { settings }) => {
    await db.insert(User, { userName });
    await db.insert(UserAttributes, { userName, accessType });
    await setProfilesOf(db, userName, admin ? [...profile, await saveAdminProfile(db)] : profile);
    if (password) await savePassword(db, settings.passwordPolicy, { userName, password, isOneTime });
  });
}

export async function password(userName: string, options: Options & { oneTime?: boolean }): Promise<void> {
  const password = await readPassword();
  await change(options, userName, 'Set the password of', async (db, { settings }) => {
    await requireUser(db, userName);
    await savePassword(db, settings.passwordPolicy, { userName, password, isOneTime: options.oneTime });
  });
}

export function enable(userName: string, options: Options): Promise<void> {
  return change(options, userName, 'Enabled', (db) => enableUser(db, userName));
}

export function disable(userName: string, options: Options): Promise<void> {
  return change(options, userName, 'Disabled', (db) => setStatus(db, userName, 'DISABLED'));
}

export function link(userName: string, subject: string, options: Options): Promise<void> {
  return change(options, userName, 'Linked', (db, { processes }) => {
    const oidc = processes.find(({ service, settings }) => service === 'gateway' && settings.oidc)?.settings.oidc;
    if (!oidc) throw new PlainError('The app has no single sign-on: see the setting oidc.');
    return linkIdentity(db, userName, oidc.issuer, subject);
  });
}

export async function list(options: Options): Promise<void> {
  printList(options, ['userName', 'status', 'accessType', 'profiles'], await transact(options, (db) => listUsers(db)));
}

export async function createKey(
  userName: string,
  options: Options & { name?: string; expires?: string },
): Promise<void> {
  const expiresAt = UserApiKey.column('expiresAt').accept(options.expires ?? null) as Date | null;
  const key = await transact(options, (db) => createApiKey(db, { userName, name: options.name, expiresAt }));
  if (options.json) return printJson({ userName, ...key });
  console.error(`The key has the id ${key.keyId}. It cannot be shown again.`);
  console.log(key.apiKey);
}

export async function listKeys(owner: string | undefined, options: Options): Promise<void> {
  const keys = await transact(options, async (db) => {
    if (owner !== undefined) await requireUser(db, owner);
    return db.getBulk(UserApiKey, { index: 'byUser' }).toArray();
  });
  const rows = keys
    .filter(({ userName }) => userName === (owner ?? userName))
    .map(({ keyId, userName, name, createdAt, expiresAt }) => ({
      keyId,
      userName,
      name,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt?.toISOString() ?? null,
    }));
  printList(options, ['keyId', 'userName', 'name', 'createdAt', 'expiresAt'], rows);
}

export async function revokeKey(keyId: string, options: Options): Promise<void> {
  await transact(options, (db) => revokeApiKey(db, keyId));
  if (options.json) printJson({ keyId });
  else console.log(`Revoked ${printable(keyId)}`);
}

async function change(
  options: Options,
  userName: string,
  done: string,
  work: (db: Db, app: App) => Promise<void>,
): Promise<void> {
  const [user] = await transact(options, async (db, app) => {
    await work(db, app);
    return listUsers(db, userName);
  });
  if (options.json) printJson(user);
  else console.log(`${done} ${printable(userName)}`);
}

function listUsers(db: Db, only: string | null = null): Promise<Listed[]> {
  return db.sql<Listed>`
    SELECT user_name, status, coalesce(access_type, 'ENTITY') AS access_type,
      ARRAY(SELECT profile_name::text FROM ${ProfileUser} WHERE user_name = person.user_name ORDER BY 1) AS profiles
    FROM ${User} person LEFT JOIN ${UserAttributes} USING (user_name) WHERE user_name = coalesce(${only}, user_name) ORDER BY 1`;
}

function printList({ json }: Options, fields: readonly string[], rows: readonly Listed[]): void {
  if (json) return printJson(rows);
  printTable([
    fields.map(upperSnake),
    ...rows.map((row) => fields.map((field) => printable([row[field]].flat().join(', ')))),
  ]);
}

async function transact<T>(options: Options, work: (db: Db, app: App) => Promise<T>): Promise<T> {
  const [app, databaseUrl] = await Promise.all([appOf(options), databaseUrlOf(options)]);
  const { model, dataSteps } = app;
  await requireCurrentSchema({ model, dataSteps, databaseUrl });
  const pool = createPool({ url: databaseUrl, schema: app.name });
  try {
    const db = createDb(model, new PoolStore(new Transactions(model, pool)), { audit: { event: 'USER_COMMAND' } });
    return await db.writeTransaction((inner) => work(inner, app));
  } finally {
    await pool.end();
  }
}
