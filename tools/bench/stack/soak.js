// Whether memory stays flat under a steady load. Resident memory alone cannot tell a leak from garbage that V8 has yet to collect.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { steadyLatency } from './measures.js';
import { megabytes } from './usage.js';

const RATE = 500;
const STEPS = 6;
const VISITORS = 20;
/** Over five minutes, that is a leak of 20 bytes a trade. */
const FLAT_WITHIN_MB = 3;

/** The environment that lets `soak` ask a service what it holds. */
export function probeEnv(folder) {
  const probe = new URL('heap-probe.js', import.meta.url);
  return { NODE_OPTIONS: `--expose-gc --import ${probe.href}`, HEAP_PROBE_DIR: folder };
}

async function megabytesInUse(pid, folder) {
  const file = join(folder, `${pid}.heap`);
  rmSync(file, { force: true });
  process.kill(pid, 'SIGUSR2');
  // Signal 0 throws if the process has died.
  while (!existsSync(file) && process.kill(pid, 0)) await sleep(20);
  return Number(readFileSync(file, 'utf8')) / 1e6;
}

/** Old trades are deleted as new ones come, since memory is meant to follow the rows held. Subscribers come and go. */
async function step(stack, seconds) {
  const visitors = await Promise.all(Array.from({ length: VISITORS }, stack.watchTrades));
  await steadyLatency(stack, RATE, seconds);
  for (const visitor of visitors) visitor.close();
  await stack.deleteOldest(RATE * seconds);
  await stack.positionsShown();
}

/**
 * Prints each service's memory after each minute, and throws if what one has in use grows in the second half. The first is
 * left out, as the data server gains a few MB in steps when rows first begin to leave it.
 */
export async function soak(stack, minutes, folder) {
  const processes = await stack.processes();
  const readings = [];
  console.log(
    `MB in use after a collection / resident before it\n| Minute | ${processes.map(({ service }) => service).join(' | ')} |`,
  );
  for (let minute = 1; minute <= minutes; minute++) {
    for (let count = 0; count < STEPS; count++) await step(stack, 60 / STEPS);
    const resident = processes.map(({ pid }) => megabytes(pid));
    const inUse = await Promise.all(processes.map(({ pid }) => megabytesInUse(pid, folder)));
    readings.push(inUse);
    console.log(
      `| ${minute} | ${inUse.map((used, at) => `${used.toFixed(1)} / ${resident[at].toFixed(0)}`).join(' | ')} |`,
    );
  }
  await stack.check();
  const halfway = readings[Math.ceil(minutes / 2) - 1];
  const grown = processes.filter((_, at) => readings.at(-1)[at] - halfway[at] > FLAT_WITHIN_MB);
  if (grown.length > 0) throw new Error(`Memory is not flat in: ${grown.map(({ service }) => service).join(', ')}`);
}
