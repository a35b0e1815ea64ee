import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { cacheFolder } from '../cache-folder.js';
import { PlainError } from '../plain-error.js';
import { isProgram, programsOnPath } from '../process/programs.js';
import { runTool } from '../process/run-tool.js';
import { unpackDebianPackage } from './debian-package.js';
import { unpackOfficialRelease } from './official-release.js';

const OLDEST = { major: 2, minor: 9 };

const SOURCES = [
  { name: "Debian's package", unpack: unpackDebianPackage },
  { name: 'the official release', unpack: unpackOfficialRelease },
];

/** Gives the path of a usable nats-server: the setting, else PATH, else the cache, which is filled if need be. */
export async function findNatsServer(env: NodeJS.ProcessEnv, onProgress?: (message: string) => void): Promise<string> {
  const binary = fromSetting(env) ?? programsOnPath('nats-server', env)[0] ?? (await fromCache(env, onProgress));
  await checkVersion(binary, env);
  return binary;
}

function fromSetting({ TIDEWIRE_NATS_SERVER: setting }: NodeJS.ProcessEnv): string | undefined {
  if (!setting) return undefined;
  if (!isProgram(setting)) throw new PlainError(`TIDEWIRE_NATS_SERVER is ${setting}, which is not an executable file.`);
  return resolve(setting);
}

async function fromCache(env: NodeJS.ProcessEnv, onProgress?: (message: string) => void): Promise<string> {
  const cache = cacheFolder(env);
  const binary = join(cache, `nats-server-${process.platform}-${process.arch}`);
  if (existsSync(binary)) return binary;

  const failures: string[] = [];
  for (const { name, unpack } of SOURCES) {
    onProgress?.(`Fetching nats-server from ${name}`);
    const scratch = await scratchFolder(cache);
    try {
      const unpacked = await unpack(scratch, env);
      await checkVersion(unpacked, env);
      // One rename, so that simultaneous starts never see half a file.
      await rename(unpacked, binary);
      return binary;
    } catch (error) {
      failures.push(`From ${name}: ${(error as Error).message}`);
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }
  const advice = 'Could not get nats-server. Put it on PATH, or set TIDEWIRE_NATS_SERVER or NATS_URL.';
  throw new PlainError([advice, ...failures].join('\n'));
}

async function scratchFolder(cache: string): Promise<string> {
  try {
    await mkdir(cache, { recursive: true, mode: 0o700 });
    return await mkdtemp(join(cache, 'download-'));
  } catch (cause) {
    throw new PlainError(`Cannot write to the cache ${cache}. Set TIDEWIRE_CACHE_DIR to another folder.`, { cause });
  }
}

async function checkVersion(binary: string, env: NodeJS.ProcessEnv): Promise<void> {
  const match = /nats-server.* v?((\d+)\.(\d+)\S*)/.exec(await runTool([binary, '--version'], env));
  if (!match) throw new PlainError(`${binary} is not nats-server: it does not print a version.`);
  if ((Number(match[2]) - OLDEST.major || Number(match[3]) - OLDEST.minor) < 0) {
    throw new PlainError(
      `${binary} is version ${match[1]}. Tidewire needs nats-server ${OLDEST.major}.${OLDEST.minor} or later.`,
    );
  }
}
