import type { IPublishParams } from '@stomp/stompjs';
import { messageOf } from '@tidewire/model';
import {
  inBatches,
  unlessAborted,
  type Environment,
  type Item,
  type SinkWork,
  type SinkWriter,
} from '@tidewire/pipelines';
import { BrokerConnection } from './broker-connection.js';
import type { JmsSinkOptions, OutgoingMessage } from './jms.js';

const BATCH_MESSAGES = 100;
const OWN_HEADERS = ['destination', 'receipt', 'transaction', 'content-length', 'amq-msg-type'];

interface Outgoing {
  readonly item: Item<unknown>;
  readonly frame: IPublishParams;
  failures: number;
}

function frameOf(queueName: string, message: OutgoingMessage): IPublishParams {
  const { body, headers: given = {} } =
    typeof message === 'string' || ArrayBuffer.isView(message) ? { body: message } : message;
  const headers: Record<string, string> = { persistent: 'true' };
  for (const [name, value] of Object.entries(given)) {
    if (OWN_HEADERS.includes(name) || !/^[\w.$-]+$/.test(name) || String(value).includes('\0'))
      throw new TypeError(`The header ${JSON.stringify(name)} cannot be sent`);
    headers[name] = String(value);
  }
  const destination = `/queue/${queueName}`;
  if (ArrayBuffer.isView(body)) return { destination, headers, binaryBody: body };
  if (typeof body !== 'string') throw new TypeError('buildMessage must give text, bytes, or { body, headers }');
  // A frame with no length is a TextMessage, but ends at its first NUL.
  if (!body.includes('\0')) return { destination, headers, body, skipContentLengthHeader: true };
  return { destination, headers: { ...headers, 'amq-msg-type': 'text' }, body };
}

export class QueueWriter<Element> implements SinkWriter<Element> {
  private connected = Promise.withResolvers<BrokerConnection>();
  private readonly closing = new AbortController();
  private readonly kept: Promise<void>;

  constructor(
    private readonly options: JmsSinkOptions<Element>,
    environment: Environment,
  ) {
    const { monitorName = `JMSSinkMonitor-0-${options.queueName}` } = options;
    // Not the pipeline's signal: the inputs in hand may still finish after a stop.
    const { signal } = this.closing;
    this.kept = BrokerConnection.keep(options, monitorName, { ...environment, signal }, async (connection) => {
      environment.report(monitorName);
      connection.lost.addEventListener('abort', () => (this.connected = Promise.withResolvers()));
      this.connected.resolve(connection);
      await unlessAborted(new Promise(() => {}), AbortSignal.any([signal, connection.lost]));
    }).catch(() => {});
  }

  readonly write = async ({ streams, signal }: SinkWork<Element>): Promise<void> => {
    for await (const items of inBatches(streams, BATCH_MESSAGES)) {
      const pending: Outgoing[] = [];
      for (const item of items) {
        if (item.stream.isCutBySink) continue;
        try {
          const message = await this.options.buildMessage(item.value, item.stream.context);
          pending.push({ item, frame: frameOf(this.options.queueName, message), failures: 0 });
        } catch (error) {
          await this.send(pending.splice(0), signal);
          await item.stream.refuse(item, error);
        }
      }
      await this.send(pending, signal);
    }
  };

  close(): Promise<void> {
    this.closing.abort();
    return this.kept;
  }

  private async send(messages: Outgoing[], signal: AbortSignal): Promise<void> {
    const { maxRetries = 100 } = this.options;
    for (let waiting = messages; waiting.length > 0;) {
      const connection = await unlessAborted(this.connected.promise, signal);
      // One that has failed goes alone, so that those behind it are not repeated with each try.
      const sent = waiting[0]!.failures > 0 ? waiting.slice(0, 1) : waiting;
      const receipts = sent.map(({ frame }) =>
        connection.confirmed((receipt) =>
          connection.client.publish({ ...frame, headers: { ...frame.headers, ...receipt } }),
        ),
      );
      const results = await unlessAborted(Promise.allSettled(receipts), signal);
      for (const [at, { status }] of results.entries()) if (status === 'fulfilled') sent[at]!.item.stream.written++;
      waiting = waiting.filter((_, at) => results[at]?.status !== 'fulfilled');
      const failure = results.find((result) => result.status === 'rejected');
      if (!failure || ++waiting[0]!.failures <= maxRetries) continue;
      const { item } = waiting.shift()!;
      await item.stream.refuse(
        item,
        new Error(`The message was sent ${maxRetries + 1} times: ${messageOf(failure.reason)}`),
      );
      waiting = waiting.filter((each) => !each.item.stream.isCutBySink);
    }
  }
}
