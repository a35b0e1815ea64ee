import { messageOf } from '@tidewire/model';
import { handles, type NotifyHandler } from '../handlers.js';
import type { Host } from '../host.js';
import type { Courier } from './courier.js';
import type { Leases } from './leases.js';
import { Loop } from './loop.js';
import type { MessageStore } from './message-store.js';
import type { Queue } from './queues.js';

export interface Parts {
  readonly store: MessageStore;
  readonly queue: Queue;
  readonly courier: Courier;
  readonly leases: Leases;
}

/** One receiver's share of a handler. */
interface Lane {
  readonly receiverId: string;
  readonly isScreen: boolean;
  sending: number;
  /** Whether the queue may have more for it. */
  hasMore: boolean;
  isTaking: boolean;
}

/**
 * Sends the messages of some receiver types. Each receiver has a lane of its own, so a slow one holds up no other. A
 * lane leases only what it sends at once, so a crash repeats no more than that.
 */
export class Handler {
  readonly loop: Loop;
  /** Why the queue cannot be read. */
  problem: string | undefined;
  private readonly lanes = new Map<string, Lane>();
  private drained: PromiseWithResolvers<void> | undefined;

  constructor(
    private readonly definition: NotifyHandler,
    private readonly host: Host,
    private readonly parts: Parts,
  ) {
    this.loop = new Loop(`The handler ${definition.name}`, host.log, host.config.pollSeconds * 1000, () =>
      this.survey(),
    );
  }

  /** Whether a screen may be about to get an alert. */
  get isBusy(): boolean {
    return this.loop.isBusy || this.lanes.values().some(({ isScreen }) => isScreen);
  }

  /** Waits for what it is sending. */
  async stop(): Promise<void> {
    this.drained = Promise.withResolvers();
    await this.loop.stop();
    if (this.lanes.size > 0) await this.drained.promise;
  }

  private async survey(): Promise<number> {
    const { store, courier } = this.parts;
    let waitMs = Infinity;
    for (const { receiverId, receiverType, isDue, nextInMs } of await store.backlogs(this.definition)) {
      if (!handles(this.definition, receiverType)) continue;
      const pauseMs = courier.pauseMs(receiverId);
      waitMs = Math.min(waitMs, pauseMs || nextInMs);
      if (!isDue || pauseMs > 0) continue;
      const lane = this.lanes.get(receiverId) ?? {
        receiverId,
        isScreen: receiverType === 'screen',
        sending: 0,
        hasMore: true,
        isTaking: false,
      };
      this.lanes.set(receiverId, lane);
      lane.hasMore = true;
      void this.fill(lane);
    }
    if (this.lanes.size === 0) this.problem = undefined;
    return waitMs;
  }

  private async fill(lane: Lane): Promise<void> {
    if (lane.isTaking) return;
    const { queue, courier, leases } = this.parts;
    const { batchSize } = this.definition;
    lane.isTaking = true;
    try {
      while (lane.hasMore && lane.sending < batchSize && !this.drained) {
        lane.hasMore = false;
        // The survey sets the timer for the end of the pause.
        if (courier.pauseMs(lane.receiverId) > 0) return this.loop.wake();
        const messages = await queue.take(this.definition, lane.receiverId, batchSize - lane.sending);
        this.problem = undefined;
        if (messages) lane.hasMore = true;
        for (const message of messages ?? []) {
          lane.sending++;
          void leases
            .hold(message, () => courier.deliver(message))
            .then(() => {
              lane.sending--;
              return this.fill(lane);
            });
        }
      }
    } catch (error) {
      const problem = `The handler ${this.definition.name} cannot take messages: ${messageOf(error)}`;
      if (problem !== this.problem) this.host.log.warn(problem);
      this.problem = problem;
    } finally {
      lane.isTaking = false;
      if (lane.sending === 0) this.lanes.delete(lane.receiverId);
      if (this.lanes.size === 0) this.drained?.resolve();
    }
  }
}
