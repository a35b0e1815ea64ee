import { setTimeout as sleep } from 'node:timers/promises';
import { AckPolicy, DiscardPolicy, jetstream, jetstreamManager, RetentionPolicy, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Worker } from '@tidewire/feed';
import { messageOf } from '@tidewire/model';
import { Runtime } from '@tidewire/service';
import { InboxEvent } from './inbox-event.js';

const CONSUMER = 'handlers';
const INBOX_BYTES = 256 * 2 ** 20;
const OUTCOME_BYTES = 64 * 2 ** 20;
const OUTCOME_AGE_MS = 24 * 3_600_000;
/** How soon another process gets a message whose process has died. */
const ACK_WAIT_MS = 5000;
const CHECK_MS = 1000;

/** Takes events from the durable inbox. Any event handler may take one, and passes it to the process that serves it. */
@Injectable()
export class Inbox extends Worker implements OnModuleInit, OnModuleDestroy {
  constructor(private readonly runtime: Runtime) {
    super('The inbox', runtime.log);
    const { nats, subjects, metrics } = runtime;
    metrics.queue(
      'inbox',
      async () => (await (await jetstream(nats).streams.get(subjects.inboxStream)).info(true)).state.messages,
    );
  }

  onModuleInit(): Promise<void> {
    return this.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.stop();
  }

  protected async work(signal: AbortSignal): Promise<void> {
    const { nats, subjects, app } = this.runtime;
    const created = await this.prepare();
    const consumer = await jetstream(nats).consumers.get(subjects.inboxStream, CONSUMER);
    const underWay = new Set<Promise<void>>();
    const messages = await consumer.consume({
      max_messages: app.settings.inboxConcurrency,
      callback: (message) => {
        const done = this.take(message, created, signal).finally(() => underWay.delete(done));
        underWay.add(done);
      },
    });
    this.running();
    try {
      // If NATS comes back empty, the streams are made again.
      do await sleep(CHECK_MS, undefined, { signal });
      while ((await consumer.info()).created === created.consumer);
    } finally {
      messages.stop();
      if (signal.aborted) await Promise.all(underWay);
    }
  }

  private async prepare(): Promise<{ stream: string; consumer: string }> {
    const { nats, subjects, app } = this.runtime;
    const { streams, consumers } = await jetstreamManager(nats, { checkAPI: false });
    // A stream that exists is left as it is, so that an operator can give it more room or replicas.
    const ensure = (config: Parameters<typeof streams.add>[0]): Promise<{ created: string }> =>
      streams.info(config.name).catch(() => streams.add({ ...config, num_replicas: app.settings.streamReplicas }));
    await ensure({
      name: subjects.outcomeStream,
      subjects: [subjects.outcome('*', '*')],
      max_bytes: OUTCOME_BYTES,
      max_age: nanos(OUTCOME_AGE_MS),
    });
    const stream = await ensure({
      name: subjects.inboxStream,
      subjects: [subjects.inbox('*')],
      retention: RetentionPolicy.Workqueue,
      discard: DiscardPolicy.New,
      max_bytes: INBOX_BYTES,
    });
    const config = {
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(ACK_WAIT_MS),
      max_ack_pending: app.settings.inboxConcurrency,
    };
    const consumer = await consumers
      .update(subjects.inboxStream, CONSUMER, config)
      .catch(() => consumers.add(subjects.inboxStream, { ...config, durable_name: CONSUMER }));
    return { stream: stream.created, consumer: consumer.created };
  }

  private async take(message: JsMsg, created: { stream: string }, signal: AbortSignal): Promise<void> {
    const working = setInterval(() => message.working(), ACK_WAIT_MS / 4);
    try {
      await new InboxEvent(this.runtime, message, `inbox ${created.stream} ${message.seq}`).handle(signal);
    } catch (error) {
      // Left unacknowledged, so it comes again.
      if (!signal.aborted) this.log.warn(`An event from the inbox will be tried again: ${messageOf(error)}`);
    } finally {
      clearInterval(working);
    }
  }
}
