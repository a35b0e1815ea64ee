import type { Msg, NatsConnection, Subscription } from '@nats-io/transport-node';
import { TidewireError } from '@tidewire/model';
import { nackOf, truncated, type ErrorLog } from '@tidewire/protocol';
import { HERE, PROBE, SIGNAL_HEADER, SIGNAL_INTERVAL_MS, WORKING } from './bus-signals.js';
import { headerOf, textOf, type Parts } from './parts.js';
import { isInternal, isReplySubject } from './reply-subjects.js';

const LOG_REFUSALS_EVERY_MS = 10_000;

export type RequestHandler = (text: string) => string | Promise<string>;

/** Answers requests, from Tidewire's own processes and from any plain NATS client. */
export class Responder {
  private readonly handlers = new Map<string, RequestHandler>();
  private readonly subscriptions: Subscription[] = [];
  private readonly working = new Map<Msg, { since: number; done: Promise<void> }>();
  private readonly timer = setInterval(() => this.signalWork(), SIGNAL_INTERVAL_MS).unref();
  private lastRefusalAt = 0;

  constructor(
    private readonly nats: NatsConnection,
    private readonly parts: Parts,
    /** Put before a subject, it reaches this process alone. */
    private readonly direct: string,
    /** Only requesters whose replies go here understand signals and parts. */
    private readonly ownReplies: string,
    private readonly log: ErrorLog,
  ) {
    this.subscribe(`${direct}.>`, undefined, (message) => message.subject.slice(direct.length + 1));
  }

  /** With a queue, each request goes to one of the processes that name it. */
  serve(subject: string, queue: string | undefined, handler: RequestHandler): void {
    this.handlers.set(subject, handler);
    this.subscribe(subject, queue, () => subject);
  }

  /** Takes no more requests, and finishes those that it has. */
  async drain(): Promise<void> {
    await Promise.allSettled(this.subscriptions.splice(0).map((subscription) => subscription.drain()));
    await Promise.all([...this.working.values()].map(({ done }) => done));
    clearInterval(this.timer);
  }

  private subscribe(subject: string, queue: string | undefined, servedAs: (message: Msg) => string): void {
    const callback = (error: Error | null, message: Msg): void =>
      error ? undefined : this.receive(message, servedAs(message));
    this.subscriptions.push(this.nats.subscribe(subject, { queue, callback }));
  }

  private receive(message: Msg, subject: string): void {
    if (message.reply && !this.isFromService(message) && !isReplySubject(message.reply)) {
      return this.refuseReplySubject(subject);
    }
    // Only services use Tidewire's headers, so those of any other caller are not even read.
    if (this.isFromService(message) && message.headers?.get(SIGNAL_HEADER) === PROBE) {
      message.respond(`${this.direct}.${subject}`, { headers: headerOf(SIGNAL_HEADER, HERE) });
      return;
    }
    const handler = this.handlers.get(subject);
    const text = isInternal(message.subject) ? this.parts.receive(message) : textOf(message);
    if (!handler || text === undefined) return;
    const done = Promise.try(handler, text)
      .catch((error: unknown) => JSON.stringify(nackOf({}, error, this.log)))
      .then((reply) => this.reply(message, reply))
      .catch((err: unknown) => this.log.error({ err }, `A reply on ${subject} could not be sent`))
      .finally(() => this.working.delete(message));
    this.working.set(message, { since: Date.now(), done });
  }

  private isFromService({ reply }: Msg): boolean {
    return reply?.startsWith(`${this.ownReplies}.`) ?? false;
  }

  private refuseReplySubject(subject: string): void {
    if (Date.now() - this.lastRefusalAt < LOG_REFUSALS_EVERY_MS) return;
    this.lastRefusalAt = Date.now();
    this.log.error(
      {},
      `A message on ${subject} was dropped: its reply subject is reserved, too long or not plain ASCII`,
    );
  }

  private reply({ reply }: Msg, text: string): void {
    if (!reply) return;
    if (reply.startsWith(this.ownReplies) || this.parts.fits(text)) return this.parts.send(reply, text);
    if (text.startsWith('{"MESSAGE_TYPE":"EVENT_ACK"')) return this.parts.send(reply, truncated(text));
    const error = new TidewireError(
      'MESSAGE_TOO_LARGE',
      `The reply is over the ${this.parts.maxBytes} bytes of a NATS message. A request can ask for pages, with MAX_BYTES`,
    );
    this.parts.send(reply, JSON.stringify(nackOf({}, error, this.log)));
  }

  private signalWork(): void {
    const threshold = Date.now() - SIGNAL_INTERVAL_MS / 2;
    for (const [message, { since }] of this.working) {
      if (since > threshold) return;
      if (message.reply?.startsWith(this.ownReplies))
        message.respond('', { headers: headerOf(SIGNAL_HEADER, WORKING) });
    }
  }
}
