import type { LiveRow, RowChange } from './live-source.js';
import { RowOrder } from './row-order.js';

export interface WindowOptions {
  /** The most rows held; Infinity for no cap. */
  readonly maxView: number;
  /** Whether a new row evicts the oldest from a full window. Otherwise it is not sent. */
  readonly moving: boolean;
  /** Whether fetches start from the newest row. */
  readonly reverse: boolean;
}

/** Gets changes as the subscriber must see them: a row enters before it is modified, and leaves at most once. */
export type WindowListener = (changes: readonly RowChange[]) => void;

/** The rows that one subscriber holds: those that it fetched, and those that came since. */
export class RowWindow {
  private readonly held = new RowOrder();

  constructor(
    private readonly rowsOf: (reverse: boolean) => Iterable<LiveRow>,
    private readonly options: WindowOptions,
    private readonly listener: WindowListener,
  ) {}

  get size(): number {
    return this.held.size;
  }

  /** Takes in up to `count` more rows, as far as there is room. */
  fetch(count: number, reverse: boolean = this.options.reverse): RowChange[] {
    const wanted = Math.min(count, this.options.maxView - this.held.size);
    const entering: RowChange[] = [];
    for (const live of this.rowsOf(reverse)) {
      if (entering.length >= wanted) break;
      if (!this.held.has(live)) entering.push({ live, before: null, after: live.row, changed: [] });
    }
    for (const { live } of entering) this.held.add(live);
    return entering;
  }

  apply(changes: readonly RowChange[]): void {
    const seen = new Map<LiveRow, RowChange>();
    // Rows that leave go first, so that they make room for those that enter.
    for (const change of changes) {
      const { live, before, after } = change;
      if (before && (after ? this.held.has(live) : this.held.delete(live))) seen.set(live, change);
    }
    for (const change of changes) {
      if (change.before || (this.held.size >= this.options.maxView && !this.evictOldest(seen))) continue;
      this.held.add(change.live);
      seen.set(change.live, change);
    }
    if (seen.size > 0) this.listener([...seen.values()]);
  }

  private evictOldest(seen: Map<LiveRow, RowChange>): boolean {
    if (!this.options.moving) return false;
    const live = this.held.oldest!;
    const wasSent = seen.get(live)?.before !== null;
    this.held.delete(live);
    seen.delete(live);
    if (wasSent) seen.set(live, { live, before: live.row, after: null, changed: [] });
    return true;
  }
}
