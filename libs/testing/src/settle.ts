import { setTimeout as sleep } from 'node:timers/promises';
import type { App, Process } from '@tidewire/app';
import type { Db } from '@tidewire/db';
import { parseLsn, type FeedAccess } from '@tidewire/feed';
import { Subjects, type ProcessReport } from '@tidewire/protocol';

const POLL_MS = 5;
const ANSWER_WITHIN_MS = 1000;
const FOLLOWERS = ['consolidator', 'data-server'];

/**
 * Waits until every process has followed the feed past a mark, and again until a round passes with no consolidator
 * writing. By then the gateways have every update.
 */
export async function settle(app: App, db: Db, nats: FeedAccess['nats'], timeoutMs: number): Promise<void> {
  const deadline = Date.now() + timeoutMs;
  const subjects = new Subjects(app.name);
  const running = app.processes.filter(({ start }) => start);

  const ask = async ({ name, replicas }: Process): Promise<ProcessReport[]> => {
    const options = { strategy: 'count', maxMessages: replicas, maxWait: ANSWER_WITHIN_MS } as const;
    return Array.fromAsync(await nats.requestMany(subjects.status(name), '', options), (reply) =>
      reply.json<ProcessReport>(),
    );
  };
  const waitFor = async (process: Process, mark: bigint): Promise<ProcessReport[]> => {
    const hasPassed = ({ position, busy }: ProcessReport): boolean =>
      !busy && (position === undefined ? !FOLLOWERS.includes(process.service) : BigInt(position) >= mark);
    for (; ; await sleep(POLL_MS)) {
      const reports = await ask(process).catch((): ProcessReport[] => []);
      if (reports.length === process.replicas && reports.every(hasPassed)) return reports;
      if (Date.now() > deadline) throw new Error(`${process.name} has not settled: ${JSON.stringify(reports)}`);
    }
  };

  for (let before: string | undefined; ;) {
    const [row] = await db.sql<{
      mark: string;
    }>`SELECT pg_logical_emit_message(true, 'tidewire.mark', '')::text AS mark`;
    const reports = await Promise.all(running.map((process) => waitFor(process, parseLsn(row!.mark) + 1n)));
    const writes = reports
      .flat()
      .map(({ instance, writes = 0 }) => `${instance} ${writes}`)
      .sort()
      .join();
    if (writes === before) break;
    if (Date.now() > deadline) throw new Error('The consolidators have not stopped writing');
    before = writes;
  }
  await Promise.all(running.filter(({ service }) => service === 'gateway').map((gateway) => waitFor(gateway, 0n)));
}
