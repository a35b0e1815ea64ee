import { RESET_MESSAGE_PREFIX } from '@tidewire/db';
import type { FeedStream } from './feed-stream.js';
import { encodeMessage, HEARTBEAT_MS } from './frame.js';
import { PgoutputDecoder, type Decoded, type Relation } from './pgoutput.js';
import type { Progress } from './progress.js';
import type { ReplicationItem } from './replication-connection.js';

/** A line of a frame, or the 32-bit id of a transaction that begins. */
type Entry = { readonly line: string; readonly relation?: Relation } | number;

export interface FrameWriterOptions {
  readonly appName: string;
  readonly stream: FeedStream;
  readonly source: string;
  /** The end of the stream. */
  readonly sequence: number;
  readonly position: bigint;
  readonly progress: Progress;
  /** Waits until new snapshots see the transactions, and gives their 64-bit ids. */
  readonly whenVisible: (xids: readonly number[]) => Promise<number[]>;
}

/** Turns PostgreSQL's replication messages into frames, and publishes them. */
export class FrameWriter {
  /** The position of the last whole frame in the stream. */
  published: bigint;
  private readonly decoder = new PgoutputDecoder();
  private reached: bigint;
  private sequence: number;
  private publishedAt = 0;
  private committedAt = 0;
  private part = 0;
  private described = new Set<Relation>();
  private committed: Entry[][] = [];
  private open: Entry[] | undefined;
  private openLength = 0;

  constructor(private readonly options: FrameWriterOptions) {
    this.published = this.reached = options.position;
    this.sequence = options.sequence;
  }

  /** Publishes the transactions that are whole. A large one goes out as it comes, so it is never held in memory. */
  async write(items: readonly ReplicationItem[]): Promise<void> {
    for (const item of items) {
      if (typeof item !== 'bigint') this.add(this.decoder.decode(item));
      else if (!this.open && item > this.reached) this.reached = item;
    }
    const isHeartbeatDue = this.part === 0 && Date.now() - this.publishedAt >= HEARTBEAT_MS;
    if (this.committed.length > 0 || isHeartbeatDue) {
      await this.publish(this.committed.splice(0).flat(), this.reached);
    }
    if (this.open && this.openLength >= this.options.stream.maxBodyBytes) {
      this.openLength = 0;
      await this.publish(this.open.splice(0), undefined);
    }
  }

  private add(message: Decoded): void {
    switch (message.kind) {
      case 'begin':
        this.open = [message.xid];
        this.openLength = 0;
        this.committedAt = message.time;
        return;
      case 'commit':
        this.addLine('C');
        this.committed.push(this.open!);
        this.open = undefined;
        this.reached = message.end;
        return;
      case 'write': {
        const { relation, tuple } = message;
        this.options.progress.rows++;
        // Values are missing only if someone has changed the table's replica identity.
        if (tuple.includes(undefined)) return this.addLine(`X${relation.name}`);
        return this.addLine(`U${relation.name} ${JSON.stringify(tuple)}`, relation);
      }
      case 'delete': {
        const { name, columns } = message.relation;
        this.options.progress.rows++;
        const recordId = message.tuple[columns.indexOf('record_id')];
        return this.addLine(recordId ? `D${name} ${recordId}` : `X${name}`);
      }
      case 'invalidate':
        return message.relations.forEach(({ name }) => this.addLine(`X${name}`));
      case 'message':
        if (message.prefix === RESET_MESSAGE_PREFIX && message.content === this.options.appName) this.addLine('X*');
    }
  }

  private addLine(line: string, relation?: Relation): void {
    this.open?.push({ line, relation });
    this.openLength += line.length;
  }

  /** With a position, this ends the frame. */
  private async publish(entries: readonly Entry[], position: bigint | undefined): Promise<void> {
    const { stream, source, progress } = this.options;
    const time = entries.length > 0 ? this.committedAt : Date.now();
    const bytes = Buffer.from(await this.textOf(entries), 'latin1');
    const size = stream.maxBodyBytes;
    for (let start = 0; start === 0 || start < bytes.length; start += size) {
      const ends = position !== undefined && start + size >= bytes.length;
      const header = {
        source,
        previous: String(this.published),
        part: this.part++,
        position: ends ? String(position) : undefined,
        time,
      };
      this.sequence = await stream.append(encodeMessage(header, bytes.subarray(start, start + size)), this.sequence);
    }
    progress.passed(time);
    if (position === undefined) return;
    this.published = position;
    this.publishedAt = Date.now();
    this.part = 0;
    this.described = new Set();
  }

  private async textOf(entries: readonly Entry[]): Promise<string> {
    const narrow = entries.filter((entry) => typeof entry === 'number');
    const xids = (narrow.length > 0 ? await this.options.whenVisible(narrow) : []).values();
    let text = '';
    for (const entry of entries) {
      if (typeof entry === 'number') {
        text += `B${xids.next().value}\n`;
        continue;
      }
      const { line, relation } = entry;
      if (relation && !this.described.has(relation)) {
        this.described.add(relation);
        text += `T${relation.name} ${JSON.stringify(relation.columns)}\n`;
      }
      text += `${line}\n`;
    }
    return text;
  }
}
