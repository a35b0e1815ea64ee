import { dirname, join, resolve } from 'node:path';
import { PlainError } from '../plain-error.js';
import { isProgram, programsOnPath } from '../process/programs.js';
import { runTool } from '../process/run-tool.js';
import { packagedPostgres } from './packaged-postgres.js';

/** A data folder opens with any build of the major version that made it, and with no other. */
const MAJOR = '18';
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR}/bin`;

/** Gives the folder with `initdb` and `postgres`: the setting, else the machine's own, else the copy from npm. */
export async function findPostgres(env: NodeJS.ProcessEnv): Promise<string> {
  const { TIDEWIRE_POSTGRES_BIN: setting } = env;
  if (setting) {
    const fault = await whyUnfit(resolve(setting), env);
    if (fault) throw new PlainError(`TIDEWIRE_POSTGRES_BIN is ${setting}, ${fault}`);
    return resolve(setting);
  }
  for (const folder of [...programsOnPath('postgres', env).map(dirname), DEBIAN_FOLDER]) {
    if (!(await whyUnfit(folder, env))) return folder;
  }
  return packagedPostgres();
}

async function whyUnfit(folder: string, { PATH }: NodeJS.ProcessEnv): Promise<string | undefined> {
  const missing = ['postgres', 'initdb'].find((name) => !isProgram(join(folder, name)));
  if (missing) return `which is not a folder with the program ${missing}.`;
  try {
    const version = (await runTool([join(folder, 'postgres'), '--version'], { PATH })).trim();
    if (version.includes(`(PostgreSQL) ${MAJOR}.`)) return undefined;
    return `which has ${version}. The embedded database needs PostgreSQL ${MAJOR}.`;
  } catch (error) {
    return `whose postgres does not run: ${(error as Error).message}`;
  }
}
