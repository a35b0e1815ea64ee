import { requireCodes, Viewers } from '@tidewire/access';
import {
  GroupCommitter,
  withinTime,
  type OptimisticConcurrency,
  type Transactions,
  type WriteStore,
} from '@tidewire/db';
import { TidewireError, type AnyRow } from '@tidewire/model';
import { flagOf, objectOf, Refusal, textOf, toWireValue, type ErrorLog, type Message } from '@tidewire/protocol';
import { queueForApproval } from './approvals/queue.js';
import type { Ack, ProblemOptions } from './context.js';
import { EventRun, problemOf, type Effect, type Environment, type Sender } from './event-run.js';
import type { EventDefinition } from './event.js';
import { layoutOf } from './input-layout.js';
import { checkDetails, readDetails } from './input.js';
import { once, repeatableOf } from './repeats.js';

export interface EventRunnerOptions {
  readonly transactions: Transactions;
  /** All of the app's, as an approval may be for any. */
  readonly events: readonly EventDefinition[];
  readonly concurrencyOf: (event: EventDefinition) => OptimisticConcurrency;
  readonly settings: {
    readonly timeoutSeconds: number;
    readonly groupCommit: boolean;
    readonly idempotencyHours: number;
  };
  readonly log: ErrorLog;
}

/** An acknowledgement that is nonetheless answered with a NACK: the record of an approval that failed. */
export interface RefusedAck extends Ack {
  readonly refusal?: Refusal;
}

/** On whose behalf the platform runs an event. That user's rights apply. */
export interface OnBehalf {
  readonly userName: string;
  readonly reason?: string;
}

interface Result {
  /** JSON text. */
  readonly generated: string;
  readonly effects?: readonly Effect[];
  readonly refusal?: Refusal;
}

/** Ends a VALIDATE by a rollback, so that not even raw SQL leaves a trace. */
const VALID = new Error('The event is valid');

/** Takes an event's message to its commit. */
export class EventRunner {
  private readonly committer: GroupCommitter;
  private readonly environment: Environment;
  private readonly effects = new Set<Promise<unknown>>();

  constructor(private readonly options: EventRunnerOptions) {
    const { transactions, events, concurrencyOf, settings } = options;
    this.committer = new GroupCommitter(transactions, settings.groupCommit);
    const byType = new Map(events.map((event) => [`EVENT_${event.name}`, event]));
    this.environment = { model: transactions.model, events: byType, viewers: new Viewers(transactions), concurrencyOf };
  }

  /** Gives the JSON text of GENERATED once the event is committed. */
  run(event: EventDefinition, message: Message, userName: string): Promise<string> {
    return this.commit(event, message, userName, () => readDetails(event, objectOf(message, 'DETAILS')));
  }

  /** The same for details in their TypeScript form. With a key, a repeat gets the first reply and does nothing. */
  send(
    event: EventDefinition,
    details: unknown,
    { userName, reason, idempotencyKey }: OnBehalf & { idempotencyKey?: string },
  ): Promise<string> {
    const message = {
      DETAILS: toWireValue(details),
      REASON: reason,
      IDEMPOTENCY_KEY: idempotencyKey,
      IGNORE_WARNINGS: true,
    };
    return this.commit(event, message, userName, () => checkDetails(event, details));
  }

  /**
   * Runs an event inside the caller's serialisable transaction, with all its checks. A refusal undoes only the event.
   * Call `committed` after the commit, for the event's `afterCommit`.
   */
  async within(
    store: WriteStore,
    event: EventDefinition,
    details: unknown,
    { userName, reason, isWireForm }: OnBehalf & { isWireForm?: boolean },
  ): Promise<{ generated: readonly object[]; committed: () => void }> {
    const sender = { viewer: await this.environment.viewers.load(userName), reason, ignoreWarnings: true };
    const checked = await (isWireForm
      ? readDetails(event, objectOf({ DETAILS: details }, 'DETAILS'))
      : checkDetails(event, details));
    const outer = new EventRun(this.environment, store, event, checked, sender);
    const { generated } = await outer.nested(store, event, checked, sender, false);
    return { generated, committed: () => this.runEffects(event, outer.effects) };
  }

  /** For a process that is stopping. */
  async effectsDone(): Promise<void> {
    await Promise.all(this.effects);
  }

  private async commit(
    event: EventDefinition,
    message: Message,
    userName: string,
    read: () => Promise<AnyRow>,
  ): Promise<string> {
    const { settings } = this.options;
    const type = `EVENT_${event.name}`;
    const viewer = await this.environment.viewers.load(userName);
    requireCodes(type, event.permissions, viewer);
    const sender: Sender = {
      viewer,
      reason: textOf(message, 'REASON'),
      ignoreWarnings: flagOf(message, 'IGNORE_WARNINGS') ?? false,
    };
    const timeoutMs = (event.timeoutSeconds ?? settings.timeoutSeconds) * 1000;
    const details = await (layoutOf(event.input).isPlainShape ? read() : withinTime(read, timeoutMs));
    const repeatable = flagOf(message, 'VALIDATE') ? undefined : repeatableOf(event, message, userName);
    let runs = 0;
    // A handler may change its details, so each run gets its own.
    const perform = (store: WriteStore): Promise<Result> => {
      const start = (own: AnyRow): Promise<Result> =>
        this.perform(new EventRun(this.environment, store, event, own, sender), message);
      return runs++ === 0 ? start(details) : read().then(start);
    };

    let result: Result;
    try {
      result = await this.committer.run({
        kind: event,
        audit: { user: userName, event: type, reason: sender.reason },
        timeoutMs,
        run: (store) =>
          repeatable
            ? once(store, repeatable, settings.idempotencyHours * 3_600_000, () => perform(store))
            : perform(store),
      });
    } catch (error) {
      if (error === VALID) return '[]';
      const nack = (text: string, options?: ProblemOptions): never => {
        throw problemOf(text, options);
      };
      // An outage is no refusal: the event may even be committed, and its sender must hear that.
      const isFinal = error instanceof Refusal || (error instanceof TidewireError && error.code === 'UNAVAILABLE');
      if (!isFinal)
        await withinTime(
          () => event.onException?.({ error, details, userName, reason: sender.reason, nack }),
          timeoutMs,
        );
      throw error;
    }
    this.runEffects(event, result.effects ?? []);
    if (result.refusal) throw result.refusal;
    return result.generated;
  }

  private runEffects({ name }: EventDefinition, effects: readonly Effect[]): void {
    for (const effect of effects) {
      const done: Promise<unknown> = Promise.try(effect)
        .catch((err: unknown) => this.options.log.error({ err }, `afterCommit of EVENT_${name} failed`))
        .finally(() => this.effects.delete(done));
      this.effects.add(done);
    }
  }

  private async perform(run: EventRun, message: Message): Promise<Result> {
    await run.validate();
    if (flagOf(message, 'VALIDATE')) throw VALID;
    const isQueued = flagOf(message, 'REQUIRES_APPROVAL') || (run.event.approval && (await run.needsApproval()));
    const { generated, refusal }: RefusedAck = await (isQueued ? queueForApproval(run, message) : run.commit());
    // Written before the commit, so that a reply that cannot be sent undoes the event.
    return { generated: JSON.stringify(toWireValue(generated)), effects: isQueued ? [] : run.effects, refusal };
  }
}
