import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { DeliveryError } from './delivery-error.js';
import type { HostGuard } from './host-guard.js';

const MAX_REPLY_BYTES = 65_536;
const IDLE_MS = 4000;
const MAX_RETRY_AFTER_MS = 86_400_000;

export interface HttpCall {
  readonly method?: 'GET' | 'POST';
  readonly headers?: Readonly<Record<string, string>>;
  /** JSON, unless the headers say otherwise. */
  readonly body?: string | Uint8Array;
  readonly signal: AbortSignal;
}

export interface HttpReply {
  readonly status: number;
  readonly text: string;
  readonly retryAfterMs: number | undefined;
}

/** Every connection to a vendor. With a guard, each is checked as it is made. Redirects are never followed. */
export class Network {
  private readonly agents = {
    http: new http.Agent({ keepAlive: true, timeout: IDLE_MS }),
    https: new https.Agent({ keepAlive: true, timeout: IDLE_MS }),
  };

  constructor(private readonly guard?: HostGuard) {}

  async call(address: string | URL, { method = 'POST', headers, body, signal }: HttpCall): Promise<HttpReply> {
    const url = new URL(address);
    const isSecure = url.protocol === 'https:';
    const lookup = await this.lookupFor(
      url.hostname.replace(/^\[|\]$/g, ''),
      Number(url.port || (isSecure ? 443 : 80)),
    );
    const request = (isSecure ? https : http).request(url, {
      method,
      agent: isSecure ? this.agents.https : this.agents.http,
      headers: {
        'user-agent': 'Tidewire',
        ...(body && { 'content-type': 'application/json; charset=utf-8' }),
        ...headers,
      },
      lookup,
      signal,
    });
    // One that comes after the reply has begun also ends the reading below.
    request.on('error', () => {}).end(body);
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of response as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((bytes += chunk.length) > MAX_REPLY_BYTES) break;
    }
    const retryAfterMs = retryAfterOf(response.headers['retry-after']);
    return { status: response.statusCode!, text: Buffer.concat(chunks).toString(), retryAfterMs };
  }

  async connect(host: string, port: number, signal: AbortSignal): Promise<Socket> {
    const socket = connect({ host, port, signal, noDelay: true, lookup: await this.lookupFor(host, port) });
    await once(
      socket.on('error', () => {}),
      'connect',
    );
    return socket;
  }

  close(): void {
    for (const agent of Object.values(this.agents)) agent.destroy();
  }

  private async lookupFor(host: string, port: number): Promise<LookupFunction | undefined> {
    const { guard } = this;
    if (!guard) return undefined;
    // Node looks up no literal address.
    if (isIP(host)) await guard.addressesOf(host, port);
    return (_host, { all }, callback) => {
      guard.addressesOf(host, port).then(
        (found) => (all ? callback(null, found) : callback(null, found[0]!.address, found[0]!.family)),
        (error: Error) => callback(error, []),
      );
    };
  }
}

/** The header holds seconds or a date. */
function retryAfterOf(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const ms = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? Math.min(ms, MAX_RETRY_AFTER_MS) : undefined;
}

/** Gives the body of a 2xx reply. Of the others, 408, 429 and 5xx are worth another try. */
export function requireSuccess(vendor: string, { status, text, retryAfterMs }: HttpReply): string {
  if (status >= 200 && status < 300) return text;
  const retryable = status === 408 || status === 429 || status >= 500;
  throw new DeliveryError(`${vendor} answered ${status} ${text.trim()}`.trim(), {
    retryable,
    retryAfterMs: retryable ? retryAfterMs : undefined,
  });
}
