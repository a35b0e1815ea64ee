import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PARENT_POLL_MS = 100;

// Each shell forks a watcher and then becomes the program. If we die before we write a line to descriptor 3, the
// watcher ends the program. libs/embedded tethers its processes likewise, but it is not built yet when this runs.
const tether = (kill) => `(read -r _ <&3 || ${kill}) >/dev/null 2>&1 & exec "$@" 3<&-`;

function start(command, kill, { stdio, ...options }) {
  const child = spawn('/bin/sh', ['-c', tether(kill), 'tidewire', ...command], {
    ...options,
    stdio: [...stdio, 'pipe'],
  });
  child.stdio[3].on('error', () => undefined);
  const ended = once(child, 'exit').then(async ([code, signal]) => {
    await new Promise((resolve) => child.stdio[3].end('\n', resolve));
    return { code, signal };
  });
  return { child, ended };
}

/** Runs a step of the set-up, with its output on standard error. All that it started dies if we do. */
export async function runStep(command, options) {
  const { ended } = start(command, 'kill -s KILL 0', { ...options, detached: true, stdio: ['ignore', 2, 2] });
  return (await ended).code === 0;
}

/** Runs a program in our place: it gets our terminal and signals, SIGTERM if we are killed, and we end as it does. */
export async function handOver(command, options = {}) {
  const { child, ended } = start(command, 'kill -s TERM $$', { ...options, stdio: [0, 1, 2] });
  for (const name of SIGNALS) process.on(name, () => child.kill(name));
  const { code, signal } = await ended;
  if (signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  process.exit(code ?? 128 + constants.signals[signal]);
}

/** npm cannot pass SIGKILL on, so take its death for a SIGTERM. */
export function stopWithParent() {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_POLL_MS).unref();
}
