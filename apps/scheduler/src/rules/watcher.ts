import type { Condition } from '@tidewire/db';
import { Follower, Worker, type Replica } from '@tidewire/feed';
import { Mirror, type RowChange } from '@tidewire/live';
import type { AnyRow, Row, Source, Table, TableChange } from '@tidewire/model';
import { DynamicRule, RuleCursor, RuleFiring } from '@tidewire/platform';
import type { Runtime } from '@tidewire/service';
import { Alarm } from '../alarm.js';
import { Detector } from './detector.js';
import { advanceCursor, saveFirings, stampAt, type Firing } from './firings.js';

const FIRINGS_PER_WRITE = 1000;
/** Past this, as when PostgreSQL takes no writes, they are dropped, and found again as missed changes. */
const MAX_UNSAVED = 1_000_000;
const CURSOR_EVERY_MS = 1000;
/** No screen waits for this, so under load it gives way to the services that one does wait for. */
const REST_WHEN_BUSY_MS = 170;
const DAY_MS = 86_400_000;
const OWN_TABLES: readonly Table[] = [DynamicRule, RuleFiring, RuleCursor];

type Snapshot = AsyncIterable<{ table: Table; rows: readonly AnyRow[] }>;

/**
 * Follows one table or view, and saves its rules' firings. The rules come through the same feed, so that each change
 * meets the rules as they were when it committed.
 */
export class Watcher extends Worker implements Replica {
  readonly tables: readonly Table[];
  readonly follower: Follower;
  writes = 0;
  private readonly mirror = new Mirror();
  private readonly live: ReturnType<Mirror['watch']>;
  private readonly detector: Detector;
  private readonly alarm = new Alarm();
  private changes: readonly RowChange[] = [];
  private readonly unsaved: Firing[] = [];
  /** The latest stamp that has been looked at, and the latest that is stored as that. */
  private seen = 0n;
  private stored = 0n;
  private hasOverflowed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly source: Source,
  ) {
    super(`Saving the firings of the rules on ${source.name}`, runtime.log);
    const { model, events, settings } = runtime.app;
    this.detector = new Detector(source, { model, events, timeZone: settings.timeZone }, runtime.log);
    this.live = this.mirror.watch(source, (changes) => (this.changes = changes));
    this.tables = [...OWN_TABLES, ...this.mirror.tables];
    this.follower = new Follower(runtime, this, REST_WHEN_BUSY_MS);
  }

  get isBusy(): boolean {
    return this.unsaved.length > 0 || this.follower.position === undefined;
  }

  conditions(table: Table): readonly Condition[] {
    return table === RuleFiring ? [() => 'false'] : [];
  }

  async load(snapshot: Snapshot): Promise<void> {
    const { detector, runtime, source } = this;
    let seen = 0n;
    async function* ofSource(): Snapshot {
      for await (const { table, rows } of snapshot) {
        if (table === DynamicRule)
          for (const row of rows) detector.setRule(row.recordId as bigint, row as Row<typeof DynamicRule>);
        else if (table === RuleCursor)
          seen = (rows.find(({ subject }) => subject === source.name)?.position as bigint | undefined) ?? seen;
        else yield { table, rows };
      }
    }
    detector.clear();
    await this.mirror.load(ofSource());
    this.hasOverflowed = false;
    const historyStart = stampAt(Date.now() - runtime.settings.ruleHistoryDays * DAY_MS);
    for (const firing of detector.missed(this.live.rows(), seen, historyStart)) this.unsaved.push(firing);
    for (const { root } of this.live.rows()) this.see(root);
    this.alarm.ring();
  }

  apply(written: readonly TableChange[]): void {
    const { mirror, detector, source } = this;
    const own = written.filter(({ table }) => !OWN_TABLES.includes(table));
    const { rows: roots } = mirror.copyOf(source.root);
    const born = own.filter(({ table, recordId }) => table === source.root && !roots.get(recordId));
    for (const { table, recordId, row } of written)
      if (table === DynamicRule) detector.setRule(recordId, row as Row<typeof DynamicRule> | null);
    this.changes = [];
    mirror.apply(own);
    if (own.length === 0 || this.hasOverflowed) return;
    if (this.unsaved.length > MAX_UNSAVED) {
      this.hasOverflowed = true;
      return;
    }
    const wasIdle = this.seen === this.stored;
    const bornIds = new Set(born.map(({ recordId }) => recordId));
    for (const firing of detector.inTransaction(written, this.changes, bornIds)) this.unsaved.push(firing);
    for (const { row } of own) if (row) this.see(row);
    if (wasIdle || this.unsaved.length > 0) this.alarm.ring();
  }

  override async stop(): Promise<void> {
    await this.follower.stop();
    await super.stop();
    await this.save(true).catch(() => {});
  }

  protected async work(signal: AbortSignal): Promise<void> {
    void this.follower.start();
    for (let cursorAt = 0; !signal.aborted;) {
      const movesCursor = Date.now() >= cursorAt && this.seen > this.stored;
      await this.save(movesCursor);
      if (movesCursor) cursorAt = Date.now() + CURSOR_EVERY_MS;
      if (this.hasOverflowed) this.follower.reload();
      this.running();
      await this.alarm.rest(this.seen > this.stored ? cursorAt : Infinity, signal);
    }
  }

  private async save(movesCursor: boolean): Promise<void> {
    const { pool } = this.runtime.transactions;
    const { seen } = this;
    while (this.unsaved.length > 0) {
      const firings = this.unsaved.slice(0, FIRINGS_PER_WRITE);
      await saveFirings(pool, firings);
      this.unsaved.splice(0, firings.length);
      this.writes++;
    }
    if (!movesCursor || seen === this.stored) return;
    await advanceCursor(pool, this.source.name, seen);
    this.stored = seen;
  }

  private see(row: AnyRow): void {
    const stamp = row.timestamp as bigint;
    // A recovered row may bring any stamp.
    if (stamp > this.seen && stamp < stampAt(Date.now() + DAY_MS)) this.seen = stamp;
  }
}
