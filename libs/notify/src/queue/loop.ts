import { Worker, type WorkerLog } from '@tidewire/feed';

/** Runs a step whenever it is woken, when the step last asked for it, and at each poll. */
export class Loop extends Worker {
  private isWanted = true;
  private isStepping = false;
  private interrupt: () => void = () => {};

  constructor(
    title: string,
    log: WorkerLog,
    private readonly pollMs: number,
    /** Gives the time until it next has work, if it knows. */
    private readonly step: () => Promise<number | void>,
  ) {
    super(title, log);
  }

  get isBusy(): boolean {
    return this.isWanted || this.isStepping;
  }

  wake(): void {
    this.isWanted = true;
    this.interrupt();
  }

  override stop(): Promise<void> {
    const stopped = super.stop();
    this.interrupt();
    return stopped;
  }

  protected async work(signal: AbortSignal): Promise<void> {
    [this.isWanted, this.isStepping] = [false, true];
    const nextInMs = (await this.step()) ?? Infinity;
    this.isWanted ||= nextInMs <= 0;
    this.isStepping = false;
    this.running();
    if (this.isWanted || signal.aborted) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout((this.interrupt = resolve), Math.ceil(Math.min(nextInMs, this.pollMs)));
    await promise;
    clearTimeout(timer);
  }
}
