import { setTimeout as sleep } from 'node:timers/promises';
import { totalOrder } from '@tidewire/db';
import { Follower, type FeedAccess } from '@tidewire/feed';
import { ChangeQueue, Mirror, type RowChange } from '@tidewire/live';
import {
  changedColumns,
  compareRows,
  pickFields,
  TidewireError,
  type AnyRow,
  type Column,
  type Source,
} from '@tidewire/model';
import { MovingRange, type MovingRangeOptions } from './moving-range.js';
import { onSchedule } from './schedule.js';
import type { BulkItem, Subscription } from './subscriptions.js';

export interface RowSubscriptionOptions {
  readonly primes: boolean;
  readonly index?: string;
  readonly fields?: readonly string[];
  readonly delayMs?: number;
  readonly range?: MovingRangeOptions;
}

/** The code behind all three kinds of subscription. */
export class RowSubscription implements Subscription<BulkItem<AnyRow>> {
  readonly closing = new AbortController();
  private readonly mirror = new Mirror();
  private readonly queue: ChangeQueue;
  private readonly follower: Follower;
  private readonly columns: readonly Column[] | undefined;
  private readonly order: readonly Column[];
  private primeRows: AnyRow[] | undefined;
  private wake: () => void = () => {};

  constructor(
    access: FeedAccess,
    private readonly source: Source,
    private readonly options: RowSubscriptionOptions,
  ) {
    const { root } = source;
    access.transactions.model.checkSource('A subscription', source);
    this.columns = options.fields?.length ? options.fields.map((name) => source.column(name)) : undefined;
    this.order = totalOrder(root, root.index(options.index ?? 'primaryKey'));
    this.queue = new ChangeQueue(source.columns);
    this.mirror.watch(source, (changes) => this.queue.add(changes), {
      filter: options.range && new MovingRange(root, options.range),
    });
    this.mirror.onApplied = () => {
      this.primeRows ??= this.takePrimeRows();
      this.wake();
    };
    this.follower = new Follower(access, this.mirror);
    const refresh = options.range?.refresh;
    if (refresh)
      this.closing.signal.addEventListener(
        'abort',
        onSchedule(refresh, () => this.follower.reload()),
      );
  }

  async start(): Promise<this> {
    const problem = await this.follower.tryStart();
    if (problem) {
      await this.close();
      throw new TidewireError('UNAVAILABLE', problem);
    }
    return this;
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.wake();
    await this.follower.stop();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<BulkItem<AnyRow>> {
    const { signal } = this.closing;
    try {
      for (const row of this.primeRows?.splice(0) ?? []) yield { operation: 'PRIME', row: this.select(row) };
      if (this.options.primes) yield { operation: 'PRIME_COMPLETED' };
      while (!signal.aborted) {
        if (this.queue.isEmpty) await new Promise<void>((resolve) => (this.wake = resolve));
        if (this.options.delayMs && !this.queue.isEmpty) {
          await sleep(this.options.delayMs, undefined, { signal }).catch(() => {});
          this.queue.merge();
        }
        for (const change of this.queue.take()) {
          const item = this.itemOf(change);
          if (item && !signal.aborted) yield item;
        }
      }
    } finally {
      await this.close();
    }
  }

  private takePrimeRows(): AnyRow[] {
    const loaded = this.queue.take();
    if (!this.options.primes) return [];
    loaded.sort((left, right) => compareRows(this.order, left.live.root, right.live.root));
    return loaded.map(({ after }) => after!);
  }

  private itemOf({ before, after }: RowChange): BulkItem<AnyRow> | undefined {
    if (!before || !after) return { operation: after ? 'INSERT' : 'DELETE', row: this.select((after ?? before)!) };
    const changed = changedColumns(this.columns ?? this.source.columns, before, after).map(({ name }) => name);
    if (changed.length === 0) return undefined;
    return {
      operation: 'MODIFY',
      row: this.select(after),
      previous: this.select(before),
      changed: changed.filter((name) => name !== 'timestamp'),
    };
  }

  /** Always a copy, so that the reader cannot change the rows that are held. */
  private select(row: AnyRow): AnyRow {
    return this.columns ? pickFields(this.columns, row) : { ...row };
  }
}
