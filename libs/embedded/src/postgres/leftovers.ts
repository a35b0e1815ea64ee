import { readdir, readFile, readlink, rm } from 'node:fs/promises';
import { join } from 'node:path';

const orNothing = (): string => '';

/**
 * Clears what a killed server left. PostgreSQL does so itself, except when the old pid now belongs to another process
 * or to a zombie, or when a backend that is busy with a query has not noticed the death.
 */
export async function clearLeftovers(cluster: string): Promise<void> {
  if (process.platform !== 'linux') return;
  const pidFile = join(cluster, 'postmaster.pid');
  const pid = Number.parseInt(await readFile(pidFile, 'utf8').catch(orNothing));
  if ((await commandLine(pid)).includes(`\0-D\0${cluster}\0`)) return;

  const pids = (await readdir('/proc')).map(Number).filter(Number.isInteger);
  await Promise.all(pids.map((candidate) => endIfBackend(candidate, cluster)));
  await rm(pidFile, { force: true });
}

async function endIfBackend(pid: number, cluster: string): Promise<void> {
  if ((await readlink(`/proc/${pid}/cwd`).catch(orNothing)) !== cluster) return;
  if (!(await commandLine(pid)).startsWith('postgres: ')) return;
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

function commandLine(pid: number): Promise<string> {
  return readFile(`/proc/${pid}/cmdline`, 'utf8').catch(orNothing);
}
