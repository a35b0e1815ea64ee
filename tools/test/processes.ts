import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach } from '@jest/globals';

// Helpers for tests of real processes. Importing this file undoes, after each test, what the test made through it.

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function afterTest(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export function stopAfterTest<T extends { stop(): unknown }>(thing: T) {
  afterTest(() => thing.stop());
  return thing;
}

/** A new folder of mode 0700. */
export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tidewire-test-')));
  afterTest(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** Gives the first truthy result of `check`, which may throw until then. */
export async function until<T>(check: () => T | Promise<T>) {
  const deadline = Date.now() + 40_000;
  for (let cause; ; await sleep(20)) {
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Never came true: ${check}`, { cause });
  }
}

function stateOf(pid: number) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ');
    return state === 'Z' ? undefined : { parent: Number(parent) };
  } catch {
    return undefined;
  }
}

export const isAlive = (pid: number) => stateOf(pid) !== undefined;

export function descendantsOf(pid: number): number[] {
  const children = readdirSync('/proc')
    .map(Number)
    .filter((other) => stateOf(other)?.parent === pid);
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

export const untilGone = (pids: number[]) => until(() => !pids.some(isAlive));

/** Runs a program in a process group of its own, as a terminal does, and collects all that it prints. */
export function launch([command, ...args]: string[], options: SpawnOptions = {}) {
  const child: ChildProcess = spawn(command!, args, { detached: true, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const run = {
    pid: child.pid!,
    output: '',
    closed: once(child, 'close').then(([code, signal]) => signal ?? code),
  };
  for (const stream of [child.stdout!, child.stderr!]) stream.on('data', (chunk) => (run.output += chunk));
  afterTest(async () => {
    child.kill('SIGTERM');
    await run.closed;
  });
  return run;
}
