import { closeSync, fstatSync, openSync } from 'node:fs';
import { readFile, rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlainError } from './plain-error.js';
import { freePort } from './ports.js';
import { Backoff } from './process/backoff.js';
import { lastLines } from './process/run-tool.js';
import { TetheredProcess, type TetherOptions } from './process/tethered-process.js';

export interface ServerOptions {
  /** Only one server of a kind may use a data folder at a time. */
  readonly dataDir: string;
  /** Gets a plain line for each slow step, and later for each crash and restart. */
  readonly onProgress?: (message: string) => void;
}

/** A local server that is restarted on the same port, with back-off, until it is stopped. */
export interface EmbeddedServer {
  /** Holds the password. */
  readonly url: string;
  /** Changes with each restart. */
  readonly pid: number;
  stop(): Promise<void>;
}

/** What differs between the kinds of server. */
export interface ServerRecipe extends Pick<TetherOptions, 'cwd' | 'env' | 'orphanSignal'> {
  readonly name: string;
  readonly logFile: string;
  readonly readyLine: string;
  /** Matches the log of a failed start that is worth another try. */
  readonly passingFault: RegExp;
  readonly stopSignals: readonly NodeJS.Signals[];
  command(port: number): string[];
  url(port: number): string;
  beforeLaunch?(): Promise<void>;
}

const POLL_MS = 20;
const RETRY_MS = 200;
const RETRY_LIMIT_MS = 20_000;
// Long, because PostgreSQL replays its log after a crash.
const READY_LIMIT_MS = 300_000;
const STOP_GRACE_MS = 10_000;

export async function startServer(recipe: ServerRecipe, { onProgress }: ServerOptions): Promise<EmbeddedServer> {
  onProgress?.(`Starting ${recipe.name}`);
  await rename(recipe.logFile, `${recipe.logFile}.previous`).catch(() => undefined);
  const server = new KeptServer(recipe, onProgress);
  await server.start();
  return {
    url: recipe.url(server.port),
    get pid() {
      return server.process.child.pid!;
    },
    stop: () => server.stop(),
  };
}

class KeptServer {
  port = 0;
  process!: TetheredProcess;
  private readonly stopping = new AbortController();

  constructor(
    private readonly recipe: ServerRecipe,
    private readonly report: ServerOptions['onProgress'],
  ) {}

  async start(): Promise<void> {
    const deadline = performance.now() + RETRY_LIMIT_MS;
    for (;;) {
      this.port = await freePort();
      try {
        await this.launch();
        break;
      } catch (error) {
        if (!this.recipe.passingFault.test((error as Error).message) || performance.now() > deadline) throw error;
        await sleep(RETRY_MS);
      }
    }
    void this.keepAlive();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.process.stop(this.recipe.stopSignals, STOP_GRACE_MS);
  }

  private async keepAlive(): Promise<void> {
    const { name, logFile } = this.recipe;
    const { signal } = this.stopping;
    const backoff = new Backoff();
    for (;;) {
      const since = performance.now();
      const how = await this.process.ended;
      if (signal.aborted) return;
      const waitMs = backoff.next(performance.now() - since);
      this.report?.(`${name} ${how}; restarting in ${waitMs / 1000} s (see ${logFile})`);
      try {
        await sleep(waitMs, undefined, { signal });
        await this.launch();
        this.report?.(`${name} is running again`);
      } catch {
        // The process has ended, so the next turn reports it.
      }
    }
  }

  private async launch(): Promise<void> {
    const { name, logFile, readyLine, cwd, env, orphanSignal } = this.recipe;
    await this.recipe.beforeLaunch?.();
    this.stopping.signal.throwIfAborted();

    // A file and not a pipe, so that the server never waits for us.
    const output = openSync(logFile, 'a', 0o600);
    const logStart = fstatSync(output).size;
    this.process = new TetheredProcess(this.recipe.command(this.port), { cwd, env, orphanSignal, output });
    closeSync(output);

    try {
      const deadline = performance.now() + READY_LIMIT_MS;
      for (;;) {
        const how = await Promise.race([this.process.ended, sleep(POLL_MS)]);
        const log = (await readFile(logFile)).subarray(logStart).toString();
        if (how) throw new PlainError(`${name} ${how} while starting:\n${lastLines(log)}`);
        if (log.includes(readyLine)) return;
        if (performance.now() > deadline) throw new PlainError(`${name} did not get ready in time: see ${logFile}`);
      }
    } catch (error) {
      await this.process.stop(this.recipe.stopSignals, STOP_GRACE_MS);
      throw error;
    }
  }
}
