import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { natsAccounts } from '@tidewire/embedded';
import { messageOf, TidewireError } from '@tidewire/model';
import type { Server } from './servers.js';

/** Each as `host:port`. */
export type ServerAddresses = Readonly<Record<Server['name'], string>>;

const USER = 'tidewire';
const PUBLISHER = 'publisher';
/** Written last, so that it proves the others whole. */
const APP_FILE = 'app/env';

/** Makes new passwords, with a folder for the app and one for each server. False if `dir` has them already. */
export async function makeSecrets(appName: string, dir: string, addresses: ServerAddresses): Promise<boolean> {
  const files = secretFiles(appName, addresses);
  if (existsSync(join(dir, APP_FILE))) {
    const missing = Object.keys(files).find((path) => !existsSync(join(dir, path)));
    if (!missing) return false;
    throw new TidewireError(
      'INVALID_PARAMETER',
      `${join(dir, missing)} is missing. Restore it, as new passwords would not open the servers' data`,
    );
  }
  try {
    await mkdir(dir, { recursive: true, mode: 0o700 });
    for (const [path, text] of Object.entries(files)) {
      const file = join(dir, path);
      await mkdir(dirname(file), { recursive: true });
      // Readable by all, as each server runs as a user of its own. The folder or the volume keeps others out.
      await writeFile(`${file}.new`, text, { mode: 0o644, flush: true });
      await rename(`${file}.new`, file);
    }
  } catch (error) {
    throw new TidewireError('INVALID_PARAMETER', `Could not write the secrets in ${dir}: ${messageOf(error)}`);
  }
  return true;
}

function secretFiles(appName: string, addresses: ServerAddresses): Record<string, string> {
  const secret = (): string => randomBytes(24).toString('hex');
  const [postgres, nats, publisher, redis] = [secret(), secret(), secret(), secret()];
  const logins = new Map(Object.entries({ [USER]: nats, [PUBLISHER]: publisher }));
  const lines = (...all: string[]): string => `${all.join('\n')}\n`;
  return {
    'postgres/password': lines(secret()),
    'postgres/app.sql': lines(
      `CREATE ROLE ${USER} LOGIN REPLICATION PASSWORD '${postgres}';`,
      `CREATE DATABASE ${USER} OWNER ${USER};`,
    ),
    'nats/nats.conf': natsAccounts(appName, [PUBLISHER], logins),
    'redis/password': lines(redis),
    'redis/redis.conf': lines(`requirepass ${redis}`),
    'app/admin-password': lines(secret()),
    [APP_FILE]: lines(
      `DATABASE_URL=postgres://${USER}:${postgres}@${addresses.postgres}/${USER}`,
      `NATS_URL=nats://${USER}:${nats}@${addresses.nats}`,
      `NATS_PUBLISHER_URL=nats://${PUBLISHER}:${publisher}@${addresses.nats}`,
      `REDIS_URL=redis://:${redis}@${addresses.redis}`,
      `TIDEWIRE_SECRET_KEY=${secret()}`,
    ),
  };
}
