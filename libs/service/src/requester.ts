import type { Msg, NatsConnection } from '@nats-io/transport-node';
import { TidewireError } from '@tidewire/model';
import { HERE, PROBE, SIGNAL_HEADER, SIGNAL_INTERVAL_MS } from './bus-signals.js';
import { headerOf, type Parts } from './parts.js';

const NO_RESPONDERS = 503;
// Counted in ticks of this process, so that its own pauses are not blamed on the service.
const SILENT_TICKS_BEFORE_PROBE = 3;
const MAX_SILENCE_MS = 5000;

export interface RequestOptions {
  /** Names the service in refusals. */
  readonly title: string;
  readonly timeoutMs: number;
  /** For a service that may be too busy to signal. One that has died is still noticed at once. */
  readonly maxSilenceMs?: number;
}

/** The service got the request and gave no answer, so it may or may not have acted on it. */
export class UnansweredError extends TidewireError {}

interface Pending extends RequestOptions {
  readonly subject: string;
  readonly deadline: number;
  readonly result: PromiseWithResolvers<string>;
  /** Text too large for one message, which waits for a process to be named. */
  unsent: string | undefined;
  silentTicks: number;
}

/** Requests over NATS that fail at once when the service is down, and soon when it dies while it has one. */
export class Requester {
  private readonly pending = new Map<string, Pending>();
  private readonly timer = setInterval(() => this.tick(), SIGNAL_INTERVAL_MS).unref();
  private count = 0;
  private isConnected = true;

  constructor(
    private readonly nats: NatsConnection,
    private readonly parts: Parts,
    private readonly inbox: string,
  ) {
    nats.subscribe(`${inbox}.>`, { callback: (error, message) => (error ? undefined : this.receive(message)) });
  }

  request(subject: string, text: string, options: RequestOptions): Promise<string> {
    if (!this.isConnected) return Promise.reject(new TidewireError('UNAVAILABLE', 'NATS is not available'));
    const id = String(++this.count);
    const unsent = this.parts.fits(text) ? undefined : text;
    const result = Promise.withResolvers<string>();
    if (unsent === undefined) this.parts.send(subject, text, `${this.inbox}.${id}`);
    else this.probe(id, subject);
    this.pending.set(id, {
      ...options,
      subject,
      deadline: Date.now() + options.timeoutMs,
      result,
      unsent,
      silentTicks: 0,
    });
    return result.promise;
  }

  setConnected(isConnected: boolean): void {
    this.isConnected = isConnected;
    if (!isConnected) for (const id of this.pending.keys()) this.fail(id, 'UNAVAILABLE', 'was cut off', true);
  }

  close(): void {
    clearInterval(this.timer);
    this.setConnected(false);
  }

  private probe(id: string, subject: string): void {
    this.nats.publish(subject, '', { reply: `${this.inbox}.${id}.probe`, headers: headerOf(SIGNAL_HEADER, PROBE) });
  }

  private receive(message: Msg): void {
    const [id = '', ofProbe] = message.subject.slice(this.inbox.length + 1).split('.');
    const pending = this.pending.get(id);
    if (!pending) return;
    const signal = message.headers?.get(SIGNAL_HEADER);
    if (message.headers?.code === NO_RESPONDERS) {
      const wasDelivered = ofProbe !== undefined && pending.unsent === undefined;
      this.fail(id, 'UNAVAILABLE', wasDelivered ? 'stopped before it answered' : 'is not running', wasDelivered);
    } else if (signal === HERE) {
      // Another replica may answer a probe, so it is no sign of life from the one that has the request.
      if (pending.unsent !== undefined) this.parts.send(message.string(), pending.unsent, `${this.inbox}.${id}`);
      pending.unsent = undefined;
    } else {
      pending.silentTicks = 0;
      const text = signal ? undefined : this.parts.receive(message);
      if (text === undefined) return;
      this.pending.delete(id);
      pending.result.resolve(text);
    }
  }

  private tick(): void {
    const now = Date.now();
    for (const [id, pending] of this.pending) {
      if (now > pending.deadline) this.fail(id, 'OPERATION_TIMEOUT', 'did not answer in time', true);
      else if (++pending.silentTicks * SIGNAL_INTERVAL_MS > (pending.maxSilenceMs ?? MAX_SILENCE_MS))
        this.fail(id, 'UNAVAILABLE', 'stopped answering', true);
      else if (pending.silentTicks % SILENT_TICKS_BEFORE_PROBE === 0) this.probe(id, pending.subject);
    }
  }

  private fail(id: string, code: string, what: string, wasDelivered: boolean): void {
    const { title, result } = this.pending.get(id)!;
    this.pending.delete(id);
    const doubt = `${title} ${what}, and may or may not have acted on the message`;
    result.reject(wasDelivered ? new UnansweredError(code, doubt) : new TidewireError(code, `${title} ${what}`));
  }
}
