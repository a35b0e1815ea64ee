import { Socket, type SocketConstructorOpts } from 'node:net';
import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { clientConfig, literal, quote, type ConnectionOptions } from '@tidewire/db';
import pg from 'pg';
import { HEARTBEAT_MS } from './frame.js';
import { LEASE } from './leader.js';
import { formatLsn } from './lsn.js';
import { POSTGRES_EPOCH_MS } from './pgoutput.js';

const MAX_QUEUED_BYTES = 4 * 2 ** 20;
const BACKLOG_BYTES = 2 ** 17;
const SILENCE_LIMIT_MS = 30_000;
const [XLOG_DATA, KEEPALIVE, STATUS_UPDATE] = Buffer.from('wkr');
const XLOG_HEADER_BYTES = 25;
/** The code of the error for a publication that does not exist. */
export const UNDEFINED_OBJECT = '42704';

/** A pgoutput message, read as Latin-1, or the position up to which PostgreSQL has sent everything. */
export type ReplicationItem = string | bigint;

interface CopyConnection {
  readonly stream: Duplex;
  on(event: 'copyData', listener: (message: { chunk: Buffer }) => void): void;
  sendCopyFromChunk(chunk: Buffer): void;
}

/** PostgreSQL's streaming replication protocol: https://www.postgresql.org/docs/current/protocol-replication.html */
export class ReplicationConnection {
  /** Everything before this position is safely in the feed, so PostgreSQL may forget it. */
  confirmed = 0n;
  private readonly client: pg.Client;
  private queue: ReplicationItem[] = [];
  private queuedBytes = 0;
  private failure: Error | undefined;
  private wake: () => void = () => {};
  private heardAt = 0;
  /** Whether the last batch was too large to be worth waiting for more. */
  private isBacklogged = false;

  constructor(options: ConnectionOptions) {
    // With no buffer of its own, a paused socket stops reading at once.
    const stream = (): Socket => new Socket({ readableHighWaterMark: 1 } as SocketConstructorOpts);
    this.client = new pg.Client({ ...clientConfig(options), stream, replication: 'database' } as pg.ClientConfig);
    this.client.on('error', (error) => this.fail(error));
    // Version 18 only warns of a missing publication, and streams on with no rows. Earlier ones give this error.
    this.client.on('notice', ({ routine, message }) => {
      if (routine === 'LoadPublications') this.fail(Object.assign(new Error(message), { code: UNDEFINED_OBJECT }));
    });
  }

  /** Lets rows gather in the kernel, as PostgreSQL sends each by itself and would wake this process for every one. */
  async rest(milliseconds: number): Promise<void> {
    if (this.isBacklogged || this.queuedBytes > BACKLOG_BYTES) return;
    const { stream } = this.client.connection;
    stream.pause();
    await sleep(milliseconds);
    stream.resume();
    // The first turn starts the reading again, and the second has what was waiting.
    await nextTurn();
    await nextTurn();
  }

  async connect(): Promise<void> {
    await this.client.connect();
    await this.client.query(`SET wal_sender_timeout = '${LEASE}'; SET client_min_messages = warning`);
  }

  /** Before streaming starts. Such a connection takes no parameters. */
  async query<Row extends object>(text: string): Promise<Row[]> {
    return (await this.client.query<Row>(text)).rows;
  }

  /** Gives whatever has arrived since the last batch, and an empty batch at each heartbeat. */
  async *stream(slot: string, publication: string, from: bigint): AsyncGenerator<ReplicationItem[]> {
    const connection = this.client.connection as unknown as CopyConnection;
    connection.on('copyData', ({ chunk }) => this.receive(connection, chunk));
    const options = `proto_version '1', publication_names ${literal(publication)}, messages 'true'`;
    this.client.query(`START_REPLICATION SLOT ${quote(slot)} LOGICAL ${formatLsn(from)} (${options})`).then(
      () => this.fail(new Error('PostgreSQL ended the replication stream')),
      (error: Error) => this.fail(error),
    );
    const timer = setInterval(() => {
      if (!this.failure) connection.sendCopyFromChunk(this.statusUpdate());
      this.wake();
    }, HEARTBEAT_MS);
    try {
      for (this.heardAt = Date.now(); ;) {
        connection.stream.resume();
        if (this.queue.length === 0 && !this.failure) await new Promise<void>((resolve) => (this.wake = resolve));
        if (this.failure) throw this.failure;
        if (this.queue.length > 0) this.heardAt = Date.now();
        if (Date.now() - this.heardAt > SILENCE_LIMIT_MS) throw new Error('PostgreSQL has stopped answering');
        const batch = this.queue;
        this.isBacklogged = this.queuedBytes > BACKLOG_BYTES;
        [this.queue, this.queuedBytes] = [[], 0];
        yield batch;
      }
    } finally {
      clearInterval(timer);
    }
  }

  async close(): Promise<void> {
    this.fail(new Error('The replication connection was closed'));
    await this.client.end().catch(() => {});
  }

  private receive(connection: CopyConnection, chunk: Buffer): void {
    if (chunk[0] === XLOG_DATA) this.queue.push(chunk.toString('latin1', XLOG_HEADER_BYTES));
    else if (chunk[0] === KEEPALIVE) this.queue.push(chunk.readBigUInt64BE(1));
    this.queuedBytes += chunk.length;
    if (this.queuedBytes > MAX_QUEUED_BYTES) connection.stream.pause();
    this.wake();
  }

  private statusUpdate(): Buffer {
    const update = Buffer.alloc(34);
    update[0] = STATUS_UPDATE!;
    for (const offset of [1, 9, 17]) update.writeBigUInt64BE(this.confirmed, offset);
    update.writeBigInt64BE(BigInt(Date.now() - POSTGRES_EPOCH_MS) * 1000n, 25);
    // Asks for a reply, which shows that the server is still there.
    update[33] = 1;
    return update;
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.wake();
  }
}
