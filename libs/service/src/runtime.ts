import type { NatsConnection } from '@nats-io/transport-node';
import { Sessions } from '@tidewire/access';
import {
  settingsOf,
  type App,
  type Definition,
  type Process,
  type RequestDefinition,
  type Settings,
} from '@tidewire/app';
import { createPool, Transactions, type ConnectionOptions } from '@tidewire/db';
import { EventRunner, type EventDefinition } from '@tidewire/events';
import { connectNats } from '@tidewire/feed';
import { loadApp } from '@tidewire/loader';
import { TidewireError } from '@tidewire/model';
import { Subjects, type ProcessMetrics, type ProcessReport } from '@tidewire/protocol';
import { pino, type Logger } from 'pino';
import { Bus } from './bus.js';
import { DatabaseWatch } from './database-watch.js';
import { Metrics } from './metrics.js';
import type { RequestOptions } from './requester.js';

/** The service's own time limit comes first, as it can say that nothing was written. */
const REPLY_GRACE_MS = 10_000;

function required(name: string): string {
  const value = process.env[name];
  if (!value) throw new TidewireError('INVALID_PARAMETER', `${name} is not set. Services are run by tidewire start`);
  return value;
}

/** What every service has: its app, its settings and its connections. */
export class Runtime {
  readonly settings: Settings;
  readonly subjects: Subjects;
  readonly log: Logger;
  readonly connection: ConnectionOptions;
  readonly transactions: Transactions;
  readonly sessions: Sessions;
  readonly bus: Bus;
  /** Runs any of the app's events in this process. */
  readonly events: EventRunner;
  /** A service with more to say than RUNNING replaces this. */
  describe: () => Partial<ProcessReport> = () => ({});
  /** Clients' messages that it has taken. */
  handled = 0;
  /** A service that counts something else replaces this. */
  measure: () => ProcessMetrics = () => ({ handled: this.handled });
  /** The app's own folder, and the data folder. */
  readonly folders = { app: required('TIDEWIRE_APP'), data: required('TIDEWIRE_DATA') };
  readonly metrics = new Metrics();
  isStopping = false;
  private readonly database: DatabaseWatch;
  private readonly routes = new Map<Definition, RequestOptions & { subject: string }>();

  private constructor(
    readonly app: App,
    readonly process: Process,
    readonly nats: NatsConnection,
    databaseUrl: string,
    overrides: Partial<Settings>,
  ) {
    this.settings = { ...process.settings, ...overrides };
    this.subjects = new Subjects(app.name);
    this.log = pino({ level: this.settings.logLevel, base: { process: process.name } });
    this.connection = { url: databaseUrl, schema: app.name, applicationName: process.name, pipeline: true };
    this.transactions = new Transactions(app.model, createPool(this.connection, this.settings.databasePoolSize));
    this.sessions = new Sessions(this.transactions, this.settings.sessionTimeoutMinutes);
    this.bus = new Bus(nats, this.subjects, this.log);
    this.database = new DatabaseWatch(this.connection);
    // An event keeps the mode of the process that serves it, wherever it is approved or triggered.
    const modes = new Map(app.events.map((event) => [event, settingsOf(app, event, process).optimisticConcurrency]));
    this.events = new EventRunner({
      transactions: this.transactions,
      events: app.events,
      concurrencyOf: (event) => modes.get(event) ?? this.settings.optimisticConcurrency,
      settings: this.settings,
      log: this.log,
    });
    this.addMetrics();
  }

  static async fromEnvironment(): Promise<Runtime> {
    const app = await loadApp(required('TIDEWIRE_APP'));
    const name = required('TIDEWIRE_PROCESS');
    const own = app.processes.find((each) => each.name === name);
    if (!own) throw new TidewireError('INVALID_PARAMETER', `The app has no process ${name}`);
    const overrides = JSON.parse(process.env.TIDEWIRE_SETTINGS ?? '{}') as Partial<Settings>;
    return new Runtime(
      app,
      { ...own, replicas: Number(required('TIDEWIRE_REPLICAS')) },
      await connectNats(required('NATS_URL'), name),
      required('DATABASE_URL'),
      overrides,
    );
  }

  /** The definitions of one kind that this process runs. */
  served<Kind extends Definition['kind']>(kind: Kind): Extract<Definition, { kind: Kind }>[] {
    return this.process.serves.filter((each): each is Extract<Definition, { kind: Kind }> => each.kind === kind);
  }

  /** Passes a client's message to the process that serves the event or request, and gives the reply. */
  ask(definition: EventDefinition | RequestDefinition, text: string): Promise<string> {
    let route = this.routes.get(definition);
    if (!route) {
      const { kind, name, timeoutSeconds = settingsOf(this.app, definition).timeoutSeconds } = definition;
      const title = `The ${kind === 'event' ? 'event handler' : 'request server'} for ${name}`;
      route = {
        subject: this.subjects[kind](name),
        title,
        timeoutMs: timeoutSeconds * 1000 + REPLY_GRACE_MS,
        bundles: kind === 'event',
      };
      this.routes.set(definition, route);
    }
    return this.bus.request(route.subject, text, route);
  }

  report(): ProcessReport & ProcessMetrics {
    const {
      status = 'RUNNING',
      ready = status === 'RUNNING' || status === 'STANDBY',
      ...rest
    } = { ...this.describe(), ...this.hindrance() };
    return { instance: this.bus.id, status, ready, ...this.measure(), ...rest };
  }

  private hindrance(): Partial<ProcessReport> | undefined {
    const reason = this.isStopping
      ? 'It is stopping'
      : this.bus.isConnected
        ? this.database.problem
        : 'NATS is not available';
    return reason ? { status: 'WARNING', reason, ready: false } : undefined;
  }

  private addMetrics(): void {
    const { metrics } = this;
    metrics.counter('handled_total', 'Messages answered, or rows of the feed taken', () => this.measure().handled ?? 0);
    metrics.gauge('feed_lag_seconds', 'How far behind the database it is', () => {
      const { lagMs } = this.measure();
      return lagMs === undefined ? undefined : lagMs / 1000;
    });
    metrics.gauge('subscriptions', 'Open subscriptions', () => this.describe().subscriptions);
    metrics.queue('database_pool', () => this.transactions.pool.waitingCount);
  }

  async close(): Promise<void> {
    await this.events.effectsDone();
    this.database.stop();
    await Promise.allSettled([this.nats.drain(), this.sessions.close(), this.transactions.pool.end()]);
  }
}
