import { randomBytes } from 'node:crypto';
import type { NatsConnection } from '@nats-io/transport-node';
import type { ErrorLog, Subjects } from '@tidewire/protocol';
import { Parts } from './parts.js';
import { Requester, type RequestOptions } from './requester.js';
import { Responder, type RequestHandler } from './responder.js';

/** A process's messages to and from the others: text of any size, over NATS. */
export class Bus {
  /** Names this run of this process in subjects. */
  readonly id = randomBytes(9).toString('hex');
  private readonly parts: Parts;
  private readonly requester: Requester;
  private readonly responder: Responder;

  constructor(
    private readonly nats: NatsConnection,
    subjects: Subjects,
    log: ErrorLog,
  ) {
    this.parts = new Parts(nats, this.id);
    this.requester = new Requester(nats, this.parts, `${subjects.replies}.${this.id}`);
    this.responder = new Responder(nats, this.parts, subjects.instance(this.id, 'direct'), subjects.replies, log);
    void this.watchConnection();
  }

  get isConnected(): boolean {
    return this.requester.isConnected;
  }

  /** Refuses with UNAVAILABLE or OPERATION_TIMEOUT. */
  request(subject: string, text: string, options: RequestOptions): Promise<string> {
    return this.requester.request(subject, text, options);
  }

  serve(subject: string, queue: string | undefined, handler: RequestHandler): void {
    this.responder.serve(subject, queue, handler);
  }

  /** Delivered in order, and at most once. */
  send(subject: string, text: string): void {
    this.parts.send(subject, text);
  }

  listen(subject: string, listener: (text: string) => void): void {
    this.nats.subscribe(subject, {
      callback: (error, message) => {
        const text = error ? undefined : this.parts.receive(message);
        if (text !== undefined) listener(text);
      },
    });
  }

  drain(): Promise<void> {
    return this.responder.drain();
  }

  private async watchConnection(): Promise<void> {
    for await (const { type } of this.nats.status()) {
      if (type === 'disconnect' || type === 'reconnect') this.requester.setConnected(type === 'reconnect');
    }
    this.requester.close();
  }
}
