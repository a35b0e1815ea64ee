import { PipelineMessage } from '@tidewire/platform';
import { inBatches } from '../batches.js';
import type { Environment, Item, Sink, SinkWork } from '../connector.js';
import type { PipelineDefinition } from '../definition.js';
import { messageFor } from '../manager.js';
import { pause } from '../waiting.js';

const BATCH_SIZE = 500;
/** A connector takes no new input while this many elements wait downstream. */
const MAX_BACKLOG = 10_000;
const MAX_POLL_MS = 500;

/** Hands the elements to another pipeline, in one transaction with the source's position: so exactly once. */
export function connector<Element>(target: PipelineDefinition<Element, 'programmatic'>): Sink<Element> {
  return {
    transaction: 'bulk',
    feeds: [target?.name],
    open: (environment) => ({
      async write(work) {
        await untilNone(
          work,
          () => environment.db.sql`SELECT 1 AS waiting FROM ${PipelineMessage}
          WHERE pipeline_name = ${target.name} AND purpose = 'INPUT' OFFSET ${MAX_BACKLOG - 1} LIMIT 1`,
        );
        for await (const batch of inBatches(work.streams, BATCH_SIZE)) await queue(work, target, batch);
      },
    }),
  };
}

/** As `connector`, but an input succeeds only once the other pipeline's sink has taken all of it. */
export function ackConnector<Element>(target: PipelineDefinition<Element, 'programmatic'>): Sink<Element> {
  return {
    feeds: [target?.name],
    open: ({ db }: Environment) => ({
      async write(work) {
        for await (const batch of inBatches(work.streams, BATCH_SIZE)) {
          const ids = await queue(work, target, batch);
          await untilNone(
            work,
            () => db.sql`SELECT 1 AS waiting FROM ${PipelineMessage} WHERE message_id = ANY(${ids}) LIMIT 1`,
          );
        }
      },
    }),
  };
}

async function queue({ db }: SinkWork<unknown>, target: PipelineDefinition, items: Item<unknown>[]): Promise<bigint[]> {
  const messages = [];
  let queued: { messageId: bigint }[];
  try {
    for (const item of items) {
      if (item.stream.isCutBySink) continue;
      try {
        messages.push(await messageFor(target, item.value));
        item.stream.written++;
      } catch (error) {
        await item.stream.refuse(item, error);
      }
    }
  } finally {
    // The inputs before one that fails are acknowledged, so their elements must not be left behind.
    queued = await db.insertAll(PipelineMessage, messages);
  }
  return queued.map(({ messageId }) => messageId);
}

async function untilNone({ signal }: SinkWork<unknown>, find: () => Promise<unknown[]>): Promise<void> {
  for (let pauseMs = 5; (await find()).length > 0; pauseMs = Math.min(2 * pauseMs, MAX_POLL_MS)) {
    await pause(pauseMs, signal);
    signal.throwIfAborted();
  }
}
