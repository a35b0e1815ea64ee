import { createDb, SessionStore } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { PipelineMessage, PipelineSkip } from '@tidewire/platform';
import type { QueuedEvent } from '../completions.js';
import { isOutage } from '../outage.js';
import { payloadCodec } from '../payload.js';
import { waitingMessages } from '../sources/programmatic-source.js';
import { auditOf, type Line } from './attempt.js';
import { causeOf, elementText, storable } from './input-failure.js';

/** Runs each queued event in the transaction that takes it off the queue. One that is refused is kept as a skip. */
export async function sendCompletionEvents({ plan, environment, ledger }: Line): Promise<void> {
  if (!plan.onCompletion.some((handler) => typeof handler !== 'function' && handler.events)) return;
  const { name, transactions, events, eventDefinitions, log } = environment;
  const codec = await payloadCodec();
  const waiting = (): ReturnType<typeof waitingMessages> => waitingMessages(environment, 'COMPLETION');
  for (let messages = await waiting(); messages.length > 0; messages = await waiting()) {
    for (const { messageId, payload } of messages) {
      const { eventName, details, userName, position } = codec.decode(payload) as QueuedEvent;
      const event = eventDefinitions.find((each) => each.name === eventName);
      const afterCommit = await transactions.write(auditOf(name, plan), async (session) => {
        const store = new SessionStore(session);
        const db = createDb(transactions.model, store);
        if (!(await db.get(PipelineMessage, { messageId }, { fields: ['messageId'] }))) return undefined;
        await db.delete(PipelineMessage, { messageId });
        try {
          if (!event) throw new TidewireError('UNKNOWN_MESSAGE', `The app has no EVENT_${eventName}`);
          return (await events.within(store, event, details, { userName })).committed;
        } catch (error) {
          if (isOutage(error)) throw error;
          await ledger.count(session, { skipped: 1 });
          await db.insert(PipelineSkip, {
            pipelineName: name,
            position: storable(position),
            step: 'completion',
            element: elementText({ event: `EVENT_${eventName}`, details }),
            cause: causeOf(error),
            skippedAt: new Date(),
          });
          return () => log.warn(`EVENT_${eventName}, on completion of ${name}, was refused: ${causeOf(error)}`);
        }
      });
      afterCommit?.();
    }
  }
}
