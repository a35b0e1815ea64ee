import type { ConnectionOptions } from '@tidewire/db';
import type { Worker } from '@tidewire/feed';
import { DefinitionError, messageOf } from '@tidewire/model';
import type { ProcessReport } from '@tidewire/protocol';
import { handles, type NotifyHandler } from '../handlers.js';
import type { Host } from '../host.js';
import { Dispatcher } from '../routing/dispatcher.js';
import { Courier } from './courier.js';
import { Handler, type Parts } from './handler.js';
import { Housekeeping } from './housekeeping.js';
import { Leases } from './leases.js';
import { Loop } from './loop.js';
import { MessageStore } from './message-store.js';
import { memoryQueue, postgresQueue, type Queue } from './queues.js';
import { Signals } from './signals.js';

export interface ServiceHost extends Host {
  readonly connection: ConnectionOptions;
  readonly dataFolder: string;
  /** Those that this process serves. */
  readonly handlers: readonly NotifyHandler[];
}

async function queueOf({ config, env, connection }: ServiceHost, store: MessageStore): Promise<Queue> {
  if (config.queue !== 'redis') return config.queue === 'postgres' ? postgresQueue(store) : memoryQueue(store);
  if (!env.REDIS_URL) throw new DefinitionError("The notify queue 'redis' needs REDIS_URL to be set");
  const { RedisQueue } = await import('./redis-queue.js');
  return new RedisQueue(store, env.REDIS_URL, connection.schema, Math.ceil(config.leaseSeconds * 1000));
}

/** One process's part: it routes new rows of NOTIFY, runs its handlers and keeps house. */
export class NotifyService {
  private readonly handlers: readonly Handler[];
  private readonly router: Loop;
  private readonly others: readonly Worker[];
  private routings = 0;

  private constructor(
    host: ServiceHost,
    dispatcher: Dispatcher,
    private readonly parts: Parts,
  ) {
    const { config, log } = host;
    const pollMs = config.pollSeconds * 1000;
    const handlersOf = (deadLetters: boolean): Handler[] =>
      host.handlers
        .filter((each) => each.enabled && each.deadLetters === deadLetters)
        .map((each) => new Handler(each, host, parts));
    const [main, deadLetter] = [handlersOf(false), handlersOf(true)];
    const wake = (handlers: readonly Handler[]): void => handlers.forEach(({ loop }) => loop.wake());
    const housekeeping = new Housekeeping(host, parts.store);
    const keeper = new Loop('Keeping the queue', log, pollMs, () => housekeeping.step());
    this.handlers = [...main, ...deadLetter];
    this.router = new Loop('Routing', log, pollMs, async () => {
      if (!(await dispatcher.routeWaiting())) return Infinity;
      this.routings++;
      wake(main);
      return 0;
    });
    const signals = new Signals(host.connection, log, {
      route: () => this.router.wake(),
      message: () => wake(main),
      retry: () => wake(deadLetter),
      expiry: () => keeper.wake(),
    });
    this.others = [this.router, keeper, signals];
  }

  static async start(host: ServiceHost): Promise<NotifyService> {
    const { config, transactions, log } = host;
    const dispatcher = new Dispatcher(host);
    const { receivers } = dispatcher;
    receivers.checkDeclared((type) => host.handlers.some((each) => handles(each, type)));
    try {
      if (config.passwordReset) receivers.sealer.requireKey();
    } catch (error) {
      throw new DefinitionError(`passwordReset encrypts its mail. ${messageOf(error)}`);
    }
    const store = new MessageStore(transactions, config.leaseSeconds);
    const courier = new Courier(host, receivers, host.dataFolder);
    const queue = await queueOf(host, store);
    const service = new NotifyService(host, dispatcher, {
      store,
      courier,
      queue,
      leases: new Leases(store, log, config.leaseSeconds * 1000),
    });
    await Promise.all(service.workers.map((worker) => worker.tryStart()));
    return service;
  }

  /** Tries that it has made. */
  get handled(): number {
    return this.parts.leases.recorded;
  }

  unfinished(): Promise<number> {
    return this.parts.store.unfinished();
  }

  /** It is busy only with what leads to a screen, as a vendor may take any time. */
  describe(): Partial<ProcessReport> {
    const { handlers, router, workers } = this;
    const reason = [...workers.map(({ state }) => state.reason), ...handlers.map(({ problem }) => problem)].find(
      Boolean,
    );
    const busy = router.isBusy || handlers.some(({ isBusy }) => isBusy);
    return { ...(reason && { status: 'WARNING', reason }), busy, writes: this.routings };
  }

  async stop(): Promise<void> {
    const { leases, courier, queue } = this.parts;
    leases.stopRetrying();
    await Promise.all([...this.others, ...this.handlers].map((each) => each.stop()));
    leases.close();
    courier.close();
    await queue.close?.();
  }

  private get workers(): Worker[] {
    return [...this.others, ...this.handlers.map(({ loop }) => loop)];
  }
}
