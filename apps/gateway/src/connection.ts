import { isUtf8 } from 'node:buffer';
import type { Duplex } from 'node:stream';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { checkEnvelope, nackOf, parseMessage, type Message } from '@tidewire/protocol';
import type { Runtime } from '@tidewire/service';
import type { WebSocket } from 'ws';
import { frameStart } from './frame-start.js';
import { tooLarge } from './limits.js';
import type { Visitor } from './login/visitor.js';
import type { Caller, Router } from './router.js';
import { SocketSubscriptions } from './socket-subscriptions.js';
import type { SubscriptionLinks } from './subscription-links.js';

/** Past either of these, the socket is not read until replies have gone out. */
const MAX_IN_FLIGHT = 1000;
const MAX_IN_FLIGHT_BYTES = 16 * 2 ** 20;
const MAX_UNSENT_BYTES = 256 * 2 ** 20;
const TRY_AGAIN_LATER = 1013;

/** One client's WebSocket. */
export class Connection implements Caller {
  private readonly subscriptions: SocketSubscriptions;
  private inFlight = 0;
  private inFlightBytes = 0;
  /** Messages about subscriptions take effect in the order in which they came. */
  private lastInOrder: Promise<void> = Promise.resolve();

  constructor(
    private readonly socket: WebSocket,
    private readonly transport: Duplex,
    private readonly visitor: Visitor,
    private readonly runtime: Runtime,
    private readonly router: Router,
    links: SubscriptionLinks,
  ) {
    this.subscriptions = new SocketSubscriptions(this, runtime, links);
    socket.on('message', (data: Buffer) => void this.receive(data));
    socket.on('error', (error) => runtime.log.debug(`A WebSocket failed: ${error.message}`));
    socket.on('close', () => this.subscriptions.close());
  }

  subscribe(message: Message, { token }: UserSession): string | Promise<string> | undefined {
    return this.subscriptions.answer(message, token);
  }

  get backlogBytes(): number {
    return this.socket.bufferedAmount;
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  private async receive(data: Buffer): Promise<void> {
    let message: Message = {};
    this.count(1, data.length);
    try {
      const limit = this.runtime.settings.maxWebSocketMessageBytes;
      if (data.length > limit) throw tooLarge(data.length, limit);
      if (!isUtf8(data)) throw new TidewireError('INVALID_MESSAGE', 'The message is not UTF-8');
      const text = data.toString();
      message = parseMessage(text);
      checkEnvelope(message);
      if (!message.MESSAGE_TYPE) throw new TidewireError('NO_MESSAGE_TYPE', 'The message needs a MESSAGE_TYPE');
      if ((message.SOURCE_REF ?? '') === '' && message.MESSAGE_TYPE !== 'HEARTBEAT_PING') {
        throw new TidewireError('NO_SOURCE_REF', 'The message needs a SOURCE_REF');
      }
      await this.answer(message, text);
    } catch (error) {
      this.send(
        JSON.stringify(nackOf(Object.keys(message).length > 0 ? message : glimpse(data), error, this.runtime.log)),
      );
    } finally {
      this.count(-1, -data.length);
    }
  }

  private answer(message: Message, text: string): Promise<void> {
    const result = this.answerAfter(this.lastInOrder, message, text);
    if (/^(DATA_|MORE_|EVENT_LOG(IN_AUTH|OUT)$)/.test(message.MESSAGE_TYPE!)) this.lastInOrder = result.catch(() => {});
    return result;
  }

  private async answerAfter(earlier: Promise<void>, message: Message, text: string): Promise<void> {
    await earlier;
    this.send(await this.router.answer(message, this.visitor, this, text));
  }

  private count(messages: number, bytes: number): void {
    this.inFlight += messages;
    this.inFlightBytes += bytes;
    const isFull = this.inFlight >= MAX_IN_FLIGHT || this.inFlightBytes >= MAX_IN_FLIGHT_BYTES;
    if (isFull !== this.socket.isPaused) this.socket[isFull ? 'pause' : 'resume']();
  }

  /** `ending` is the rest of the message, which other sockets share. */
  send(text: string, ending?: Buffer): void {
    if (text === '' || !this.isOpen) return;
    if (this.transport.writableCorked === 0) {
      // The replies to one batch of events leave in one system call.
      this.transport.cork();
      setImmediate(() => this.transport.uncork());
    }
    if (this.socket.bufferedAmount <= MAX_UNSENT_BYTES) {
      // ws takes only a whole message, which would mean a copy of the ending for every socket.
      this.transport.write(frameStart(text, ending?.length ?? 0));
      if (ending) this.transport.write(ending);
      return;
    }
    this.socket.close(TRY_AGAIN_LATER, 'The client reads too slowly: over 256 MiB were waiting for it');
    this.subscriptions.close();
  }
}

/** The type and the reference of a message that cannot be parsed, so that the client can tell which one was refused. */
function glimpse(data: Buffer): Message {
  const ends = `${data.toString('utf8', 0, 1024)} ${data.toString('utf8', Math.max(0, data.length - 1024))}`;
  const find = (key: string): string | undefined => new RegExp(`"${key}"\\s*:\\s*"([^"\\\\]*)"`).exec(ends)?.[1];
  return { MESSAGE_TYPE: find('MESSAGE_TYPE'), SOURCE_REF: find('SOURCE_REF') };
}
