import { hash } from 'node:crypto';
import { clientConfig, withinTime } from '@tidewire/db';
import type { Run } from '@tidewire/jobs';
import { messageOf } from '@tidewire/model';
import type { Runtime } from '@tidewire/service';
import { createPostgresBackend, Queue, Worker, type QueueOptions } from 'bullmq';

const NAME = 'job-runs';
const ANSWER_WITHIN_MS = 5000;
/** An entry that a dead scheduler took, but whose run it had yet to claim, is offered again after about this long. */
const STALL_MS = 5000;

interface Entry {
  readonly runId: string;
}

export interface Offers {
  /** Adds those that the queue lacks. */
  offer(runs: readonly Pick<Run, 'runId' | 'attempt'>[]): Promise<void>;
  close(): Promise<void>;
}

/**
 * Hands runs to the replicas. It holds only their ids, and is offered them again until they are claimed in PostgreSQL,
 * so an entry may be lost or come twice.
 */
export class RunQueue {
  private readonly options: QueueOptions;
  private readonly backend: undefined;
  private lastProblem: string | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly redisUrl: string | undefined,
  ) {
    const { app, connection } = runtime;
    const inPostgres = { ...clientConfig(connection), schema: `${app.name}_queues`, migrate: true, max: 2 };
    // BullMQ's types tie the connection to the backend, which here is known only at run time.
    this.backend = (redisUrl ? undefined : createPostgresBackend) as undefined;
    this.options = redisUrl
      ? { connection: { url: redisUrl, retryStrategy: () => 500 }, prefix: `tidewire:${app.name}` }
      : { connection: inPostgres };
  }

  openOffers(): Offers {
    const queue = new Queue<Entry>(NAME, this.options, this.backend).on('error', (error) => this.report(error));
    const opts = { removeOnComplete: true, removeOnFail: true };
    return {
      offer: async (runs) => {
        const entries = runs.map(({ runId, attempt }) => ({
          name: 'run',
          data: { runId },
          opts: { ...opts, jobId: `${hash('sha256', runId)}-${attempt}` },
        }));
        await withinTime(() => queue.addBulk(entries), ANSWER_WITHIN_MS).catch((error: unknown) => {
          const cause = this.lastProblem ?? messageOf(error);
          throw new Error(`the queue in ${this.redisUrl ? 'Redis' : 'PostgreSQL'} takes nothing: ${cause}`);
        });
        this.lastProblem = undefined;
      },
      close: () => withinTime(() => queue.close(), ANSWER_WITHIN_MS).catch(() => {}),
    };
  }

  /** Gives a function that stops it taking more. */
  async consume(perform: (runId: string) => Promise<void>): Promise<() => Promise<void>> {
    const { jobConcurrency: concurrency } = this.runtime.settings;
    const options = { concurrency, lockDuration: STALL_MS, stalledInterval: STALL_MS, runRetryDelay: 1000 };
    const worker = new Worker<Entry>(
      NAME,
      ({ data }) => perform(data.runId),
      { ...this.options, ...options },
      this.backend,
    ).on('error', (error) => this.report(error));
    const close = (): Promise<void> => withinTime(() => worker.close(true), ANSWER_WITHIN_MS).catch(() => {});
    try {
      await withinTime(() => worker.waitUntilReady(), 4 * ANSWER_WITHIN_MS);
      return close;
    } catch (error) {
      await close();
      throw new Error(`the queue cannot be opened: ${this.lastProblem ?? messageOf(error)}`, { cause: error });
    }
  }

  private report(error: unknown): void {
    const problem = messageOf(error);
    if (problem !== this.lastProblem) this.runtime.log.warn(`The queue of runs has a problem: ${problem}`);
    this.lastProblem = problem;
  }
}
