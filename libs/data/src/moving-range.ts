import { KeyRange, type Condition, type RangeValues } from '@tidewire/db';
import type { RootFilter } from '@tidewire/live';
import {
  checkOptionNames,
  failureWarning,
  type AnyRow,
  type IndexKey,
  type IndexName,
  type Source,
  type Table,
} from '@tidewire/model';
import { nextTime, type Schedule } from './schedule.js';

type Bound<Key> = Key | (() => Key);

/** A range of an index, as `getRange` takes it. A bound may also be a function. */
export interface RangeBounds<S extends Source, I extends IndexName<S>> {
  readonly index?: I;
  readonly equals?: Bound<Partial<IndexKey<S, NoInfer<I>>>>;
  readonly from?: Bound<Partial<IndexKey<S, NoInfer<I>>>>;
  readonly to?: Bound<Partial<IndexKey<S, NoInfer<I>>>>;
  readonly keyFields?: number;
  /** When to call the bounds that are functions again. Rows that enter come as INSERT, and rows that leave as DELETE. */
  readonly refresh?: Schedule;
}

export type MovingRangeOptions = { readonly [Name in 'equals' | 'from' | 'to']?: Bound<AnyRow> } & Pick<
  RangeValues,
  'index' | 'keyFields'
> & {
    readonly refresh?: Schedule;
  };

const warn = failureWarning('A range stays where it was, as its bounds failed');

export class MovingRange implements RootFilter {
  private range: KeyRange;

  constructor(
    private readonly table: Table,
    private readonly options: MovingRangeOptions,
  ) {
    checkOptionNames('A range', options, ['index', 'equals', 'from', 'to', 'keyFields', 'refresh']);
    if (options.refresh) nextTime(options.refresh, Date.now());
    this.range = this.current();
  }

  get conditions(): readonly Condition[] {
    return this.range.conditions;
  }

  contains(row: AnyRow): boolean {
    return this.range.contains(row);
  }

  advance(): void {
    try {
      if (this.options.refresh) this.range = this.current();
    } catch (error) {
      warn(error);
    }
  }

  private current(): KeyRange {
    const { index, keyFields, equals, from, to } = this.options;
    const now = (bound: Bound<AnyRow> | undefined): AnyRow | undefined =>
      typeof bound === 'function' ? bound() : bound;
    return new KeyRange(this.table, { index, keyFields, equals: now(equals), from: now(from), to: now(to) });
  }
}
