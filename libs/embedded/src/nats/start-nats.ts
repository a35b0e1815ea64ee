import { join } from 'node:path';
import { LOOPBACK } from '../ports.js';
import { openServerFolder, USER, writePrivateFile } from '../server-folder.js';
import { type EmbeddedServer, type ServerOptions, startServer } from '../server.js';
import { findNatsServer } from './find-nats-server.js';

/** Starts NATS with JetStream on a free loopback port, with its data in `dataDir/nats`. */
export async function startNats(options: ServerOptions): Promise<EmbeddedServer> {
  const binary = await findNatsServer(process.env, options.onProgress);
  const { path, password } = await openServerFolder(options.dataDir, 'nats');
  const config = join(path, 'server.conf');
  await writePrivateFile(config, `authorization { user: "${USER}", password: ${JSON.stringify(password)} }\n`);

  return startServer(
    {
      name: 'NATS',
      cwd: path,
      env: { PATH: process.env.PATH },
      logFile: join(path, 'server.log'),
      readyLine: 'Server is ready',
      passingFault: /already in use/,
      stopSignals: ['SIGINT'],
      command: (port) => [binary, '-c', config, '-a', LOOPBACK, '-p', String(port), '-js', '-sd', path],
      url: (port) => `nats://${USER}:${password}@${LOOPBACK}:${port}`,
    },
    options,
  );
}
