import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ROOT } from '../../bootstrap/paths.js';

/** Seconds from `npm start` to ready. It is warm if the data folder has been used before. */
export async function secondsToReady(dataDir) {
  const startedAt = performance.now();
  const flags = ['--data', dataDir, '--port', '0', '--json'];
  const npm = spawn('npm', ['start', '--', ...flags], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(npm, 'close');
  try {
    for await (const line of createInterface(npm.stdout)) {
      if (line.includes('"msg":"Ready"')) return (performance.now() - startedAt) / 1000;
    }
    throw new Error('npm start ended before it was ready');
  } finally {
    npm.kill();
    npm.stdout.resume();
    await closed;
  }
}
