import { changedColumns } from '@tidewire/model';
import { ArrivalWindow, type ViewOptions } from './arrival-window.js';
import type { LiveQuery } from './live-query.js';
import type { RowChange } from './live-source.js';
import { byCreation, type Entry } from './order.js';
import { RankedWindow, type Ranks } from './ranked-window.js';
import { changeOf, type Selection, type SelectionSpec } from './selection.js';

/** How far a subscriber has paged. It is all that is needed to take the subscription up elsewhere. */
export interface Paging {
  /** How many rows have been asked for. */
  readonly rows: number;
  /** From 1 when the subscriber looks at one page of `rows` at a time; otherwise 0. */
  readonly page: number;
  /** With no ORDER_BY: whether every row has been fetched at some time. */
  readonly isComplete: boolean;
}

/** Gets changes as the subscriber must see them, and is called with none when only the count may have changed. */
export type SubscriberListener = (changes: readonly RowChange[]) => void;

/** One subscriber's window on a query. Whatever changes it, the listener gets the difference. */
export class Subscriber {
  private selection: Selection | undefined;
  private window: RankedWindow | ArrivalWindow | undefined;
  private windowKey: unknown;
  private readonly tell: SubscriberListener = (changes) => this.listener(changes);

  constructor(
    private readonly query: LiveQuery,
    private readonly options: ViewOptions,
    public paging: Paging,
    private readonly listener: SubscriberListener,
  ) {}

  /** How many rows pass the filter, in the window or not. */
  get count(): number {
    return this.selection!.tree.size;
  }

  get size(): number {
    return this.window!.size;
  }

  get hasMore(): boolean {
    const { page, rows } = this.paging;
    return page > 0 ? page * rows < this.count : this.size < this.count;
  }

  /** The rows held, in the order of the pages. */
  entries(): Entry[] {
    const entries = this.window?.entries() ?? [];
    return this.options.reverse ? entries.reverse() : entries;
  }

  /** Opens the window, or moves it to other rows or other pages. */
  show(spec: SelectionSpec = this.selection!.spec, paging: Paging = this.paging): void {
    const held = new Map(this.entries().map((entry) => [entry.live, entry]));
    const previous = this.selection;
    const wasWhole = this.window instanceof ArrivalWindow && this.size === this.count;
    this.detach();
    this.selection = this.query.select(spec);
    const { tree } = this.selection;
    const fitsAll = tree.size <= Math.min(paging.rows, this.options.maxView);
    this.paging = {
      ...paging,
      isComplete: paging.isComplete || (spec.compare === byCreation && (fitsAll || wasWhole)),
    };
    this.attach(this.selection, held);
    // Rows that a new right or a new day has brought are arrivals too.
    if (this.window instanceof ArrivalWindow && previous && previous !== this.selection) {
      this.window.update(
        [...tree.upFrom().filter(({ live }) => !previous.entryFor(live))].map((entry) => changeOf(undefined, entry)),
      );
    }
    if (previous) this.query.release(previous);

    const others: RowChange[] = [];
    for (const entry of this.entries()) {
      const from = held.get(entry.live);
      const changed = from && changedColumns(spec.columns, from.row, entry.row);
      if (changed?.length !== 0) others.push(changeOf(from, entry, changed));
      held.delete(entry.live);
    }
    this.listener([...held.values()].map((entry): RowChange => changeOf(entry, undefined)).concat(others));
  }

  /** Asks for `count` more rows than it has asked for or holds. */
  more(count: number): void {
    this.show(undefined, { ...this.paging, rows: Math.max(this.paging.rows, this.size) + count });
  }

  close(): void {
    this.detach();
    if (this.selection) this.query.release(this.selection);
    this.selection = undefined;
  }

  private ranks({ spec }: Selection): Ranks | undefined {
    const { rows, page, isComplete } = this.paging;
    const { maxView, moving, reverse } = this.options;
    if (page > 0) return { offset: (page - 1) * rows, limit: rows, fromEnd: reverse };
    if (spec.compare !== byCreation) return { offset: 0, limit: Math.min(rows, maxView), fromEnd: reverse };
    // Once it has had every row it gets each new one, which makes it the newest rows, or if it is fixed the oldest.
    return isComplete ? { offset: 0, limit: maxView, fromEnd: moving } : undefined;
  }

  private attach(selection: Selection, held: ReadonlyMap<unknown, Entry>): void {
    const { tree, observers } = selection;
    const ranks = this.ranks(selection);
    if (ranks) {
      this.windowKey = Object.values(ranks).join();
      this.window = (observers.get(this.windowKey) as RankedWindow | undefined) ?? new RankedWindow(tree, ranks);
      this.window.listeners.add(this.tell);
    } else {
      this.windowKey = this;
      this.window = new ArrivalWindow(
        tree,
        this.options,
        this.tell,
        [...held.values()].flatMap(({ live }) => selection.entryFor(live) ?? []),
      );
      this.window.fillTo(this.paging.rows);
    }
    observers.set(this.windowKey, this.window);
  }

  private detach(): void {
    const { window } = this;
    if (window instanceof RankedWindow) window.listeners.delete(this.tell);
    if (!(window instanceof RankedWindow) || window.listeners.size === 0)
      this.selection?.observers.delete(this.windowKey);
    this.window = undefined;
  }
}
