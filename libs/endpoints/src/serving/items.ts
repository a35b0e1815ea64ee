import type { Readable } from 'node:stream';
import type { Lens } from '@tidewire/access';
import type { AnyRow } from '@tidewire/model';
import { isScalar } from '../formats/wire-writer.js';
import type { Call } from './call.js';

/** An iterable whose first item has been read, so that an early failure still gets its own status. */
export interface Items extends AsyncIterable<unknown> {
  readonly first: unknown;
  readonly isEmpty: boolean;
}

export function isMany(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  if (isScalar(value) || Object.prototype.toString.call(value) === '[object Map]') return false;
  return Symbol.asyncIterator in (value as object) || Symbol.iterator in (value as object);
}

export function isStream(value: object): boolean {
  return 'pipe' in value || 'getReader' in value;
}

/** The source is closed when the call ends, however far it was read. */
export async function openItems(call: Call, many: Iterable<unknown> | AsyncIterable<unknown>): Promise<Items> {
  const iterator = 'getReader' in many ? readerOf(many as ReadableStream) : iteratorOf(many);
  call.defer(async () => {
    // A stream that waits for data would not answer `return`.
    if ('pipe' in many) (many as Readable).destroy();
    await iterator.return?.();
  });
  let ahead: IteratorResult<unknown> | undefined = await iterator.next();
  const next = (): Promise<IteratorResult<unknown>> => {
    const result = ahead ?? iterator.next();
    ahead = undefined;
    return Promise.resolve(result);
  };
  return {
    first: ahead.done ? undefined : ahead.value,
    isEmpty: !!ahead.done,
    [Symbol.asyncIterator]: () => ({ next }),
  };
}

function iteratorOf(many: Iterable<unknown> | AsyncIterable<unknown>): Iterator<unknown> | AsyncIterator<unknown> {
  return Symbol.asyncIterator in many ? many[Symbol.asyncIterator]() : many[Symbol.iterator]();
}

function readerOf(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return { next: () => reader.read(), return: () => reader.cancel().then(() => ({ done: true, value: undefined })) };
}

/** The row as the caller sees it, or null. */
export function seen(row: unknown, lens: Lens | undefined): unknown {
  if (!lens) return row;
  if (isScalar(row) || isMany(row)) throw new TypeError('The endpoint filters its rows, and gave something else');
  return (lens.admits?.(row as AnyRow) ?? true) ? lens.mask(row as AnyRow) : null;
}

/** Only the rows that the caller may see count towards `maxRecords`. */
export async function* rowsFor({ route, signal }: Call, items: Items, lens: Lens | undefined): AsyncGenerator<unknown> {
  let left = route.config.maxRecords ?? Infinity;
  for await (const item of items) {
    const row = seen(item, lens);
    if (lens && row === null) {
      // Nothing is being sent, so nothing else would notice that the client has left.
      signal.throwIfAborted();
      continue;
    }
    yield row;
    if (--left === 0) return;
  }
}
