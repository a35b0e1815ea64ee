import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** For programs and compiled code. It is not under the system's temporary folder, where another user could put code. */
export function cacheFolder(env: NodeJS.ProcessEnv = process.env): string {
  return resolve(env.TIDEWIRE_CACHE_DIR || join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tidewire'));
}

export function compileCacheFolder(): string {
  return join(cacheFolder(), 'bytecode');
}
