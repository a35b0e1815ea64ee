import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlainError } from '@tidewire/embedded';
import { askPeers, listenInFolder, type OwnSocket } from './folder-sockets.js';
import { type Answer, answerOf } from './status.js';

const PATIENCE_MS = 1000;
const PATIENCE_WHILE_STOPPING_MS = 45_000;

/**
 * Takes a data folder for this process alone, until the socket is closed or the process ends.
 * Each contender listens first and looks second, so of any two at least one sees the other and steps back.
 */
export async function lockDataFolder(
  dataDir: string,
  answer: (question: string) => Answer | Promise<Answer>,
): Promise<OwnSocket> {
  const folder = resolve(dataDir);
  const since = performance.now();
  for (;;) {
    const own = await listenInFolder(folder, async (question) => JSON.stringify(await answer(question))).catch(
      (cause: Error) => {
        throw new PlainError(`Cannot use the data folder ${folder}: ${cause.message}`, { cause });
      },
    );
    const [rival] = await askPeers(folder, own);
    if (!rival) return own;
    await own.close();

    const patienceMs = answerOf(rival)?.state === 'stopping' ? PATIENCE_WHILE_STOPPING_MS : PATIENCE_MS;
    if (performance.now() - since > patienceMs) {
      throw new PlainError(
        `The data folder ${folder} is in use by another Tidewire (pid ${rival.pid}). Stop it, or choose another folder.`,
      );
    }
    await sleep(20 + Math.random() * 100);
  }
}
