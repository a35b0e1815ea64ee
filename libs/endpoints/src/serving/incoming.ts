import type { IncomingMessage } from 'node:http';
import { malformed, overLimit } from '../formats/reading.js';

const MAX_DISCARDED_BYTES = 32 * 2 ** 20;

/** Leaving the loop early leaves the connection open, for the refusal. */
export async function* incomingChunks(request: IncomingMessage, limit: number): AsyncGenerator<Buffer> {
  let size = 0;
  if (Number(request.headers['content-length']) > limit) throw overLimit('The body', limit);
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > limit) break;
      yield chunk;
    }
  } catch {
    throw malformed('The body', 'was cut short');
  }
  if (size > limit) throw overLimit('The body', limit);
}

/** Many clients read no answer until they have sent everything. One that sends far too much is cut off. */
export function discardRest(request: IncomingMessage): void {
  if (request.readableEnded) return;
  let size = 0;
  request.on('data', (chunk: Buffer) => (size += chunk.length) > MAX_DISCARDED_BYTES && request.destroy()).resume();
}
