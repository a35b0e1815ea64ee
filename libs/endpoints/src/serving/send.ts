import type { ServerResponse } from 'node:http';
import { isUint8Array } from 'node:util/types';
import type { Content } from './content.js';

const CHUNK_BYTES = 65_536;
/** How long a slow source's first bytes wait for more. A result that ends by then gets a Content-Length. */
const LINGER_MS = 50;

export class ClientLeft extends Error {
  override readonly name = 'AbortError';
  override readonly message = 'The client has left';
}

/** Sends as fast as the client reads. It rejects as soon as the client leaves, even while the source is silent. */
export function send(response: ServerResponse, content: Content, stallMs: number): Promise<void> {
  const sender = new Sender(response, content, stallMs);
  return new Promise<void>((resolve, reject) => {
    if (response.destroyed) return reject(new ClientLeft());
    response.once('close', () => (response.writableEnded ? resolve() : reject(new ClientLeft())));
    sender.run().then(resolve, reject);
  }).finally(() => sender.stopTimer());
}

/** A client has a limited time for each write, so a slow one could never take a large chunk in one. */
function cutUp(chunk: string | Uint8Array): (string | Uint8Array)[] {
  if (typeof chunk !== 'string' && !isUint8Array(chunk))
    throw new TypeError('A stream that starts with text or bytes must go on with them');
  if (chunk.length <= CHUNK_BYTES) return [chunk];
  const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  return Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, at) =>
    bytes.subarray(at * CHUNK_BYTES, (at + 1) * CHUNK_BYTES),
  );
}

class Sender {
  private pieces: Uint8Array[] = [];
  private text = '';
  private size = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly response: ServerResponse,
    private readonly content: Content,
    private readonly stallMs: number,
  ) {}

  async run(): Promise<void> {
    const { response, content } = this;
    for await (const whole of content.chunks ?? []) {
      for (const chunk of cutUp(whole)) {
        if (response.destroyed || response.writableEnded) return;
        if (typeof chunk === 'string') this.text += chunk;
        else this.pieces.push(...this.takeText(), chunk);
        if ((this.size += chunk.length) >= CHUNK_BYTES) this.flush();
        else this.timer ??= setTimeout(() => this.flush(), LINGER_MS);
        if (this.size === 0 || response.writableNeedDrain) await this.pause();
      }
    }
    if (response.destroyed || response.writableEnded) return;
    const rest = this.take();
    this.start(content.length ?? rest.length);
    response.end(rest);
  }

  stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private flush(): void {
    const { response, content } = this;
    const bytes = this.take();
    this.start(content.length);
    if (response.req.method === 'HEAD') response.end();
    else response.write(bytes);
  }

  /** Even a client that keeps up must let others be served. One that reads nothing for too long is cut off. */
  private pause(): Promise<void> {
    const { response } = this;
    return new Promise((resolve) => {
      if (!response.writableNeedDrain) return void setImmediate(resolve);
      const timer = setTimeout(() => response.destroy(), this.stallMs);
      const done = (): void => {
        clearTimeout(timer);
        response.off('drain', done).off('close', done);
        setImmediate(resolve);
      };
      response.on('drain', done).on('close', done);
    });
  }

  private takeText(): Buffer[] {
    const { text } = this;
    this.text = '';
    return text === '' ? [] : [Buffer.from(text)];
  }

  private take(): Buffer {
    this.stopTimer();
    this.size = 0;
    return Buffer.concat([...this.pieces.splice(0), ...this.takeText()]);
  }

  private start(length: number | undefined): void {
    const { response } = this;
    const { status, type, headers = {} } = this.content;
    if (response.headersSent) return;
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    if (type) response.setHeader('content-type', type);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (length !== undefined && status !== 204 && status !== 304) response.setHeader('content-length', length);
    response.writeHead(status);
  }
}
