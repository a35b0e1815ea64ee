import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkerLog } from '@tidewire/feed';
import { messageOf } from '@tidewire/model';
import type { Claimed, MessageStore, Outcome } from './message-store.js';

const RETRY_MS = 250;

/** Keeps up the leases of the messages that this process is sending, until their outcomes are recorded. */
export class Leases {
  recorded = 0;
  readonly held = new Set<Claimed>();
  private readonly timer: NodeJS.Timeout;
  private next: { outcomes: Outcome[]; written: Promise<void> } | undefined;
  private last: Promise<void> = Promise.resolve();
  private isStopping = false;

  constructor(
    private readonly store: MessageStore,
    private readonly log: WorkerLog,
    leaseMs: number,
  ) {
    // A renewal that fails is followed by two more before the lease ends.
    this.timer = setInterval(
      () => this.held.size > 0 && void store.renew([...this.held]).catch(() => {}),
      leaseMs / 4,
    ).unref();
  }

  async hold(message: Claimed, deliver: () => Promise<Outcome>): Promise<void> {
    this.held.add(message);
    await this.record(await deliver());
    this.held.delete(message);
    this.recorded++;
  }

  /** From now on, an outcome that cannot be written is left to its lease. */
  stopRetrying(): void {
    this.isStopping = true;
  }

  close(): void {
    clearInterval(this.timer);
  }

  /** Outcomes that come while a write is under way share the next. */
  private record(outcome: Outcome): Promise<void> {
    if (!this.next) {
      const outcomes: Outcome[] = [];
      const written = this.last.then(() => {
        this.next = undefined;
        return this.write(outcomes);
      });
      this.next = { outcomes, written: (this.last = written) };
    }
    this.next.outcomes.push(outcome);
    return this.next.written;
  }

  private async write(outcomes: readonly Outcome[]): Promise<void> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.store.record(outcomes);
      } catch (error) {
        if (tries === 0) this.log.warn(`Recording deliveries is interrupted: ${messageOf(error)}`);
        if (this.isStopping) return;
        await sleep(RETRY_MS);
      }
    }
  }
}
