import type { Msg, NatsConnection, Subscription } from '@nats-io/transport-node';
import { TidewireError } from '@tidewire/model';
import { nackOf, truncated, type ErrorLog } from '@tidewire/protocol';
import { bundle, BUNDLE_HEADER, Bundler, isBundleable, unbundle, type Item } from './bundles.js';
import { HERE, PROBE, SIGNAL_HEADER, SIGNAL_INTERVAL_MS, WORKING } from './bus-signals.js';
import { headerOf, textOf, type Parts } from './parts.js';
import { isInternal, isReplySubject } from './reply-subjects.js';

const LOG_REFUSALS_EVERY_MS = 10_000;

export type RequestHandler = (text: string) => string | Promise<string>;

interface Task {
  /** The subject for the reply, or for one that came in a bundle, the start of that subject. */
  readonly reply: string | undefined;
  /** In its bundle. */
  readonly id: string | undefined;
  readonly since: number;
}

function replySubjectOf({ reply, id }: Task): string | undefined {
  return id === undefined ? reply : `${reply}.${id}`;
}

/** Answers requests, from Tidewire's own processes and from any plain NATS client. */
export class Responder {
  private readonly handlers = new Map<string, RequestHandler>();
  private readonly subscriptions: Subscription[] = [];
  /** By number, and so oldest first. Not a Set, for the reason that the requester gives. */
  private readonly working = Object.create(null) as Record<number, Task>;
  private started = 0;
  private unfinished = 0;
  private readonly bundler = new Bundler((inbox, items) => this.sendBundle(inbox, items));
  private idle: PromiseWithResolvers<void> | undefined;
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
    if (this.unfinished > 0) await (this.idle ??= Promise.withResolvers()).promise;
    this.bundler.flush();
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
    const { reply, headers } = message;
    const since = Date.now();
    if (!this.isFromService(message) || !headers?.has(BUNDLE_HEADER))
      return void this.answer(handler, text, { reply, id: undefined, since });
    const inbox = reply!.slice(0, reply!.lastIndexOf('.'));
    for (const { id, text } of unbundle(textOf(message)))
      if (/^\d{1,16}$/.test(id)) void this.answer(handler, text, { reply: inbox, id, since });
  }

  private async answer(handler: RequestHandler, request: string, task: Task): Promise<void> {
    const number = ++this.started;
    this.working[number] = task;
    this.unfinished++;
    let text: string;
    try {
      text = await handler(request);
    } catch (error) {
      text = JSON.stringify(nackOf({}, error, this.log));
    }
    if (task.id !== undefined && isBundleable(text)) this.bundler.add(task.reply!, { id: task.id, text });
    else this.trySending(() => this.reply(replySubjectOf(task), text));
    delete this.working[number];
    if (--this.unfinished === 0) this.idle?.resolve();
  }

  private sendBundle(inbox: string, items: readonly Item[]): void {
    const headers = headerOf(BUNDLE_HEADER, 'replies');
    this.trySending(() => this.nats.publish(`${inbox}.bundle`, Buffer.from(bundle(items)), { headers }));
  }

  private trySending(send: () => void): void {
    try {
      send();
    } catch (err) {
      this.log.error({ err }, 'A reply could not be sent');
    }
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

  private reply(reply: string | undefined, text: string): void {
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
    for (const task of Object.values(this.working)) {
      if (task.since > threshold) return;
      if (task.reply?.startsWith(this.ownReplies))
        this.nats.publish(replySubjectOf(task)!, '', { headers: headerOf(SIGNAL_HEADER, WORKING) });
    }
  }
}
