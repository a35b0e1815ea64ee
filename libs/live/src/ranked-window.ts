import type { EntryTree } from './entry-tree.js';
import type { LiveRow, RowChange } from './live-source.js';
import type { Entry } from './order.js';
import { changeOf, type EntryChange, type Observer } from './selection.js';

/** `limit` rows after the first `offset`, counted from the start of the order or from its end. */
export interface Ranks {
  readonly offset: number;
  readonly limit: number;
  readonly fromEnd: boolean;
}

type Place = Entry | 'start' | 'end';

/** A cut in the order, and how many entries are below it. */
class Cut {
  place: Place = 'start';
  private rank = 0;

  constructor(private readonly tree: EntryTree) {}

  isAbove(entry: Entry, place: Place = this.place): boolean {
    return typeof place === 'string' ? place === 'end' : this.tree.compare(entry, place) < 0;
  }

  count({ from, to }: EntryChange): void {
    this.rank += Number(!!to && this.isAbove(to)) - Number(!!from && this.isAbove(from));
  }

  /** Starts from whichever end is nearer. */
  placeAt(rank: number): void {
    if (rank > this.tree.size / 2) [this.place, this.rank] = ['end', this.tree.size];
    this.moveTo(rank, () => {});
  }

  moveTo(rank: number, onCross: (entry: Entry) => void): void {
    const { tree, place } = this;
    const start = typeof place === 'string' ? undefined : place;
    if (rank < this.rank) {
      for (const entry of tree.downFrom(start)) {
        onCross((this.place = entry));
        if (--this.rank === rank) return;
      }
    } else if (rank > this.rank) {
      this.place = 'end';
      for (const entry of tree.upFrom(start)) {
        if (this.rank === rank) return void (this.place = entry);
        onCross(entry);
        this.rank++;
      }
    }
  }
}

/**
 * The rows between two ranks of a selection. It keeps only its two cuts, so a change costs the rows that cross them.
 * It has no history, so subscribers who want the same ranks share one.
 */
export class RankedWindow implements Observer {
  readonly listeners = new Set<(changes: readonly RowChange[]) => void>();
  private readonly low: Cut;
  private readonly high: Cut;

  constructor(
    private readonly tree: EntryTree,
    private readonly ranks: Ranks,
  ) {
    [this.low, this.high] = [new Cut(tree), new Cut(tree)];
    const [low, high] = this.bounds();
    this.low.placeAt(low);
    this.high.placeAt(high);
  }

  get size(): number {
    const [low, high] = this.bounds();
    return high - low;
  }

  /** In ascending order. */
  entries(): Entry[] {
    const { size, low } = this;
    return size === 0
      ? []
      : this.tree
          .upFrom(typeof low.place === 'string' ? undefined : low.place)
          .take(size)
          .toArray();
  }

  apply(changes: readonly EntryChange[]): void {
    const { low, high } = this;
    const [oldLow, oldHigh] = [low.place, high.place];
    for (const change of changes) {
      low.count(change);
      high.count(change);
    }
    const crossed = new Map<LiveRow, Entry>();
    const [lowRank, highRank] = this.bounds();
    low.moveTo(lowRank, (entry) => crossed.set(entry.live, entry));
    high.moveTo(highRank, (entry) => crossed.set(entry.live, entry));

    const leaving: RowChange[] = [];
    const others: RowChange[] = [];
    const judge = (from: Entry | undefined, to: Entry | undefined, change?: EntryChange): void => {
      const was = from && high.isAbove(from, oldHigh) && !low.isAbove(from, oldLow);
      const is = to && high.isAbove(to) && !low.isAbove(to);
      if (was && !is) leaving.push(to || !change ? changeOf(from, undefined) : change);
      else if (is && !was) others.push(from || !change ? changeOf(undefined, to) : change);
      else if (is && change?.changed.length) others.push(change);
    };
    for (const change of changes) {
      crossed.delete(change.live);
      judge(change.from, change.to, change);
    }
    for (const entry of crossed.values()) judge(entry, entry);
    const seen = leaving.concat(others);
    for (const listener of this.listeners) listener(seen);
  }

  private bounds(): [number, number] {
    const { size } = this.tree;
    const { offset, limit, fromEnd } = this.ranks;
    const [near, far] = [Math.min(offset, size), Math.min(offset + limit, size)];
    return fromEnd ? [size - far, size - near] : [near, far];
  }
}
