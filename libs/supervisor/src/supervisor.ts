import { EventEmitter, once } from 'node:events';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BackoffOptions,
  compileCacheFolder,
  type EmbeddedServer,
  PlainError,
  type ServerOptions,
  startNats,
  startPostgres,
} from '@tidewire/embedded';
import { Child, type Health, type ProcessInfo, type ProcessSpec } from './child.js';
import { lockDataFolder } from './folder-lock.js';
import type { OwnSocket } from './folder-sockets.js';
import { Log, type LogFormat } from './log.js';
import { ASK_EACH, type Answer, type ServerUrls } from './status.js';

export interface SupervisorOptions {
  /** Created if need be, and locked until `stop`. */
  readonly dataDir: string;
  readonly logFormat: LogFormat;
  /** Default: standard output. */
  readonly output?: Writable;
  /** How long a child has between SIGTERM and SIGKILL. Default: 5 s. */
  readonly graceMs?: number;
  readonly backoff?: BackoffOptions;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STOPPED_EARLY = 'Stopped before everything was ready.';

/** Owns a data folder, the embedded servers in it and a set of child processes. None of them outlives this process. */
export class Supervisor {
  private readonly log: Log;
  private readonly output: Writable;
  private readonly graceMs: number;
  private readonly changes = new EventEmitter();
  private readonly servers: Promise<EmbeddedServer>[] = [];
  private lock!: OwnSocket;
  private urls?: ServerUrls;
  private children: Child[] = [];
  private replacing: Promise<void> = Promise.resolve();
  private stopped?: Promise<void>;

  private constructor(private readonly options: SupervisorOptions) {
    this.output = options.output ?? process.stdout;
    this.graceMs = options.graceMs ?? 5000;
    this.log = new Log(options.logFormat, this.output);
  }

  /** Takes the data folder, or refuses plainly with the pid of the supervisor that has it. */
  static async open(options: SupervisorOptions): Promise<Supervisor> {
    const supervisor = new Supervisor(options);
    supervisor.lock = await lockDataFolder(options.dataDir, (question) => supervisor.answer(question));
    return supervisor;
  }

  /** True once `stop` was called. Work that fails after that is no news to the user. */
  get stopping(): boolean {
    return this.stopped !== undefined;
  }

  /** Starts an embedded server for each URL that is not given. Children and `readStatus` then get both URLs. */
  async provideServers(given: Partial<ServerUrls>, appName?: string): Promise<ServerUrls> {
    const [postgres, nats] = await Promise.all([
      given.DATABASE_URL ? { url: given.DATABASE_URL } : this.startServer(startPostgres),
      given.NATS_URL
        ? { url: given.NATS_URL, publisherUrl: undefined }
        : this.startServer((options) => startNats({ ...options, appName })),
    ]);
    if (this.stopping) throw new PlainError(STOPPED_EARLY);
    this.urls = {
      DATABASE_URL: postgres.url,
      NATS_URL: nats.url,
      ...(nats.publisherUrl && { NATS_PUBLISHER_URL: nats.publisherUrl }),
    };
    return this.urls;
  }

  /** Stops the present children, then starts these. The servers stay. Calls take effect in the order made. */
  run(specs: readonly ProcessSpec[]): Promise<void> {
    this.replacing = this.replacing.then(async () => {
      await Promise.all(this.children.map((child) => child.stop(this.graceMs)));
      const context = {
        log: this.log,
        env: { NODE_COMPILE_CACHE: compileCacheFolder(), ...process.env, ...this.urls },
        backoff: this.options.backoff,
        onChange: () => void this.changes.emit('change'),
      };
      this.children = this.stopping ? [] : specs.map((spec) => new Child(spec, context));
      context.onChange();
    });
    return this.replacing;
  }

  /** Resolves when every child is ready. Rejects if one fails three times and was never ready; it is still retried. */
  async whenReady(): Promise<void> {
    await this.replacing;
    for (;;) {
      const failure = this.stopping ? STOPPED_EARLY : this.children.find((child) => child.startFailure)?.startFailure;
      if (failure) throw new PlainError(failure);
      if (this.list().every(({ status }) => status === 'RUNNING')) return;
      await once(this.changes, 'change');
    }
  }

  list(): ProcessInfo[] {
    return this.children.map((child) => child.info);
  }

  health(): Promise<Health[]> {
    return Promise.all(this.children.map((child) => child.health()));
  }

  /** Each process's figures, by its name, in the JSON form of prom-client. */
  metrics(): Promise<[string, unknown][]> {
    return Promise.all(
      this.children.map(async (child) => [child.info.name, await child.ask('metrics')] as [string, unknown]),
    );
  }

  /** Stops the children, then the servers, then frees the data folder. May be called more than once. */
  stop(): Promise<void> {
    this.stopped ??= this.stopInOrder();
    return this.stopped;
  }

  /** Makes Ctrl-C, SIGTERM and a closed terminal stop everything and end this process with code 0. */
  stopOnSignals(): void {
    const stopAndExit = (): void => void this.stop().then(() => process.exit(0));
    // A repeat changes nothing, as one Ctrl-C arrives from the terminal and again from each wrapper.
    for (const signal of STOP_SIGNALS) process.on(signal, stopAndExit);
    // Losing the reader of the log must not cut a stop short, nor end the services.
    this.output.on('error', () => undefined);
  }

  private async startServer<S extends EmbeddedServer>(start: (options: ServerOptions) => Promise<S>): Promise<S> {
    if (this.stopping) throw new PlainError(STOPPED_EARLY);
    const server = start({ dataDir: this.options.dataDir, onProgress: (line) => this.log.own('info', line) });
    this.servers.push(server);
    return server;
  }

  private async stopInOrder(): Promise<void> {
    await this.run([]);
    await Promise.allSettled(
      this.servers.map(async (starting) => {
        const stopped = starting.then((server) => server.stop());
        // One that is still being fetched is stopped when it arrives, and does not hold us up.
        const arrived = await Promise.race([starting, stopped, sleep(this.graceMs, undefined, { ref: false })]);
        if (arrived) await stopped;
      }),
    );
    await this.lock.close();
  }

  private async answer(question: string): Promise<Answer> {
    if (this.stopping) return { state: 'stopping' };
    if (!this.urls) return { state: 'starting' };
    const processes =
      question === ASK_EACH ? (await this.health()).map(({ live, ready, ...info }) => info) : this.list();
    return { state: 'running', status: { pid: process.pid, processes, env: this.urls } };
  }
}
