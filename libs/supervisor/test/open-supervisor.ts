import { PassThrough } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { stopAfterTest, tempFolder } from '../../../tools/test/processes.js';
import { Supervisor } from '../src/index.js';

export async function openSupervisor(options = {}) {
  const lines: string[] = [];
  const output = new PassThrough().on('data', (chunk) => lines.push(...String(chunk).trimEnd().split('\n')));
  const supervisor = await Supervisor.open({ dataDir: tempFolder(), logFormat: 'readable', output, ...options });
  return { supervisor: stopAfterTest(supervisor), lines };
}

export function spec(name: string, behaviour = 'good') {
  const script = fileURLToPath(new URL('child.js', import.meta.url));
  return { name, service: 'sample', script, env: { BEHAVIOUR: behaviour } };
}
