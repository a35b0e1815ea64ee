import { resolve } from 'node:path';
import { PlainError } from '@tidewire/embedded';
import type { ProcessInfo } from './child.js';
import { askPeers, type Peer } from './folder-sockets.js';

export interface ServerUrls {
  readonly DATABASE_URL: string;
  readonly NATS_URL: string;
  /** The embedded server's login for programs that only send events and requests. */
  readonly NATS_PUBLISHER_URL?: string;
}

/** What a running supervisor tells other commands. */
export interface Status {
  /** The supervisor's own. */
  readonly pid: number;
  readonly processes: readonly ProcessInfo[];
  readonly env: ServerUrls;
}

export const ASK_EACH = 'ask each';

export type Answer = { state: 'starting' | 'stopping' } | { state: 'running'; status: Status };

export function answerOf({ answer }: Peer): Answer | undefined {
  return answer ? (JSON.parse(answer) as Answer) : undefined;
}

/**
 * Asks the supervisor that uses a data folder. If there is none, or it has no servers yet, says so plainly. It knows
 * only whether a process is up, unless it is told to ask each how it is.
 */
export async function readStatus(dataDir: string, { asksEach = false } = {}): Promise<Status> {
  const folder = resolve(dataDir);
  const peers = await askPeers(folder, undefined, asksEach ? ASK_EACH : '').catch((cause: Error) => {
    throw new PlainError(`Cannot read the data folder ${folder}: ${cause.message}`, { cause });
  });
  const running = peers.map(answerOf).find((answer) => answer?.state === 'running');
  if (running) return running.status;

  const [peer] = peers;
  if (!peer) throw new PlainError(`Nothing is running on the data folder ${folder}.`);
  const state = answerOf(peer)?.state ?? 'not answering';
  throw new PlainError(`Tidewire (pid ${peer.pid}) on the data folder ${folder} is ${state}.`);
}
