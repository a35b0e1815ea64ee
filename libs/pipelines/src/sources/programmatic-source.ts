import { qualified } from '@tidewire/db';
import { PipelineMessage } from '@tidewire/platform';
import type { z } from 'zod';
import type { Environment, RealTimeSource } from '../connector.js';
import { payloadCodec } from '../payload.js';

const MOST_MESSAGES = 500;
const MOST_BYTES = 16 * 2 ** 20;

/** The oldest on a queue. They leave it by being deleted, so one that commits late is not passed over. */
export async function waitingMessages(
  { transactions, name }: Environment,
  purpose: 'INPUT' | 'COMPLETION',
): Promise<{ messageId: bigint; payload: string }[]> {
  const rows = await transactions.statement((session) =>
    session.prepared(
      `SELECT message_id, payload FROM (
        SELECT *, sum(octet_length(payload)) OVER (ORDER BY message_id) - octet_length(payload) AS before FROM (
          SELECT message_id, payload FROM ${qualified(transactions.model, PipelineMessage.sqlName)}
          WHERE pipeline_name = $1 AND purpose = $2 ORDER BY message_id LIMIT ${MOST_MESSAGES}) oldest
      ) measured WHERE before < ${MOST_BYTES} ORDER BY message_id`,
      [name, purpose],
    ),
  );
  return rows.map(([id, payload]) => ({ messageId: BigInt(id!), payload: payload! }));
}

/** Takes what the manager's `send`, or another pipeline, gives it. With a schema, a wrong element is refused there. */
export function programmaticSource<Element>(schema?: z.ZodType<Element>): RealTimeSource<Element, 'programmatic'> {
  return {
    mode: 'programmatic',
    schema,
    async run(environment) {
      const codec = await payloadCodec();
      while (!environment.signal.aborted) {
        const messages = await waitingMessages(environment, 'INPUT');
        environment.ready();
        if (messages.length === 0) {
          await environment.arrival();
          continue;
        }
        await environment.deliver({
          inputs: messages.map(({ messageId, payload }) => ({
            value: codec.decode(payload) as Element,
            position: `message ${messageId}`,
          })),
          async save(db, count) {
            const ids = messages.slice(0, count).map(({ messageId }) => messageId);
            await db.sql`DELETE FROM ${PipelineMessage} WHERE message_id = ANY(${ids})`;
          },
        });
      }
    },
  };
}
