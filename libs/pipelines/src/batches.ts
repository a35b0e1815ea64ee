import type { ElementStream, Item } from './connector.js';

const MAX_BATCH_BYTES = 4 * 2 ** 20;

/** Roughly, from the text and bytes among an object's own values. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  let size = 0;
  if (typeof value === 'object') {
    for (const key in value) {
      const member = (value as Record<string, unknown>)[key];
      size += typeof member === 'object' && !ArrayBuffer.isView(member) ? 16 : sizeOf(member);
    }
  }
  return size;
}

/** The elements of all the streams, in batches. Before a step's failure comes what was gathered ahead of it. */
export async function* inBatches<Element>(
  streams: readonly ElementStream<Element>[],
  most: number,
): AsyncGenerator<Item<Element>[]> {
  let batch: Item<Element>[] = [];
  let bytes = 0;
  try {
    for (const stream of streams) {
      for await (const item of stream) {
        batch.push(item);
        bytes += sizeOf(item.value);
        if (batch.length < most && bytes < MAX_BATCH_BYTES) continue;
        yield batch;
        [batch, bytes] = [[], 0];
      }
    }
  } catch (error) {
    if (batch.length > 0) yield batch;
    throw error;
  }
  if (batch.length > 0) yield batch;
}
