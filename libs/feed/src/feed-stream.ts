import {
  DeliverPolicy,
  DiscardPolicy,
  jetstream,
  JetStreamApiCodes,
  JetStreamApiError,
  jetstreamManager,
  type ConsumerMessages,
  type JetStreamClient,
  type JetStreamManager,
} from '@nats-io/jetstream';
import { nanos, type NatsConnection } from '@nats-io/transport-node';
import { Subjects } from '@tidewire/protocol';
import { decodeMessage, type FrameHeader } from './frame.js';

// A reader that falls further behind than this loads again.
const MAX_AGE_MS = 10 * 60_000;
const MAX_BYTES = 256 * 2 ** 20;
const MAX_MESSAGE_BYTES = 512 * 1024;
const HEADER_ALLOWANCE_BYTES = 1024;
// Not in bytes: the client stops pulling once the server has refused it a message that would pass such a limit.
const READ_AHEAD_MESSAGES = 64;

export interface StreamHead {
  /** Tells the stream from an earlier one of the same name. */
  readonly created: string;
  readonly sequence: number;
  /** Of the last message, if there is one. */
  readonly header: FrameHeader | undefined;
}

/** The JetStream stream that carries an app's feed. */
export class FeedStream {
  private readonly subjects: Subjects;
  private readonly client: JetStreamClient;

  constructor(
    private readonly nats: NatsConnection,
    appName: string,
  ) {
    this.subjects = new Subjects(appName);
    this.client = jetstream(nats);
  }

  get maxBodyBytes(): number {
    return Math.min(MAX_MESSAGE_BYTES, this.nats.info?.max_payload ?? Infinity) - HEADER_ALLOWANCE_BYTES;
  }

  /** Undefined if there is no stream. */
  async head(): Promise<StreamHead | undefined> {
    const { streams } = await this.manager();
    const { feedStream, feed } = this.subjects;
    try {
      const { created, state } = await streams.info(feedStream);
      const last = await streams.getMessage(feedStream, { last_by_subj: feed });
      return {
        created,
        sequence: last?.seq ?? state.last_seq,
        header: last ? decodeMessage(last.data).header : undefined,
      };
    } catch (error) {
      if (error instanceof JetStreamApiError && error.code === JetStreamApiCodes.StreamNotFound) return undefined;
      throw error;
    }
  }

  async create(replicas: number): Promise<StreamHead> {
    const { streams } = await this.manager();
    const { created, state } = await streams.add({
      name: this.subjects.feedStream,
      subjects: [this.subjects.feed],
      discard: DiscardPolicy.Old,
      max_age: nanos(MAX_AGE_MS),
      max_bytes: MAX_BYTES,
      num_replicas: replicas,
    });
    return { created, sequence: state.last_seq, header: undefined };
  }

  /** Fails unless the stream ends at `after`, so two relays can never both add to it. Gives the new end. */
  async append(message: Buffer, after: number): Promise<number> {
    return (await this.client.publish(this.subjects.feed, message, { expect: { lastSequence: after } })).seq;
  }

  async read(after: number): Promise<ConsumerMessages> {
    const consumer = await this.client.consumers.get(this.subjects.feedStream, {
      deliver_policy: DeliverPolicy.StartSequence,
      opt_start_seq: after + 1,
      inactive_threshold: 30_000,
    });
    return consumer.consume({ max_messages: READ_AHEAD_MESSAGES, threshold_messages: READ_AHEAD_MESSAGES / 2 });
  }

  private manager(): Promise<JetStreamManager> {
    return jetstreamManager(this.nats, { checkAPI: false });
  }
}
