import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, realpath, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PlainError } from './plain-error.js';

export const USER = 'tidewire';

export interface ServerFolder {
  readonly path: string;
  readonly passwordFile: string;
  readonly password: string;
}

/** Opens a server's own part of the data folder. The first call creates it, for the owner only, with a new password. */
export async function openServerFolder(dataDir: string, name: string): Promise<ServerFolder> {
  try {
    await mkdir(join(dataDir, name), { recursive: true, mode: 0o700 });
    const path = await realpath(join(dataDir, name));
    const passwordFile = join(path, 'password');
    return { path, passwordFile, password: await keptPassword(passwordFile) };
  } catch (cause) {
    throw new PlainError(`Cannot use the data folder ${dataDir}: ${(cause as Error).message}`, { cause });
  }
}

/** The password in a file, which is made if need be. */
export async function keptPassword(file: string): Promise<string> {
  if (!existsSync(file)) await writePrivateFile(file, randomBytes(24).toString('hex'));
  return (await readFile(file, 'utf8')).trim();
}

/** Writes a file that only its owner can read, whole or not at all. */
export async function writePrivateFile(path: string, text: string): Promise<void> {
  await writeFile(`${path}.new`, text, { mode: 0o600, flush: true });
  await rename(`${path}.new`, path);
}
