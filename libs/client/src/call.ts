import { backOffMs, refusal, refusalIn, RefusalError, type Message } from './protocol.js';

/** What is to be sent again on each new socket. */
export interface Exchange {
  /** Undefined if it has nothing to send. */
  opening(): Message | undefined;
  take(reply: Message): void;
  interrupted(): void;
  fail(error: RefusalError): void;
}

/** One message, until it is answered or given up. */
export class Call implements Exchange {
  private outcome!: { resolve(reply: Message): void; reject(error: RefusalError): void };
  readonly reply = new Promise<Message>((resolve, reject) => (this.outcome = { resolve, reject }));
  private readonly message: Message;
  private readonly isEvent: boolean;
  private readonly isRepeatable: boolean;
  private readonly deadline: ReturnType<typeof setTimeout>;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private sendings = 0;
  private lastCause = 'No answer came';

  constructor(
    message: Message,
    timeoutMs: number,
    private readonly channel: { open(): void; end(): void },
  ) {
    // Copied, so that a repeat is the same whatever the caller does to its objects.
    this.message = JSON.parse(JSON.stringify(message)) as Message;
    this.isEvent = message.MESSAGE_TYPE.startsWith('EVENT_');
    this.isRepeatable = !this.isEvent || !!message.IDEMPOTENCY_KEY;
    this.deadline = setTimeout(() => this.fail(refusal('OPERATION_TIMEOUT', this.lastCause)), timeoutMs);
  }

  opening(): Message {
    clearTimeout(this.retry);
    this.sendings++;
    return this.message;
  }

  take(reply: Message): void {
    const refused = refusalIn(reply);
    if (refused?.code !== 'UNAVAILABLE' || !this.isRepeatable) return this.finish(refused ?? reply);
    this.lastCause = refused.message;
    this.retry = setTimeout(() => this.channel.open(), backOffMs(this.sendings - 1));
  }

  interrupted(): void {
    if (this.sendings > 0 && !this.isRepeatable) this.fail(refusal('UNAVAILABLE', 'The connection was lost'));
  }

  fail({ code, message }: RefusalError): void {
    this.finish(
      refusal(code, message + (this.isEvent && this.sendings > 0 ? '. The event may have taken effect' : '')),
    );
  }

  private finish(result: Message | RefusalError): void {
    clearTimeout(this.deadline);
    clearTimeout(this.retry);
    this.channel.end();
    if (result instanceof RefusalError) this.outcome.reject(result);
    else this.outcome.resolve(result);
  }
}
