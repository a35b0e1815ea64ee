import { openSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, TetheredProcess } from '../../libs/embedded/dist/index.js';
import { readStatus } from '../../libs/supervisor/dist/index.js';
import { ROOT } from '../bootstrap/paths.js';

export const APP_DIR = join(ROOT, 'tools/faults/app');

/** One `tidewire start`, with one replica of every service. */
export async function startMachine(dir, name, env) {
  const [port, monitorPort, dataDir] = [await freePort(), await freePort(), join(dir, name)];
  const flags = ['--app', APP_DIR, '--data', dataDir, '--port', String(port), '--monitor-port', String(monitorPort)];
  const output = openSync(`${dataDir}.log`, 'a');
  let supervisor;
  const machine = {
    url: `http://127.0.0.1:${port}`,
    start() {
      const command = [process.execPath, join(ROOT, 'bin/tidewire.js'), 'start', ...flags];
      supervisor = new TetheredProcess(command, { env: { ...process.env, ...env }, output });
    },
    stop: () => supervisor.stop(['SIGTERM'], 30_000),
    processes: async () => (await readStatus(dataDir, { asksEach: true })).processes,
    async requireReady() {
      if ((await fetch(`http://127.0.0.1:${monitorPort}/ready`)).ok) return;
      const unwell = (await machine.processes()).filter(({ status }) => !['RUNNING', 'STANDBY'].includes(status));
      throw new Error(`The machine ${name} is not ready: ${JSON.stringify(unwell)}`);
    },
  };
  machine.start();
  return machine;
}
