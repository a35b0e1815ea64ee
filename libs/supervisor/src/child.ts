import { setTimeout as sleep } from 'node:timers/promises';
import { Backoff, type BackoffOptions, TetheredProcess } from '@tidewire/embedded';
import { type Log, readableLines } from './log.js';
import { nodeFlags } from './node-flags.js';
import { readLines } from './read-lines.js';

export interface ProcessSpec {
  readonly name: string;
  readonly service: string;
  /** A Node program that sends `{ type: 'ready' }` over IPC, and exits on SIGTERM. */
  readonly script: string;
  /** Added to the supervisor's own environment and the servers' URLs. */
  readonly env: NodeJS.ProcessEnv;
  /** The limit of the JavaScript heap. */
  readonly memoryMb?: number;
}

export interface ProcessInfo {
  readonly name: string;
  readonly service: string;
  /** Null while MISSING. */
  readonly pid: number | null;
  /** MISSING from a crash until the restart. Only the process itself can say STANDBY or WARNING. */
  readonly status: 'RUNNING' | 'STARTING' | 'MISSING' | 'STANDBY' | 'WARNING';
  readonly reason?: string;
  readonly restarts: number;
}

export interface Health extends ProcessInfo {
  /** It answers, or is on its way up. */
  readonly live: boolean;
  /** It can do its work. */
  readonly ready: boolean;
}

export interface ChildContext {
  readonly log: Log;
  readonly env: NodeJS.ProcessEnv;
  readonly backoff?: BackoffOptions;
  onChange(): void;
}

const ANSWER_WITHIN_MS = 3000;
const START_TRIES = 3;
const LAST_OUTPUT_WAIT_MS = 500;

/** Keeps one process running, from construction until `stop`. */
export class Child {
  /** Why it cannot start, once it has failed several times and never been ready. */
  startFailure?: string;
  private status: ProcessInfo['status'] = 'STARTING';
  private restarts = 0;
  private everReady = false;
  private complaint?: string;
  private lastEnd?: string;
  private readonly questions = new Map<unknown, (answer: unknown) => void>();
  private asked = 0;
  private process!: TetheredProcess;
  private readonly stopping = new AbortController();
  private readonly finished: Promise<void>;

  constructor(
    private readonly spec: ProcessSpec,
    private readonly context: ChildContext,
  ) {
    this.finished = this.keepAlive();
  }

  get info(): ProcessInfo {
    const { spec, status, restarts } = this;
    const pid = status === 'MISSING' ? null : (this.process.child.pid ?? null);
    return {
      name: spec.name,
      service: spec.service,
      pid,
      status,
      restarts,
    };
  }

  async health(): Promise<Health> {
    const report = this.status === 'RUNNING' ? ((await this.ask('report')) as Health | undefined) : undefined;
    const { info } = this;
    if (info.status !== 'RUNNING')
      return { ...info, reason: info.status === 'MISSING' ? this.lastEnd : undefined, live: true, ready: false };
    if (!report) return { ...info, status: 'WARNING', reason: 'It does not answer', live: false, ready: false };
    return { ...info, status: report.status, reason: report.reason, live: true, ready: report.ready };
  }

  /** Undefined if it is down or does not answer in time, and null while it starts. */
  ask(question: 'report' | 'metrics'): Promise<unknown> {
    const { child } = this.process;
    if (!child.connected) return Promise.resolve(undefined);
    const id = ++this.asked;
    const { promise, resolve } = Promise.withResolvers();
    const timer = setTimeout(resolve, ANSWER_WITHIN_MS);
    this.questions.set(id, resolve);
    child.send({ id, question }, () => {});
    return promise.finally(() => {
      clearTimeout(timer);
      this.questions.delete(id);
    });
  }

  async stop(graceMs: number): Promise<void> {
    this.stopping.abort();
    await this.process.stop(['SIGTERM'], graceMs);
    await this.finished;
  }

  private async keepAlive(): Promise<void> {
    const { name } = this.spec;
    const { signal } = this.stopping;
    const backoff = new Backoff(this.context.backoff);
    for (;;) {
      const { how, uptimeMs } = await this.runOnce();
      if (signal.aborted) return;

      const waitMs = backoff.next(uptimeMs);
      this.context.log.own('warn', `${name} ${how}; restarting in ${waitMs / 1000} s`);
      if (!this.everReady && this.restarts + 1 >= START_TRIES) {
        this.startFailure = `${name} cannot start: it ${how}.${this.complaint ? ` It said: ${this.complaint}` : ''}`;
        this.context.onChange();
      }
      await sleep(waitMs, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      this.restarts++;
    }
  }

  private async runOnce(): Promise<{ how: string; uptimeMs: number }> {
    const { script, env, service, memoryMb } = this.spec;
    this.process = new TetheredProcess([process.execPath, ...nodeFlags(service, memoryMb), script], {
      env: { ...this.context.env, ...env },
      output: 'pipe',
      ipc: true,
    });
    this.status = 'STARTING';
    this.complaint = undefined;

    const { child, ended } = this.process;
    let readyAt: number | undefined;
    child.on('message', (message: { type?: unknown; id?: unknown; answer?: unknown } | null) => {
      if (message?.type === 'answer') return this.questions.get(message.id)?.(message.answer);
      if (message?.type !== 'ready' || child.exitCode !== null || child.signalCode !== null) return;
      readyAt ??= performance.now();
      this.becomeReady();
    });
    const output = Promise.allSettled(
      (['stdout', 'stderr'] as const).map((from) => readLines(child[from]!, (line) => this.relay(line, from))),
    );

    const how = await ended;
    this.status = 'MISSING';
    this.lastEnd = `It ${how}`;
    const uptimeMs = readyAt === undefined ? 0 : performance.now() - readyAt;
    // Its last words belong before the line about its end, but a grandchild may keep the pipes open.
    await Promise.race([output, sleep(LAST_OUTPUT_WAIT_MS, undefined, { ref: false })]);
    return { how, uptimeMs };
  }

  private becomeReady(): void {
    this.status = 'RUNNING';
    this.everReady = true;
    this.startFailure = undefined;
    this.context.onChange();
  }

  private relay(line: string, from: 'stdout' | 'stderr'): void {
    this.context.log.child(this.spec.name, line, from);
    if (this.everReady) return;
    const [readable = ''] = readableLines(line);
    if (/^(ERROR|FATAL|\w*Error)\b/.test(readable)) this.complaint = readable;
  }
}
