import { headers, type Msg, type MsgHdrs, type NatsConnection } from '@nats-io/transport-node';

const PART_HEADER = 'Tidewire-Part';
const HEADER_ALLOWANCE_BYTES = 1024;
const MAX_UNFINISHED_MS = 30_000;
const MAX_BYTES = 500 * 2 ** 20;

export function headerOf(name: string, value: string): MsgHdrs {
  const all = headers();
  all.set(name, value);
  return all;
}

export function textOf({ data }: Msg): string {
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString();
}

/** Text of any size over NATS, which refuses a message past its `max_payload`. */
export class Parts {
  private readonly unfinished = new Map<string, { parts: Uint8Array[]; bytes: number; expiry: NodeJS.Timeout }>();
  private transfers = 0;

  constructor(
    private readonly nats: NatsConnection,
    private readonly senderId: string,
  ) {}

  get maxBytes(): number {
    return (this.nats.info?.max_payload ?? 2 ** 20) - HEADER_ALLOWANCE_BYTES;
  }

  fits(text: string): boolean {
    return text.length * 3 <= this.maxBytes || Buffer.byteLength(text) <= this.maxBytes;
  }

  /** Every part must reach the same subscriber, so `subject` cannot be a queue group's. */
  send(subject: string, text: string, reply?: string): void {
    const bytes = Buffer.from(text);
    const size = this.maxBytes;
    if (bytes.length <= size) return this.nats.publish(subject, bytes, { reply });
    const [transfer, count] = [`${this.senderId}.${++this.transfers}`, Math.ceil(bytes.length / size)];
    for (let index = 0; index < count; index++) {
      const part = bytes.subarray(index * size, (index + 1) * size);
      this.nats.publish(subject, part, { reply, headers: headerOf(PART_HEADER, `${transfer} ${index} ${count}`) });
    }
  }

  /** The whole text, or undefined while parts are missing. A transfer that loses a part is dropped. */
  receive(message: Msg): string | undefined {
    const { headers, data } = message;
    const label = headers?.get(PART_HEADER);
    if (!label) return textOf(message);
    const [id = '', index, count] = label.split(' ');
    if (index === '0') {
      const expiry = setTimeout(() => this.unfinished.delete(id), MAX_UNFINISHED_MS).unref();
      this.unfinished.set(id, { parts: [], bytes: 0, expiry });
    }
    const transfer = this.unfinished.get(id);
    if (transfer?.parts.length !== Number(index) || (transfer.bytes += data.length) > MAX_BYTES) return undefined;
    if (transfer.parts.push(data) < Number(count)) return undefined;
    clearTimeout(transfer.expiry);
    this.unfinished.delete(id);
    return Buffer.concat(transfer.parts).toString();
  }
}
