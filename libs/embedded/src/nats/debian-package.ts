import { existsSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { runTool } from '../process/run-tool.js';

/** Unpacks nats-server from the machine's apt sources into `scratch`, without root. apt checks the signatures. */
export async function unpackDebianPackage(scratch: string, env: NodeJS.ProcessEnv): Promise<string> {
  const run = (...command: string[]): Promise<string> => runTool(command, env, scratch);
  try {
    await run('apt-get', 'download', 'nats-server');
  } catch {
    // The machine's package lists are missing or old, and only root may renew them, so keep our own.
    await mkdir(join(scratch, 'lists', 'partial'), { recursive: true });
    await mkdir(join(scratch, 'cache'));
    const ownLists = ['-o', `Dir::State::Lists=${scratch}/lists`, '-o', `Dir::Cache=${scratch}/cache`];
    await run('apt-get', ...ownLists, 'update');
    await run('apt-get', ...ownLists, 'download', 'nats-server');
  }

  const archive = (await readdir(scratch)).find((file) => file.endsWith('.deb'));
  if (!archive) throw new Error('apt-get downloaded no package.');
  await run('dpkg-deb', '--extract', archive, 'files');
  const binary = ['sbin', 'bin'].map((bin) => join(scratch, 'files', 'usr', bin, 'nats-server')).find(existsSync);
  if (!binary) throw new Error(`${archive} holds no nats-server.`);
  return binary;
}
