import { setTimeout as sleep } from 'node:timers/promises';
import { jetstream, type JsMsg } from '@nats-io/jetstream';
import { createDb, PoolStore } from '@tidewire/db';
import type { EventDefinition } from '@tidewire/events';
import { showValue, TidewireError } from '@tidewire/model';
import { FailedEvent } from '@tidewire/platform';
import { asNack, checkEnvelope, nackOf, parseMessage, textOf, truncated, type Message } from '@tidewire/protocol';
import { UnansweredError, type Runtime } from '@tidewire/service';

const MAX_ATTEMPTS = 5;
const RETRY_MS = 100;
const OUTAGE_PAUSE_MS = 500;
/** With the handler and the database both up, so many answers of UNAVAILABLE make one failed attempt. */
const MAX_REBUFFS = 10;
/** Faults of the handler, which may pass. */
const RETRIED = ['INTERNAL_ERROR', 'DATABASE_ERROR', 'OPERATION_TIMEOUT', 'UNAVAILABLE'];
/** The event itself was never judged, and its sender would not want it lost. */
const KEPT = [...RETRIED, 'SESSION_NOT_FOUND', 'FEATURE_NOT_FOUND'];

/** One message of the inbox, on its way to an outcome. */
export class InboxEvent {
  private readonly name: string;
  private readonly definition: EventDefinition | undefined;
  private message: Message = {};
  private audience = 'all';

  constructor(
    private readonly runtime: Runtime,
    private readonly delivery: JsMsg,
    /** The same at every delivery, so it serves as the idempotency key. */
    private readonly id: string,
  ) {
    this.name = delivery.subject.slice(delivery.subject.lastIndexOf('.') + 1);
    this.definition = runtime.app.events.find(({ name }) => name === this.name);
  }

  async handle(signal: AbortSignal): Promise<void> {
    const { nats, subjects } = this.runtime;
    const { deliveryCount } = this.delivery.info;
    const reply = await this.answer(signal);
    const [problem] = asNack(reply)?.ERROR ?? [];
    if (problem && RETRIED.includes(problem.CODE) && deliveryCount < MAX_ATTEMPTS)
      return this.delivery.nak(RETRY_MS * 2 ** deliveryCount);
    if (problem && KEPT.includes(problem.CODE)) await this.setAside(`${problem.CODE}: ${problem.TEXT}`);
    const subject = subjects.outcome(this.audience, this.definition?.name ?? 'UNKNOWN');
    await jetstream(nats).publish(subject, this.fitted(reply), { msgID: this.id });
    this.delivery.ack();
  }

  private async answer(signal: AbortSignal): Promise<string> {
    try {
      this.read();
      if (!this.definition) throw new TidewireError('FEATURE_NOT_FOUND', `There is no event ${showValue(this.name)}`);
      // Such an event may be what ends the process that runs it.
      if (this.delivery.info.deliveryCount > 2 * MAX_ATTEMPTS)
        throw new TidewireError('INTERNAL_ERROR', 'No handler lived to answer this event');
      return await this.forward(this.definition, signal);
    } catch (error) {
      signal.throwIfAborted();
      const cause = error instanceof UnansweredError ? new TidewireError('INTERNAL_ERROR', error.message) : error;
      return JSON.stringify(nackOf({ ...this.message, MESSAGE_TYPE: 'EVENT_' }, cause, this.runtime.log));
    }
  }

  private read(): void {
    this.message = parseMessage(this.delivery.string());
    checkEnvelope(this.message);
    const audience = textOf(this.message, 'OUTCOME_TO') ?? this.audience;
    if (!/^[\w-]{1,64}$/.test(audience))
      throw new TidewireError('INVALID_PARAMETER', 'OUTCOME_TO must be up to 64 letters, digits, - and _');
    this.audience = audience;
  }

  /** Waits out an outage, which is no fault of the event's. */
  private async forward(definition: EventDefinition, signal: AbortSignal): Promise<string> {
    const text = JSON.stringify({ ...this.message, IDEMPOTENCY_KEY: this.message.IDEMPOTENCY_KEY ?? this.id });
    for (let rebuffs = 0; ; await sleep(OUTAGE_PAUSE_MS, undefined, { signal })) {
      try {
        const reply = await this.runtime.ask(definition, text);
        if (asNack(reply)?.ERROR[0]?.CODE !== 'UNAVAILABLE') return reply;
        await this.runtime.transactions.statement((session) => session.prepared('SELECT'));
        if (++rebuffs >= MAX_REBUFFS) return reply;
      } catch (error) {
        if (error instanceof UnansweredError) throw error;
      }
    }
  }

  private async setAside(cause: string): Promise<void> {
    const { app, transactions, sessions, log } = this.runtime;
    const { SESSION_AUTH_TOKEN: token, ...rest } = this.message;
    const session = await sessions.verify(token).catch(() => undefined);
    await createDb(app.model, new PoolStore(transactions)).upsert(FailedEvent, {
      inboxId: this.id,
      messageType: `EVENT_${this.name.replaceAll('\0', '')}`,
      userName: session?.userName,
      eventMessage: JSON.stringify(
        this.definition?.secret ? { ...rest, DETAILS: undefined } : rest,
        this.definition ? undefined : withoutSecrets,
      ),
      cause,
      failedAt: new Date(),
    });
    log.warn({ inboxId: this.id, cause }, 'An event from the inbox was set aside in FAILED_EVENT');
  }

  /** An outcome must fit one NATS message, or the event would come again for ever. */
  private fitted(reply: string): string {
    return Buffer.byteLength(reply) < (this.runtime.nats.info?.max_payload ?? 0) - 1024 ? reply : truncated(reply);
  }
}

/** An event that is not known may be a misspelt one with a password. */
function withoutSecrets(key: string, value: unknown): unknown {
  return /password|secret|token/i.test(key) ? undefined : value;
}
