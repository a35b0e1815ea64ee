import { withinTime } from '@tidewire/db';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

const LATENCY_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];
/** An app may make up its own codes, and each costs a series. */
const MAX_CODES = 100;
/** A database that hangs must not take the other figures with it. */
const READ_WITHIN_MS = 2000;

type Reading = number | undefined;

/** A process's figures for Prometheus. Gauges are read only when someone asks. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly queues = new Map<string, () => Reading | Promise<Reading>>();
  private readonly codes = new Set<string>();
  private readonly latency = new Histogram({
    name: 'tidewire_message_seconds',
    help: "How long clients' messages take, by type and by the code of the refusal",
    labelNames: ['type', 'code'],
    buckets: LATENCY_SECONDS,
    registers: [this.registry],
  });

  constructor() {
    const { queues } = this;
    new Gauge({
      name: 'tidewire_queue_depth',
      help: 'What is waiting or under way',
      labelNames: ['queue'],
      registers: [this.registry],
      async collect() {
        const depths = await Promise.all(
          [...queues].map(async ([queue, read]) => [queue, await tryReading(read)] as const),
        );
        this.reset();
        for (const [queue, depth] of depths) if (depth !== undefined) this.set({ queue }, depth);
      },
    });
    this.gauge('resident_bytes', 'Resident memory', () => process.memoryUsage.rss());
    this.counter(
      'cpu_seconds_total',
      'Processor time',
      () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6,
    );
  }

  /** `type` must come from the app or the platform, never from a client. */
  timed(type: string, code: string, milliseconds: number): void {
    if (this.codes.size < MAX_CODES) this.codes.add(code);
    this.latency.observe({ type, code: this.codes.has(code) ? code : 'OTHER' }, milliseconds / 1000);
  }

  /** It is left out while `read` fails or gives undefined. */
  gauge(name: string, help: string, read: () => Reading | Promise<Reading>): void {
    new Gauge({
      name: `tidewire_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        const value = await tryReading(read);
        if (value === undefined) this.remove();
        else this.set(value);
      },
    });
  }

  counter(name: string, help: string, read: () => number): void {
    new Counter({
      name: `tidewire_${name}`,
      help,
      registers: [this.registry],
      collect() {
        this.reset();
        this.inc(read());
      },
    });
  }

  queue(name: string, read: () => Reading | Promise<Reading>): void {
    this.queues.set(name, read);
  }

  /** For the supervisor, which joins those of all its processes. */
  collect(): Promise<object[]> {
    return this.registry.getMetricsAsJSON();
  }
}

function tryReading(read: () => Reading | Promise<Reading>): Promise<Reading> {
  return withinTime(read, READ_WITHIN_MS).catch(() => undefined);
}
