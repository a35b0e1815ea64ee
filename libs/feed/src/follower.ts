import { setTimeout as sleep } from 'node:timers/promises';
import type { NatsConnection } from '@nats-io/transport-node';
import { SessionStore, type Condition, type Transactions } from '@tidewire/db';
import type { AnyRow, Table, TableChange } from '@tidewire/model';
import type { ProcessMetrics } from '@tidewire/protocol';
import { FeedStream } from './feed-stream.js';
import { FrameReader, ResetNeeded } from './frame-reader.js';
import { decodeMessage, HEARTBEAT_MS } from './frame.js';
import { publishHistories } from './histories.js';
import { Progress } from './progress.js';
import { SharedTexts } from './shared-texts.js';
import { Snapshot } from './snapshot.js';
import { Worker, type WorkerLog } from './worker.js';

/** Checks that find no message, one after another, before the consumer is given up and made again. */
const SILENT_CHECKS = 4;
const RELAY_POLL_MS = 100;
const RELAY_PATIENCE_MS = 15_000;
/** With fewer rows than this at once, the feed is quiet, and no follower rests. */
const BUSY_ROWS = 50;

/** Something that holds the rows of some tables. */
export interface Replica {
  readonly tables: readonly Table[];
  /** Limits the rows that are loaded. It is asked once for each table at each load. */
  conditions?(table: Table): readonly Condition[];
  /** Replaces everything held with a snapshot. */
  load(snapshot: AsyncIterable<{ table: Table; rows: readonly AnyRow[] }>): Promise<void>;
  /** Takes one whole transaction. */
  apply(changes: readonly TableChange[]): void;
}

export interface FeedAccess {
  readonly transactions: Transactions;
  readonly nats: NatsConnection;
  readonly log: WorkerLog;
}

interface Place {
  readonly created: string;
  sequence: number;
  readonly reader: FrameReader;
}

/**
 * Keeps a replica equal to the database: it notes the end of the feed, loads a snapshot, then follows.
 *
 *   feed:   ... A  B | C  D  E      A and B are visible already, as the relay publishes nothing sooner.
 *   snapshot:             ^         It sees C, which is skipped. D was still running, so D and E are applied.
 *
 * Whatever the feed cannot mend (a gap, a lost slot, TRUNCATE, a schema change) starts this again.
 */
export class Follower extends Worker {
  private readonly stream: FeedStream;
  private readonly progress = new Progress();
  private place: Place | undefined;
  private wantsReload = false;
  private interrupt: () => void = () => {};

  constructor(
    private readonly access: FeedAccess,
    private readonly replica: Replica,
    /** Once it has caught up with a busy feed, it leaves the next frames to gather for so long. */
    private readonly restMs: number = 0,
  ) {
    super('Following the change feed', access.log);
    this.stream = new FeedStream(access.nats, access.transactions.model.name);
  }

  /** The replica has every transaction that committed before this position of the write-ahead log. */
  get position(): string | undefined {
    return this.place?.reader.position;
  }

  get metrics(): ProcessMetrics {
    return this.progress.metrics;
  }

  reload(): void {
    this.wantsReload = true;
    this.interrupt();
  }

  protected async work(signal: AbortSignal): Promise<void> {
    if (this.wantsReload || (this.place && !(await this.isStillInStream(this.place)))) this.place = undefined;
    this.wantsReload = false;
    try {
      await this.follow((this.place ??= await this.load(signal)), signal);
    } catch (error) {
      if (!(error instanceof ResetNeeded)) throw error;
      this.log.info(`Loading again, as ${error.message}`);
    }
  }

  private async isStillInStream({ created, sequence }: Place): Promise<boolean> {
    const head = await this.stream.head();
    return head?.created === created && head.sequence >= sequence;
  }

  private async load(signal: AbortSignal): Promise<Place> {
    await publishHistories(this.access.transactions, this.replica.tables);
    let head = await this.stream.head();
    for (const since = Date.now(); !head?.header; head = await this.stream.head()) {
      if (Date.now() - since > RELAY_PATIENCE_MS) this.warn('no relay is running');
      await sleep(RELAY_POLL_MS, undefined, { signal });
    }
    const { replica } = this;
    const snapshot = await this.access.transactions.read(async (session) => {
      const rows = await session.prepared('SELECT pg_current_snapshot()');
      await replica.load(scanAll(new SessionStore(session), replica, signal));
      return new Snapshot(rows[0]![0]!);
    });
    this.running();
    const reader = new FrameReader(replica.tables, head.header, snapshot, (changes) => {
      this.progress.rows += changes.length;
      replica.apply(changes);
    });
    return { created: head.created, sequence: head.sequence, reader };
  }

  private async follow(place: Place, signal: AbortSignal): Promise<void> {
    const messages = await this.stream.read(place.sequence);
    const stop = (this.interrupt = () => messages.stop());
    // Checks are counted, not timed, so that a process that was busy or paused does not blame the feed.
    let silentChecks = 0;
    const watchdog = setInterval(() => ++silentChecks >= SILENT_CHECKS && stop(), HEARTBEAT_MS);
    signal.addEventListener('abort', stop);
    try {
      if (signal.aborted || this.wantsReload) return;
      let rowsBefore = this.progress.rows;
      for await (const { data, seq } of messages) {
        silentChecks = 0;
        // A message that fails may have been half applied.
        this.place = undefined;
        const { header, body } = decodeMessage(data);
        place.reader.read(header, body);
        place.sequence = seq;
        this.progress.passed(header.time);
        this.place = place;
        this.running();
        if (this.restMs === 0 || messages.getPending() > 0) continue;
        if (this.progress.rows - rowsBefore >= BUSY_ROWS) await sleep(this.restMs, undefined, { signal });
        rowsBefore = this.progress.rows;
      }
      if (!signal.aborted && !this.wantsReload) throw new Error('nothing comes from the relay');
    } finally {
      clearInterval(watchdog);
      signal.removeEventListener('abort', stop);
      stop();
    }
  }
}

async function* scanAll(
  store: SessionStore,
  replica: Replica,
  signal: AbortSignal,
): AsyncGenerator<{ table: Table; rows: AnyRow[] }> {
  for (const table of replica.tables) {
    const texts = new SharedTexts(table);
    for await (const rows of store.scan(table, { where: replica.conditions?.(table) })) {
      signal.throwIfAborted();
      texts.share(rows);
      yield { table, rows };
    }
  }
}
