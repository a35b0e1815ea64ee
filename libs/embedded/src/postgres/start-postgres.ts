import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PlainError } from '../plain-error.js';
import { LOOPBACK } from '../ports.js';
import { runTool } from '../process/run-tool.js';
import { openServerFolder, type ServerFolder, USER } from '../server-folder.js';
import { type EmbeddedServer, type ServerOptions, startServer } from '../server.js';
import { type Account, chooseAccount, handOver } from './account.js';
import { findPostgres } from './find-postgres.js';
import { clearLeftovers } from './leftovers.js';

const SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  max_connections: 200,
  wal_level: 'logical',
  max_replication_slots: 40,
  max_wal_senders: 40,
  max_slot_wal_keep_size: '2GB',
  fsync: 'on',
  synchronous_commit: 'on',
  // This level leaves out the errors that clients get, which quote users' data.
  log_min_messages: 'log',
  log_checkpoints: 'off',
};

const THROWAWAY_SETTINGS = { fsync: 'off', full_page_writes: 'off', autovacuum: 'off' };

interface PostgresOptions extends ServerOptions {
  /** For short-lived data, which needs neither to outlast a power cut nor to be vacuumed. */
  readonly isThrowaway?: boolean;
}

/** Starts PostgreSQL on a free loopback port, with its data in `dataDir/postgres`. The URL is a superuser's. */
export async function startPostgres(options: PostgresOptions): Promise<EmbeddedServer> {
  // None of the user's PG variables may steer the server, and its log must be in English to be understood.
  const env = { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' };
  const binDir = await findPostgres(process.env);
  const postgres = join(binDir, 'postgres');
  const home = join(options.dataDir, 'postgres');
  if (existsSync(join(home, 'cluster')) && !existsSync(join(home, 'password'))) {
    throw new PlainError(`The file ${join(home, 'password')} is missing. Restore it, or delete the data folder.`);
  }
  const folder = await openServerFolder(options.dataDir, 'postgres');
  const cluster = join(folder.path, 'cluster');
  const account = await chooseAccount(postgres, env);

  if (!existsSync(cluster)) {
    options.onProgress?.('Creating the database');
    await rename(await createCluster(binDir, folder, account, env), cluster);
  }
  await handOver(cluster, account);

  const settings = Object.entries({ ...SETTINGS, ...(options.isThrowaway && THROWAWAY_SETTINGS) }).flatMap(
    ([name, value]) => ['-c', `${name}=${value}`],
  );
  return startServer(
    {
      name: 'PostgreSQL',
      cwd: folder.path,
      env,
      logFile: join(folder.path, 'server.log'),
      readyLine: 'database system is ready to accept connections',
      passingFault: /already in use|lock file .* already exists|pre-existing shared memory/,
      // Fast shutdown, then immediate shutdown. Unlike SIGKILL, both also end the backends.
      stopSignals: ['SIGINT', 'SIGQUIT'],
      orphanSignal: 'QUIT',
      command: (port) => [...account.prefix, postgres, '-D', cluster, '-p', String(port), ...settings],
      url: (port) => `postgres://${USER}:${folder.password}@${LOOPBACK}:${port}/postgres`,
      beforeLaunch: () => clearLeftovers(cluster),
    },
    options,
  );
}

/** Works under another name, so that an interrupted first start leaves no half-made cluster. */
async function createCluster(
  binDir: string,
  folder: ServerFolder,
  account: Account,
  env: NodeJS.ProcessEnv,
): Promise<string> {
  const draft = join(folder.path, 'cluster.new');
  await rm(draft, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(draft, { mode: 0o700 });
  await handOver(draft, account);
  const login = [`--username=${USER}`, `--pwfile=${folder.passwordFile}`, '--auth=scram-sha-256'];
  const initdb = [join(binDir, 'initdb'), '-D', draft, '--encoding=UTF8', '--locale=C', ...login];
  await runTool([...account.prefix, ...initdb], env, folder.path);
  return draft;
}
