import { openSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { findNatsServer, freePort, TetheredProcess } from '../../libs/embedded/dist/index.js';

/** Three NATS servers with JetStream, on loopback. */
export async function startNatsCluster(dir) {
  const binary = await findNatsServer(process.env);
  const ports = [];
  while (ports.length < 3) ports.push({ client: await freePort(), route: await freePort() });
  const routes = ports.map(({ route }) => `nats://127.0.0.1:${route}`);
  const nodes = ports.map(({ client }, at) => {
    const store = join(dir, `nats-${at}`);
    const output = openSync(`${store}.log`, 'a');
    const flags = ['-a', '127.0.0.1', '-p', String(client), '-js', '-sd', store, '-n', `node${at}`];
    const cluster = ['--cluster_name', 'faults', '--cluster', routes[at], '--routes', routes.toSpliced(at, 1).join()];
    let process;
    return {
      start: () => void (process = new TetheredProcess([binary, ...flags, ...cluster], { env: {}, output })),
      signal: (name) => process.child.kill(name),
      kill: () => process.stop([], 1000),
      empty: () => rm(store, { recursive: true, force: true }),
    };
  });
  for (const node of nodes) node.start();
  return {
    nodes,
    url: ports.map(({ client }) => `nats://127.0.0.1:${client}`).join(),
    stop: () => Promise.all(nodes.map((node) => node.kill())),
  };
}
