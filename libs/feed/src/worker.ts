import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@tidewire/model';
import type { ProcessReport } from '@tidewire/protocol';

const FIRST_RETRY_MS = 50;
const MAX_RETRY_MS = 2000;
const STANDBY_POLL_MS = 500;

export interface WorkerLog {
  info(message: string): void;
  warn(message: string): void;
}

/** Work that goes on for the life of a process. After a failure it is begun again, with back-off. */
export abstract class Worker {
  state: Pick<ProcessReport, 'status' | 'reason'> = { status: 'STARTING' };
  private readonly stopping = new AbortController();
  private readonly started = Promise.withResolvers<void>();
  private readonly warned = Promise.withResolvers<string>();
  private ended: Promise<void> | undefined;
  private retryMs = FIRST_RETRY_MS;

  protected constructor(
    private readonly title: string,
    protected readonly log: WorkerLog,
  ) {}

  /** Resolves once the work is running or standing by, or has been stopped. */
  start(): Promise<void> {
    this.ended ??= this.loop(this.stopping.signal);
    return this.started.promise;
  }

  /** As `start`, but gives the reason as soon as the work is interrupted. It goes on trying until it is stopped. */
  tryStart(): Promise<string | void> {
    return Promise.race([this.start(), this.warned.promise]);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.started.resolve();
    await this.ended;
  }

  /** Called again whenever it returns or throws. */
  protected abstract work(signal: AbortSignal): Promise<void>;

  protected running(): void {
    if (this.state.status === 'RUNNING') return;
    if (this.state.status !== 'STARTING') this.log.info(`${this.title} is running`);
    this.state = { status: 'RUNNING' };
    this.retryMs = FIRST_RETRY_MS;
    this.started.resolve();
  }

  protected async standBy(signal: AbortSignal): Promise<void> {
    this.state = { status: 'STANDBY' };
    this.started.resolve();
    await sleep(STANDBY_POLL_MS, undefined, { signal });
  }

  protected warn(cause: string): void {
    const reason = `${this.title} is interrupted: ${cause}`;
    if (reason !== this.state.reason) this.log.warn(reason);
    this.state = { status: 'WARNING', reason };
    this.warned.resolve(reason);
  }

  private async loop(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        await this.work(signal);
      } catch (error) {
        if (signal.aborted) return;
        this.warn(messageOf(error));
        await sleep(this.retryMs, undefined, { signal }).catch(() => {});
        this.retryMs = Math.min(2 * this.retryMs, MAX_RETRY_MS);
      }
    }
  }
}
