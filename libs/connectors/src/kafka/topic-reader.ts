import { isUtf8 } from 'node:buffer';
import {
  BadElement,
  outage,
  readPositions,
  savePosition,
  unlessAborted,
  type Input,
  type SourceEnvironment,
} from '@tidewire/pipelines';
import type { Consumer, EachBatchPayload, KafkaMessage } from 'kafkajs';
import { clientOf, defined, problemOf } from './client.js';
import { deserialize } from './formats.js';
import type { ConsumerRecord } from './kafka.js';
import { CONSUMER_CONFIG, type KafkaSourceOptions } from './options.js';

/**
 * The offsets in PostgreSQL are the truth, as they commit with the rows. The group's own are committed afterwards, for
 * those who watch its lag, and count only for a partition that has none stored.
 */
export class TopicReader {
  private readonly consumer: Consumer;
  private readonly heartbeatMs: number;
  private readonly fromBeginning: boolean;
  /** The next offset of each partition. */
  private stored = new Map<string, string>();
  private readonly failure = Promise.withResolvers<never>();
  private isOver = false;
  private taking: Promise<void> = Promise.resolve();

  constructor(
    private readonly options: KafkaSourceOptions,
    private readonly environment: SourceEnvironment<ConsumerRecord<never, never>>,
  ) {
    const config = CONSUMER_CONFIG.parse(options.additionalConfig ?? {});
    const sessionTimeout = config['session.timeout.ms'] ?? 30_000;
    this.heartbeatMs = config['heartbeat.interval.ms'] ?? Math.min(3000, sessionTimeout / 3);
    this.fromBeginning = config['auto.offset.reset'] !== 'latest';
    this.failure.promise.catch(() => {});
    this.consumer = clientOf(options, config['client.id'] ?? environment.name, config).consumer(
      defined({
        groupId: options.groupId,
        sessionTimeout,
        heartbeatInterval: this.heartbeatMs,
        rebalanceTimeout: config['max.poll.interval.ms'],
        maxWaitTimeInMs: options.pollTimeoutMs ?? 200,
        minBytes: config['fetch.min.bytes'],
        maxBytes: config['fetch.max.bytes'],
        maxBytesPerPartition: config['max.partition.fetch.bytes'],
        readUncommitted: config['isolation.level'] === 'read_uncommitted',
        allowAutoTopicCreation: config['allow.auto.create.topics'],
        metadataMaxAge: config['metadata.max.age.ms'],
        rackId: config['client.rack'],
        retry: { retries: 2, restartOnFailure: () => Promise.resolve(false) },
      }),
    );
  }

  async run(): Promise<void> {
    const { consumer, environment } = this;
    const { topic } = this.options;
    this.stored = await readPositions(environment.db, environment.name);
    consumer.on(consumer.events.CRASH, ({ payload }) => this.fail(outage(problemOf(this.options, payload.error))));
    consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
      for (const partition of payload.memberAssignment[topic] ?? []) {
        const offset = this.stored.get(this.partOf(partition));
        if (offset) consumer.seek({ topic, partition, offset });
      }
      environment.ready();
    });
    const starting = this.start().catch((error: unknown) => this.fail(outage(problemOf(this.options, error))));
    try {
      await unlessAborted(this.failure.promise, environment.signal);
    } finally {
      this.isOver = true;
      await this.taking;
      await starting;
      await consumer.disconnect().catch(() => {});
    }
  }

  private async start(): Promise<void> {
    const { consumer, fromBeginning } = this;
    await consumer.connect();
    await consumer.subscribe({ topics: [this.options.topic], fromBeginning });
    if (this.isOver) return;
    await consumer.run({
      autoCommit: false,
      eachBatch: (payload) => (this.taking = this.take(payload).catch((error: unknown) => this.fail(error))),
    });
  }

  private fail(error: unknown): void {
    this.isOver = true;
    this.failure.reject(error);
  }

  private async take(payload: EachBatchPayload): Promise<void> {
    if (this.isOver || payload.isStale()) return;
    const { environment, stored } = this;
    const { topic, partition, messages, highWatermark } = payload.batch;
    const part = this.partOf(partition);
    const wasReset = BigInt(stored.get(part) ?? 0) > BigInt(highWatermark);
    if (wasReset)
      environment.log.warn(`${topic}-${partition} ends before its stored offset, so it is read as a new topic`);
    if (messages[0] && (wasReset || !stored.has(part))) {
      // Or with "latest", a crash before the first commit would pass over these records.
      await savePosition(environment.db, environment.name, part, messages[0].offset);
      stored.set(part, messages[0].offset);
    }
    const fresh = messages.filter(({ offset }) => BigInt(offset) >= BigInt(stored.get(part)!));
    const { maxPollRecords = 500 } = this.options;
    // kafkajs sends none of its own while it waits for a batch to be taken. A rebalance is met at the next fetch.
    const heartbeats = setInterval(() => void payload.heartbeat().catch(() => {}), this.heartbeatMs / 2);
    try {
      for (let start = 0; start < fresh.length && !this.isOver; start += maxPollRecords) {
        const group = fresh.slice(start, start + maxPollRecords);
        const offsetAfter = (count: number): string => String(BigInt(group[count - 1]!.offset) + 1n);
        await environment.deliver({
          inputs: await Promise.all(group.map((message) => this.inputOf(partition, message))),
          save: (db, count) => savePosition(db, environment.name, part, offsetAfter(count)),
          acknowledge: async (count) => {
            stored.set(part, offsetAfter(count));
            await this.consumer.commitOffsets([{ topic, partition, offset: offsetAfter(count) }]).catch(() => {});
          },
        });
      }
    } finally {
      clearInterval(heartbeats);
    }
  }

  private async inputOf(partition: number, message: KafkaMessage): Promise<Input<ConsumerRecord<never, never>>> {
    const { topic, keyDeserializer, valueDeserializer } = this.options;
    const position = `${topic}-${partition} offset ${message.offset}`;
    const headers = Object.entries(message.headers ?? {}).map(
      ([name, given]) => [name, [given].flat().at(-1)] as const,
    );
    const record = {
      topic,
      partition,
      offset: BigInt(message.offset),
      timestamp: new Date(Number(message.timestamp)),
      headers: Object.fromEntries(headers) as Record<string, Buffer>,
    };
    try {
      const [key, value] = [
        await deserialize(keyDeserializer, message.key),
        await deserialize(valueDeserializer, message.value),
      ];
      return { position, value: { ...record, key: key as never, value: value as never } };
    } catch (error) {
      const [key, value] = [message.key, message.value].map((bytes) =>
        bytes && isUtf8(bytes) ? bytes.toString() : bytes,
      );
      return { position, value: new BadElement(error, { ...record, key, value }) };
    }
  }

  /** A new group reads the topic afresh. */
  private partOf(partition: number): string {
    return `${this.options.groupId} ${this.options.topic}-${partition}`;
  }
}
