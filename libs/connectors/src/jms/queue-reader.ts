import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { IMessage } from '@stomp/stompjs';
import { Bell, readPositions, savePosition, utf8, type SourceEnvironment } from '@tidewire/pipelines';
import { BrokerConnection } from './broker-connection.js';
import type { JmsMessage, JmsSourceOptions } from './jms.js';

/** The body and time are part of it, so that a broker that reuses ids loses nothing. */
function digestOf({ headers, binaryBody }: IMessage): string {
  const hash = createHash('sha256').update(`${headers['message-id']} ${headers.timestamp} `).update(binaryBody);
  return hash.digest('base64').slice(0, 16);
}

function messageOf({ headers: all, binaryBody: bytes }: IMessage): JmsMessage {
  const { ack: _ack, subscription: _subscription, 'message-id': messageId = '', ...headers } = all;
  const message = {
    messageId,
    bytes,
    headers,
    get text() {
      return utf8(bytes);
    },
  };
  // What is kept if it is skipped.
  return Object.defineProperty(message, 'toJSON', {
    value: () => ({ messageId, headers, ...(isUtf8(bytes) ? { text: message.text } : { bytes }) }),
  });
}

/**
 * A crash between a commit and its acknowledgement brings the messages again. So the latest ones' digests are stored
 * with the commit, and a message that has one of them is only acknowledged.
 */
export async function readQueue(options: JmsSourceOptions, environment: SourceEnvironment<JmsMessage>): Promise<void> {
  const { queueName, batchSize = 100, monitorName = `JMSSourceMonitor-0-${queueName}` } = options;
  const { db, name, signal } = environment;
  let latest = (await readPositions(db, name)).get(queueName)?.split(' ') ?? [];
  environment.ready();
  await BrokerConnection.keep(options, monitorName, environment, async (connection) => {
    const held: IMessage[] = [];
    const arrivals = new Bell();
    const prefetch = String(batchSize);
    // The same limit, in the words of ActiveMQ and of RabbitMQ. Artemis limits by bytes.
    const headers = { ack: 'client-individual', 'activemq.prefetchSize': prefetch, 'prefetch-count': prefetch };
    await connection.confirmed((receipt) =>
      connection.client.subscribe(`/queue/${queueName}`, (message) => (held.push(message), arrivals.ring()), {
        ...headers,
        ...receipt,
      }),
    );
    environment.report(monitorName);
    const acknowledge = (messages: IMessage[]): Promise<unknown> =>
      Promise.all(messages.map((message) => connection.confirmed((receipt) => message.ack(receipt))));
    const interrupted = AbortSignal.any([signal, connection.lost]);
    while (!interrupted.aborted) {
      if (held.length === 0) await arrivals.wait(interrupted);
      const taken = held.splice(0, batchSize).map((message) => ({ message, digest: digestOf(message) }));
      const { repeats = [], fresh = [] } = Object.groupBy(taken, ({ digest }) =>
        latest.includes(digest) ? 'repeats' : 'fresh',
      );
      await acknowledge(repeats.map(({ message }) => message));
      if (fresh.length === 0) continue;
      const latestAfter = (count: number): string[] =>
        [...latest, ...fresh.slice(0, count).map(({ digest }) => digest)].slice(-2 * batchSize);
      await environment.deliver({
        inputs: fresh.map(({ message }) => ({
          value: messageOf(message),
          position: `${queueName} ${message.headers['message-id']}`,
        })),
        save: (transaction, count) => savePosition(transaction, name, queueName, latestAfter(count).join(' ')),
        async acknowledge(count) {
          latest = latestAfter(count);
          await acknowledge(fresh.slice(0, count).map(({ message }) => message));
        },
      });
    }
  });
}
