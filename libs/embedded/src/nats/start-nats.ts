import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { LOOPBACK } from '../ports.js';
import { keptPassword, openServerFolder, USER, writePrivateFile } from '../server-folder.js';
import { type EmbeddedServer, type ServerOptions, startServer } from '../server.js';
import { findNatsServer } from './find-nats-server.js';
import { natsAccounts } from './nats-accounts.js';

const PUBLISHER = 'publisher';
/** The server shares the machine with every service. With a thread for each core, it spends much on waking them. */
const GO_SETTINGS = { GOMAXPROCS: String(Math.ceil(availableParallelism() / 2)), GOGC: '400' };

export interface NatsOptions extends ServerOptions {
  /** Starts the subjects that the publishing login may use. */
  readonly appName?: string;
}

export interface EmbeddedNats extends EmbeddedServer {
  /** For the login that can only send events and requests. */
  readonly publisherUrl: string;
}

/** Starts NATS with JetStream on a free loopback port, with its data in `dataDir/nats`. */
export async function startNats(options: NatsOptions): Promise<EmbeddedNats> {
  const binary = await findNatsServer(process.env, options.onProgress);
  const { path, password } = await openServerFolder(options.dataDir, 'nats');
  const config = join(path, 'server.conf');
  const publisherPassword = await keptPassword(join(path, 'publisher-password'));
  const passwords = new Map([
    [USER, password],
    [PUBLISHER, publisherPassword],
  ]);
  await writePrivateFile(config, natsAccounts(options.appName ?? 'app', [PUBLISHER], passwords));

  const server = await startServer(
    {
      name: 'NATS',
      cwd: path,
      env: { PATH: process.env.PATH, ...GO_SETTINGS },
      logFile: join(path, 'server.log'),
      readyLine: 'Server is ready',
      passingFault: /already in use/,
      stopSignals: ['SIGINT'],
      command: (port) => [binary, '-c', config, '-a', LOOPBACK, '-p', String(port), '-js', '-sd', path],
      url: (port) => `nats://${USER}:${password}@${LOOPBACK}:${port}`,
    },
    options,
  );
  return Object.assign(server, {
    publisherUrl: `nats://${PUBLISHER}:${publisherPassword}@${new URL(server.url).host}`,
  });
}
