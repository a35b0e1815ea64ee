import { backOffMs, type Message } from './protocol.js';

export interface LinkOwner {
  /** Before each attempt. False if there is no use in trying, and a rejection if it is to be tried again. */
  prepare(): Promise<boolean>;
  opened(): void;
  received(message: Message): void;
  lost(): void;
}

/** A WebSocket that comes back. */
export class Link {
  private socket: WebSocket | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private attempts = 0;
  /** Rises with each stop, so that an attempt that was under way knows to give up. */
  private era = 0;

  constructor(
    private readonly url: string,
    private readonly Socket: typeof WebSocket,
    private readonly heartbeatMs: number,
    private readonly owner: LinkOwner,
  ) {}

  get isOpen(): boolean {
    return this.socket?.readyState === 1;
  }

  async start(): Promise<void> {
    this.stop();
    const { era } = this;
    try {
      if ((await this.owner.prepare()) && era === this.era) this.open();
    } catch {
      if (era === this.era) this.restart();
    }
  }

  restart(): void {
    this.stop();
    this.timer = setTimeout(() => void this.start(), backOffMs(this.attempts++));
    this.owner.lost();
  }

  stop(): void {
    this.era++;
    clearTimeout(this.timer);
    if (this.socket) this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
    this.socket?.close();
    this.socket = undefined;
  }

  send(message: Message): void {
    if (this.isOpen) this.socket!.send(JSON.stringify(message));
  }

  private open(): void {
    const socket = (this.socket = new this.Socket(this.url));
    let silentBeats = 0;
    // A dead network closes nothing, so only silence tells of it.
    const beat = (): void => {
      if (++silentBeats > 2) return this.restart();
      if (silentBeats === 1 && this.isOpen) this.attempts = 0;
      this.send({ MESSAGE_TYPE: 'HEARTBEAT_PING' });
      this.timer = setTimeout(beat, this.heartbeatMs);
    };
    this.timer = setTimeout(beat, this.heartbeatMs);
    socket.onopen = () => this.owner.opened();
    socket.onerror = () => {};
    socket.onclose = () => this.restart();
    socket.onmessage = ({ data }) => {
      silentBeats = 0;
      this.owner.received(JSON.parse(data as string) as Message);
    };
  }
}
