import { createDb, PoolStore } from '@tidewire/db';
import { messageOf } from '@tidewire/model';
import type { Delivery, Environment, Host, SinkWriter, SourceEnvironment } from '../connector.js';
import type { PipelineDefinition } from '../definition.js';
import { isOutage } from '../outage.js';
import { backOff, Bell, pause, unlessAborted } from '../waiting.js';
import { auditOf, type Line } from './attempt.js';
import { sendCompletionEvents } from './completion-events.js';
import { deliver } from './deliver.js';
import type { Ledger } from './ledger.js';
import { RunQueue } from './run-queue.js';

const SOURCE_MONITOR = 'source';
/** On a stop, the inputs in hand have this long to finish, so that a sink that is not transactional sees no repeat. */
const GRACE_MS = 2000;

export interface Observer {
  /** The problems have changed. */
  changed(): void;
  took(inputs: number): void;
}

/** A pipeline from one start to the next stop or failure. It outlasts any outage. */
export class Activation {
  /** By monitor. */
  readonly problems = new Map<string, string>();
  readonly environment: Environment;
  private readonly stopping = new AbortController();
  private readonly abandoning = new AbortController();
  private readonly arrivals = new Bell();
  private readonly runs: RunQueue | undefined;
  private isDelivering = false;
  private failures = 0;

  constructor(
    private readonly pipeline: PipelineDefinition,
    host: Host,
    private readonly ledger: Ledger,
    private readonly observer: Observer,
  ) {
    const { name, plan, mode } = pipeline;
    const { transactions } = host;
    const db = createDb(transactions.model, new PoolStore(transactions), { audit: auditOf(name, plan) });
    const report = (monitor: string, problem?: string): void => {
      if (this.problems.get(monitor) === problem || this.stopping.signal.aborted) return;
      if (problem) this.problems.set(monitor, problem);
      else this.problems.delete(monitor);
      observer.changed();
    };
    this.environment = { ...host, name, db, signal: this.stopping.signal, report };
    this.runs = mode === 'batch' ? new RunQueue(db, name) : undefined;
  }

  get isBusy(): boolean {
    return this.isDelivering || (this.pipeline.mode !== 'realTime' && !this.arrivals.isQuiet);
  }

  /** A message or a run has been committed. */
  wake(): void {
    this.arrivals.ring();
    // If this fails, the run's own commit still finds that it was cancelled.
    this.runs?.review().catch(() => {});
  }

  stop(): void {
    this.stopping.abort();
    setTimeout(() => this.abandoning.abort(), GRACE_MS).unref();
  }

  /** Resolves once it has been stopped. Throws what ends it otherwise. */
  async run(): Promise<void> {
    const { environment, ledger } = this;
    const { plan } = this.pipeline;
    const { signal } = this.stopping;
    let writer: SinkWriter<unknown> | undefined;
    try {
      while (!signal.aborted) {
        try {
          if (this.problems.has(SOURCE_MONITOR)) await ledger.awaitCommits();
          const line = { plan, environment, ledger, writer: (writer ??= await plan.sink.open(environment)) };
          await sendCompletionEvents(line);
          const source = plan.source.mode === 'batch' ? this.runs! : plan.source;
          await unlessAborted(source.run(this.sourceEnvironment(line)), this.abandoning.signal);
        } catch (error) {
          if (signal.aborted) return;
          if (!isOutage(error)) throw error;
          environment.report(SOURCE_MONITOR, messageOf(error));
          await backOff(this.failures++, signal);
        }
      }
    } finally {
      this.stopping.abort();
      this.abandoning.abort();
      const patience = new AbortController();
      await Promise.race([writer?.close?.().catch(() => {}), pause(GRACE_MS, patience.signal)]);
      patience.abort();
    }
  }

  private sourceEnvironment(line: Line): SourceEnvironment<unknown> {
    return {
      ...this.environment,
      arrival: () => this.arrivals.wait(this.stopping.signal),
      ready: () => this.environment.report(SOURCE_MONITOR),
      deliver: (delivery) => this.deliver(line, delivery),
    };
  }

  private async deliver(line: Line, delivery: Delivery<unknown>): Promise<void> {
    this.stopping.signal.throwIfAborted();
    const { signal } = this.abandoning;
    this.isDelivering = true;
    try {
      await deliver(line, delivery, delivery.signal ? AbortSignal.any([signal, delivery.signal]) : signal);
      this.failures = 0;
    } finally {
      this.isDelivering = false;
      this.observer.took(delivery.inputs.length);
    }
  }
}
