import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const HEARTBEAT_MS = 1000;
// A dead claim's pid may go to another process, so a claim also lapses when it is not renewed.
const LAPSE_MS = 30_000;

/** Runs `work` in one process at a time. Each claims first and looks second, so two cannot miss each other. */
export async function withLock(folder, onWait, work) {
  const own = join(folder, String(process.pid));
  const claim = () => writeFileSync(own, 'claimed');
  mkdirSync(folder, { recursive: true });
  for (let tries = 0; ; tries++) {
    claim();
    const rival = readdirSync(folder)
      .map(Number)
      .find((pid) => pid > 0 && pid !== process.pid && isLive(folder, pid));
    if (!rival) break;
    rmSync(own);
    if (tries === 0) onWait(rival);
    await sleep(100 + Math.random() * 200);
  }

  const heartbeat = setInterval(claim, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(own, { force: true });
  }
}

function isLive(folder, pid) {
  const claim = join(folder, String(pid));
  const renewed = statSync(claim, { throwIfNoEntry: false })?.mtimeMs;
  if (renewed === undefined) return false;
  if (exists(pid) && Date.now() - renewed < LAPSE_MS) return true;
  rmSync(claim, { force: true });
  return false;
}

function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}
