import { setTimeout as sleep } from 'node:timers/promises';
import type { NatsConnection } from '@nats-io/transport-node';
import { publicationName, type ConnectionOptions, type Transactions } from '@tidewire/db';
import type { ProcessMetrics } from '@tidewire/protocol';
import { FeedStream, type StreamHead } from './feed-stream.js';
import { FrameWriter } from './frame-writer.js';
import { Progress } from './progress.js';
import { ReplicationConnection, UNDEFINED_OBJECT } from './replication-connection.js';
import { claimSlot, type Slot } from './replication-slot.js';
import { Snapshot } from './snapshot.js';
import { Worker, type WorkerLog } from './worker.js';

/** A frame costs every process about as much as ten rows do. So after a frame of that many, the next is left to fill. */
const BUSY_ROWS = 10;
const MAX_REST_MS = 25;

export interface RelayOptions {
  readonly connection: ConnectionOptions;
  readonly transactions: Transactions;
  readonly nats: NatsConnection;
  readonly log: WorkerLog;
  readonly settings?: { readonly streamReplicas: number };
}

/** Copies every committed change from PostgreSQL into the feed. Of several relays, one leads and the rest stand by. */
export class Relay extends Worker {
  private readonly stream: FeedStream;
  private readonly progress = new Progress();
  private isSlotBroken = false;

  constructor(private readonly options: RelayOptions) {
    super('The change feed', options.log);
    this.stream = new FeedStream(options.nats, options.transactions.model.name);
  }

  get metrics(): ProcessMetrics {
    return this.state.status === 'STANDBY' ? {} : this.progress.metrics;
  }

  protected async work(signal: AbortSignal): Promise<void> {
    const connection = new ReplicationConnection(this.options.connection);
    const close = (): void => void connection.close();
    signal.addEventListener('abort', close);
    try {
      await connection.connect();
      const slot = await claimSlot(connection, this.options.transactions.model, this.isSlotBroken);
      this.isSlotBroken = false;
      if (slot) await this.relay(connection, slot, signal);
      else await this.standBy(signal);
    } catch (error) {
      // The slot has reached changes from a time when the publication did not exist, and would stick there.
      this.isSlotBroken ||= (error as { code?: string }).code === UNDEFINED_OBJECT;
      throw error;
    } finally {
      signal.removeEventListener('abort', close);
      await connection.close();
    }
  }

  private async relay(connection: ReplicationConnection, slot: Slot, signal: AbortSignal): Promise<void> {
    const { stream } = this;
    const { model } = this.options.transactions;
    const head = (await stream.head()) ?? (await stream.create(this.options.settings?.streamReplicas ?? 1));
    const position = resumePosition(head, slot);
    const writer = new FrameWriter({
      appName: model.name,
      stream,
      source: slot.source,
      sequence: head.sequence,
      position,
      progress: this.progress,
      whenVisible: (xids) => this.whenVisible(xids, signal),
    });
    for await (const items of connection.stream(slot.name, publicationName(model), position)) {
      const rowsBefore = this.progress.rows;
      await writer.write(items);
      // Only positions that the feed has are confirmed, so a slot that is ahead of the feed proves a loss.
      connection.confirmed = writer.published;
      this.running();
      const rows = this.progress.rows - rowsBefore;
      if (rows >= BUSY_ROWS) await connection.rest(Math.min(rows / 2, MAX_REST_MS));
    }
  }

  /** A commit reaches the log before other sessions see it, and long before if it waits for a standby. */
  private async whenVisible(xids: readonly number[], signal: AbortSignal): Promise<number[]> {
    for (let pauseMs = 0; ; pauseMs = Math.min(2 * pauseMs + 1, 100)) {
      const rows = await this.options.transactions.statement((session) =>
        session.prepared('SELECT pg_current_snapshot()'),
      );
      const snapshot = new Snapshot(rows[0]![0]!);
      const wide = xids.map((xid) => snapshot.widen(xid));
      if (wide.every((xid) => snapshot.sees(xid))) return wide;
      if (pauseMs > 0) await sleep(pauseMs, undefined, { signal });
    }
  }
}

/** Carries on from the end of the feed if the slot can. Otherwise the chain breaks there, and readers load again. */
function resumePosition({ header }: StreamHead, slot: Slot): bigint {
  if (slot.isNew || header?.source !== slot.source) return slot.start;
  const position = BigInt(header.position ?? header.previous);
  return position >= slot.start && position <= slot.end ? position : slot.start;
}
